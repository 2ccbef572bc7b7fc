import {
  IdentifierNode,
  type OperationNode,
  RawNode,
  ReferenceNode,
  TableNode,
  ValueNode,
} from 'kysely'
import { ALWAYS, type Condition, type Leaf, NEVER, replaceLeaves } from '../rules/condition.js'
import { aliased, columnOf, filtersFor, joined, text, together } from '../rules/filter.js'
import { labelOf, refusalText, type Write } from '../rules/refusal.js'
import type { Constant } from '../rules/rule.js'
import { isSameId } from '../rules/scope-ids.js'
import { type WriteCheck, writeChecks } from '../rules/write-checks.js'
import { boundIn, consult, literal, termsIn } from './conditions.js'
import { type Context, newAlias } from './context.js'
import type { Target } from './target.js'

/** What is known of a column before the query runs: its value, that it is left to a default, or nothing. */
export type Known = { readonly value: Constant | bigint } | 'default' | undefined

export interface Check extends WriteCheck {
  /** Says that the check need not hold. */
  readonly excuse?: (row: TableNode) => OperationNode
}

export function checksOf({ table }: Target, context: Context): WriteCheck[] {
  return writeChecks(table).map((check) => ({
    ...check,
    condition: boundIn(context, check.condition, table, 'new'),
  }))
}

/** The checks that are still open once the known values are put in. */
export function settle<T extends WriteCheck>(
  checks: readonly T[],
  known: (column: string) => Known,
): T[] {
  const decide = (leaf: Leaf): Condition => {
    if (leaf.kind === 'link') {
      const isEmpty = leaf.pairs
        .map(([near]) => known(near))
        .some((it) => it === 'default' || it?.value === null)
      return isEmpty ? (leaf.absent ? ALWAYS : NEVER) : leaf
    }
    const given = known(leaf.column)
    if (given === undefined) return leaf
    if (given === 'default') return NEVER
    const { value } = given
    if (leaf.kind === 'owned') return leaf.ids?.some((id) => isSameId(value, id)) ? ALWAYS : NEVER
    if (value === leaf.value) return ALWAYS
    // Two spellings may be one value, which only Postgres can tell.
    return value === null || leaf.value === null ? NEVER : leaf
  }
  return checks
    .map((check) => ({ ...check, condition: replaceLeaves(check.condition, decide) }))
    .filter(({ condition }) => condition !== ALWAYS)
}

/** An object is never known: it may stand for any value in SQL that is kept for the next query. */
export function knownOf(node: OperationNode): Known {
  const value = constantIn(node)?.value
  const isPlain = value === null || ['string', 'number', 'bigint', 'boolean'].includes(typeof value)
  return isPlain ? { value: value as Constant | bigint } : undefined
}

/** Sees through `sql.val()`, `sql.lit()` and a template that holds one value alone. */
export function constantIn(node: OperationNode): ValueNode | undefined {
  if (ValueNode.is(node)) return node
  if (!RawNode.is(node) || node.sqlFragments.join('') !== '') return undefined
  const [only, ...others] = node.parameters
  return only && others.length === 0 ? constantIn(only) : undefined
}

/** Whether it is the same each time that it is worked out for a row. */
export function isRepeatable(node: OperationNode): boolean {
  return ReferenceNode.is(node) || constantIn(node) !== undefined
}

export function isDefault(node: OperationNode): boolean {
  if (!RawNode.is(node)) return node.kind === 'DefaultInsertValueNode'
  const [only] = node.parameters
  const sql = node.sqlFragments.join('?').trim().toLowerCase()
  return sql === '?' && only ? isDefault(only) : sql === 'default'
}

/** A condition that is true or raises. Plain SQL has no RAISE, so a cast is made to fail. */
export function orRefuse(condition: OperationNode, write: Write, label: string): OperationNode {
  return text`cast(case when ${condition} then 'true' else ${literal(refusalText(write, label))} end as boolean)`
}

/** `orRefuse` for each check, on the columns of `row`. */
export function assertions(
  checks: readonly Check[],
  write: Write,
  { table }: Target,
  row: TableNode,
  context: Context,
): OperationNode {
  const each = checks.map(({ condition, blames, excuse }) => {
    const holds = together(
      filtersFor(condition, { table, qualifier: row }, termsIn(context, 'new')),
    )
    return orRefuse(
      excuse ? text`${excuse(row)} or ${holds}` : holds,
      write,
      labelOf(table.name, blames),
    )
  })
  return joined(each, ' and ')
}

/**
 * A subquery that works out `values` once, and gives those `wanted` if `assert` holds for them.
 * `offset 0` keeps Postgres from copying an expression into the check, or trying the check early.
 */
export function checked(
  values: ReadonlyMap<string, OperationNode>,
  wanted: readonly string[],
  assert: (row: TableNode) => OperationNode,
  { qualifier }: Target,
  context: Context,
): OperationNode {
  const alias = newAlias(context, qualifier.table.identifier.name)
  const row = TableNode.create(alias)
  const columns = [...values].map(([column, value]) => aliased(value, column))
  const selected = wanted.length > 0 ? wanted.map((column) => columnOf(row, column)) : text`true`
  return text`(select ${selected} from ${aliased(text`(select ${columns} offset 0)`, alias)} where ${assert(row)})`
}

/** Gives a parameter or a literal the type of `like`, which is never run. */
export function typedLike(like: OperationNode, value: OperationNode): OperationNode {
  return text`case when false then ${like} else (${value}) end`
}

/** A subquery with the type of one of the target's columns. */
export function sampleOf(column: string, { table }: Target, context: Context): OperationNode {
  const alias = newAlias(context)
  return text`(select ${IdentifierNode.create(alias)}.${IdentifierNode.create(column)} from ${consult(table, alias, context)})`
}
