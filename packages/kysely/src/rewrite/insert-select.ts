import {
  AliasNode,
  ColumnNode,
  IdentifierNode,
  type InsertQueryNode,
  type OperationNode,
  ParensNode,
  RawNode,
  ReferenceNode,
  SelectAllNode,
  SelectionNode,
  SelectQueryNode,
  ValueNode,
} from 'kysely'
import { ForeignOwnerError } from '../errors.js'
import { columnsOf } from '../rules/condition.js'
import { text } from '../rules/filter.js'
import { tableNode } from '../rules/naming.js'
import type { Context } from './context.js'
import { type Insertion, openChecks } from './insertion.js'
import { assertions, checked, constantIn, type Known, sampleOf, typedLike } from './new-row.js'
import { checkedOwner, type Owner, ownerCheck } from './owner-check.js'
import type { Draft } from './query-frame.js'
import type { Target } from './target.js'

/**
 * Stamps the rows of `insert … select`. Where it can, it edits the select list in place: in a
 * subquery, Postgres would take the caller's parameters for text instead of their columns' types.
 */
export function stampSelect(
  query: Draft<InsertQueryNode>,
  select: OperationNode,
  insertion: Insertion,
  context: Context,
): void {
  const { owners, fallbacks, target } = insertion
  const names = query.columns?.map(({ column }) => column.name)
  const missing = new Map(
    names && [...fallbacks].filter(([column]) => !names.includes(column)),
  ) as Missing
  for (const { column, id, label } of names ? owners : []) {
    // Two handles may hold different ids for one column, and no row can have both.
    if (missing.has(column)) throw new ForeignOwnerError(label)
    if (!names?.includes(column)) missing.set(column, id)
  }

  let rows = checkRule(select, names, missing, insertion, context)
  for (const owner of owners.filter(({ column }) => !missing.has(column))) {
    rows = names
      ? checkColumn(rows, names, owner, target)
      : checkRows(rows, names, ownerCheck(sourceColumn(owner.column, names, target), owner))
  }
  if (names && missing.size > 0) {
    query.columns = [...names, ...missing.keys()].map(ColumnNode.create)
    rows = append(rows, [...missing.values()])
  }
  query.values = rows
}

/** The columns that the rewrite adds, with their values. */
type Missing = Map<string, Exclude<Known, 'default' | undefined>['value']>

/** The columns that the insert lists, if it does. */
type Names = readonly string[] | undefined

function checkRule(
  rows: OperationNode,
  names: Names,
  missing: Missing,
  insertion: Insertion,
  context: Context,
): OperationNode {
  const { target } = insertion
  const checks = openChecks(insertion, (column) => {
    const value = missing.get(column)
    if (value !== undefined) return { value }
    return !names || names.includes(column) ? undefined : 'default'
  })
  if (checks.length === 0) return rows
  const typed = (column: string, value: OperationNode): OperationNode =>
    typedLike(sampleOf(column, target, context), value)
  const values = new Map(
    checks
      .flatMap(({ condition }) => columnsOf(condition))
      .map((column) => [
        column,
        missing.has(column)
          ? typed(column, ValueNode.create(missing.get(column)))
          : sourceColumn(column, names, target),
      ]),
  )
  const selections =
    names &&
    listedSelections(rows, names)?.map((item, index) => {
      const { selection } = item
      if (!AliasNode.is(selection) || !isUntyped(selection.node)) return item
      return selectionOf(
        AliasNode.create(typed(names[index] as string, selection.node), selection.alias),
      )
    })
  const check = checked(
    values,
    [],
    (row) => assertions(checks, 'insert', target, row, context),
    target,
    context,
  )
  return checkRows(selections ? ({ ...rows, selections } as SelectQueryNode) : rows, names, check)
}

/** A parameter, a quoted literal or null. Raw text has been wrapped once by now. */
function isUntyped(node: OperationNode): boolean {
  if (constantIn(node)) return true
  if (!RawNode.is(node)) return false
  const [only] = node.parameters
  const sql = node.sqlFragments.join('?').trim()
  return sql === '?' && only ? isUntyped(only) : /^(null|'[^']*')$/i.test(sql)
}

/** All at once, since only the outermost select list takes its types from the table. */
function append(rows: OperationNode, values: readonly unknown[]): OperationNode {
  // With an alias, an id cannot become part of an ORDER BY that a raw selection has begun.
  const alias = IdentifierNode.create('fastify_scopes_owner')
  const ids = values.map((value) => AliasNode.create(ValueNode.create(value), alias))
  if (isPlainSelect(rows)) return SelectQueryNode.cloneWithSelections(rows, ids.map(selectionOf))
  return text`select "source".*, ${ids} from ${ParensNode.create(rows)} as "source"`
}

function checkColumn(
  rows: OperationNode,
  names: readonly string[],
  owner: Owner,
  target: Target,
): OperationNode {
  const index = names.indexOf(owner.column)
  const selections = listedSelections(rows, names)
  const given = selections?.[index]?.selection
  if (!given)
    return checkRows(rows, names, ownerCheck(sourceColumn(owner.column, names, target), owner))
  // The column keeps its name, which ORDER BY and GROUP BY may use.
  const stamped = AliasNode.is(given)
    ? AliasNode.create(checkedOwner(given.node, owner), given.alias)
    : AliasNode.create(checkedOwner(given, owner), outputName(given, owner))
  return { ...rows, selections: selections.with(index, selectionOf(stamped)) } as SelectQueryNode
}

/** `offset 0` keeps Postgres from trying the check on rows that the select filters out. */
function checkRows(rows: OperationNode, names: Names, check: OperationNode): OperationNode {
  const columns = names ? text`(${names.map(IdentifierNode.create)})` : text``
  return text`select * from (select * from ${ParensNode.create(rows)} as "source" offset 0) as "source"${columns} where ${check}`
}

/** One value of a row, for the check of `checkRows`. */
function sourceColumn(column: string, names: Names, { table }: Target): OperationNode {
  const name = IdentifierNode.create(column)
  // Without a list, only the table's row type knows which of the columns it is.
  return names
    ? text`"source".${name}`
    : text`(cast(row("source".*) as ${tableNode(table)})).${name}`
}

/** The select list, if it has one item for each column. */
function listedSelections(
  rows: OperationNode,
  names: readonly string[],
): readonly SelectionNode[] | undefined {
  const selections = isPlainSelect(rows) ? rows.selections : undefined
  return selections?.length === names.length && !selections.some(mayBeManyColumns)
    ? selections
    : undefined
}

function isPlainSelect(node: OperationNode): node is SelectQueryNode {
  return SelectQueryNode.is(node) && !node.setOperations?.length && !node.frontModifiers?.length
}

function mayBeManyColumns({ selection }: SelectionNode): boolean {
  if (AliasNode.is(selection)) return false
  return !ReferenceNode.is(selection) || SelectAllNode.is(selection.column)
}

function outputName(selection: OperationNode, owner: Owner): IdentifierNode {
  const column = ReferenceNode.is(selection) ? selection.column : selection
  return ColumnNode.is(column) ? column.column : IdentifierNode.create(owner.column)
}

function selectionOf(node: OperationNode): SelectionNode {
  return SelectionNode.create(node as AliasNode)
}
