import {
  ColumnNode,
  ColumnUpdateNode,
  type OperationNode,
  ParensNode,
  ReferenceNode,
  type TableNode,
  ValueNode,
} from 'kysely'
import { OwnerUpdateError, UnsupportedQueryError } from '../errors.js'
import { tokenize } from '../raw/tokenize.js'
import { columnsOf, NEVER } from '../rules/condition.js'
import { columnOf, compile, text, together } from '../rules/filter.js'
import { labelOf } from '../rules/refusal.js'
import { checkedColumns, forcedBy } from '../rules/write-checks.js'
import type { Context } from './context.js'
import {
  assertions,
  type Check,
  checked,
  checksOf,
  isDefault,
  isRepeatable,
  knownOf,
  settle,
  typedLike,
} from './new-row.js'
import type { Target } from './target.js'
import { visit } from './visit.js'

/** Scopes the SET list of an update, an upsert or a merge, which must leave the row the scope's. */
export function rewriteAssignments(
  updates: readonly ColumnUpdateNode[] | undefined,
  target: Target,
  context: Context,
  statement: 'update' | 'merge' = 'update',
): ColumnUpdateNode[] | undefined {
  const watched = checkedColumns(target.table)
  const assigned = new Map<string, ColumnUpdateNode>()
  const rewritten = updates?.map((update) => {
    const [column, value] = [visit(update.column, context), visit(update.value, context)]
    const name = namesIn(column).find((it) => watched.includes(it))
    if (name !== undefined) {
      if (name !== plainName(column) || isDefault(value) || assigned.has(name)) {
        throw new OwnerUpdateError(labelOf(target.table.name, [name]))
      }
      assigned.set(name, ColumnUpdateNode.create(column, value))
    }
    // The brackets keep a raw value from going on with `, org_id = …`.
    const isClosed = ValueNode.is(value) || ParensNode.is(value)
    return ColumnUpdateNode.create(column, isClosed ? value : ParensNode.create(value))
  })
  const checks = assigned.size > 0 ? openChecks(assigned, target, context) : []
  if (checks.length === 0) return rewritten

  const read = new Set(
    checks.flatMap(({ condition, blames }) => [
      ...columnsOf(condition),
      ...blames.filter((it) => assigned.has(it)),
    ]),
  )
  const values = new Map<string, OperationNode>()
  for (const name of read) {
    const [old, update] = [columnOf(target.qualifier, name), assigned.get(name)]
    values.set(name, update ? typedLike(old, update.value) : old)
  }
  // The checks stand in the place of the values that cannot be worked out twice, or else of any.
  const changed = [...assigned].filter(([name]) => read.has(name))
  const computed = changed.filter(([, { value }]) => !isRepeatable(value))
  const names = (computed.length > 0 ? computed : changed.slice(0, 1)).map(([name]) => name)
  // Where two actions of a merge each assign a list from a subquery, Postgres stores wrong values.
  if (names.length > 1 && statement === 'merge') {
    throw new UnsupportedQueryError(
      `expressions for more than one of ${labelOf(target.table.name, names)} in a merge. They may be columns of its source`,
    )
  }
  const columns = names.map(ColumnNode.create)
  const assert = (row: TableNode): OperationNode =>
    assertions(checks, 'update', target, row, context)
  return [
    ...(rewritten ?? []).filter(({ column }) => !names.includes(plainName(column) ?? '')),
    ColumnUpdateNode.create(
      names.length > 1 ? text`(${columns})` : text`${columns}`,
      checked(values, names, assert, target, context),
    ),
  ]
}

/** The old row matched, so a check may be skipped where all that it reads stays as it is. */
function openChecks(
  assigned: ReadonlyMap<string, ColumnUpdateNode>,
  target: Target,
  context: Context,
): Check[] {
  const { table, qualifier } = target
  const touched = checksOf(target, context).flatMap(({ condition, blames }) => {
    const changed = [...new Set([...blames, ...columnsOf(condition)])].filter((it) =>
      assigned.has(it),
    )
    return changed.length > 0 ? { condition, blames: changed } : []
  })
  const open = settle(touched, (name) => {
    const update = assigned.get(name)
    return update && knownOf(update.value)
  })
  const forced = forcedBy(table.reach).map(({ column }) => column)
  return open.map((check) => {
    const { condition, blames } = check
    if (condition === NEVER && blames.every((name) => forced.includes(name))) {
      throw new OwnerUpdateError(labelOf(table.name, blames))
    }
    const excuse = (row: TableNode): OperationNode =>
      together(
        blames.map(
          (it) => text`${columnOf(row, it)} is not distinct from ${columnOf(qualifier, it)}`,
        ),
      )
    return { ...check, excuse }
  })
}

function plainName(node: OperationNode): string | undefined {
  const column = ReferenceNode.is(node) && !node.table ? node.column : node
  return ColumnNode.is(column) ? column.column.name : undefined
}

/** The left side may be a reference, or raw text such as `(title, body)` or `tags[1]`. */
function namesIn(column: OperationNode): string[] {
  const name = plainName(column)
  if (name !== undefined) return [name]
  return tokenize(compile(column).sql).map((token) => token.text)
}
