import {
  ColumnNode,
  DefaultInsertValueNode,
  type InsertQueryNode,
  type OnConflictNode,
  type OperationNode,
  PrimitiveValueListNode,
  RawNode,
  type TableNode,
  ValueListNode,
  ValueNode,
  type ValuesItemNode,
  ValuesNode,
} from 'kysely'
import { ForeignOwnerError, UnsupportedQueryError } from '../errors.js'
import { isSameId } from '../rules/scope-ids.js'
import { rewriteAssignments } from './assignments.js'
import type { Context } from './context.js'
import { stampSelect } from './insert-select.js'
import { checkedOwner } from './owner-check.js'
import { type Clauses, type Draft, openQuery } from './query-frame.js'
import { narrowWhere, type Owner, type Target, writeTarget } from './target.js'
import { visit, visitList, visitOptional } from './visit.js'

const INSERT: Clauses<InsertQueryNode> = {
  into: 'own',
  values: 'own',
  defaultValues: 'own',
  onConflict: 'own',
  columns: 'visit',
  explain: 'visit',
  returning: 'visit',
}

export function rewriteInsert(node: InsertQueryNode, outer: Context): InsertQueryNode {
  const [query, context] = openQuery(node, outer, INSERT)
  const target = writeTarget(node.into, context)
  query.into = target.node as TableNode
  stampRows(query, target, context)
  if (node.onConflict) query.onConflict = rewriteOnConflict(node.onConflict, target, context)
  return query
}

/** Makes every row that `query` inserts the scope's own. */
export function stampRows(query: Draft<InsertQueryNode>, target: Target, context: Context): void {
  if (query.defaultValues && !query.values) {
    query.defaultValues = false
    query.values = ValuesNode.create([PrimitiveValueListNode.create([])])
  }
  const { values } = query
  if (!values) throw new UnsupportedQueryError('an insert without values')
  if (!ValuesNode.is(values)) {
    stampSelect(query, visit(values, context), target, context)
    return
  }

  const columns = [...(query.columns ?? [])]
  let rows = visitList(values.values, context)
  for (const owner of target.owners) {
    let index = columns.findIndex(({ column }) => column.name === owner.column)
    if (index === -1) index = columns.push(ColumnNode.create(owner.column)) - 1
    rows = rows.map((row) => stampRow(row, index, owner, context))
  }
  query.columns = columns
  query.values = ValuesNode.create(rows)
}

function stampRow(
  row: ValuesItemNode,
  index: number,
  owner: Owner,
  context: Context,
): ValuesItemNode {
  if (PrimitiveValueListNode.is(row)) {
    const given = row.values[index]
    if (given !== undefined && !isSameId(given, owner.id)) throw new ForeignOwnerError(owner.label)
    return PrimitiveValueListNode.create(row.values.toSpliced(index, 1, owner.id))
  }
  const given = row.values[index]
  const value: OperationNode =
    !given || isDefault(given) ? ValueNode.create(owner.id) : checkedOwner(given, owner, context)
  return ValueListNode.create(row.values.toSpliced(index, 1, value))
}

function isDefault(node: OperationNode): boolean {
  if (!RawNode.is(node)) return DefaultInsertValueNode.is(node)
  const [only] = node.parameters
  const text = node.sqlFragments.join('?').trim().toLowerCase()
  return text === '?' && only ? isDefault(only) : text === 'default'
}

/** On a key that is not per scope, the row in the way may be foreign: then nothing is updated. */
function rewriteOnConflict(node: OnConflictNode, target: Target, context: Context): OnConflictNode {
  return {
    kind: node.kind,
    columns: node.columns,
    constraint: node.constraint,
    indexExpression: visitOptional(node.indexExpression, context),
    indexWhere: visitOptional(node.indexWhere, context),
    doNothing: node.doNothing,
    updates: rewriteAssignments(node.updates, target, context),
    updateWhere: narrowWhere(target.filters, visitOptional(node.updateWhere, context)),
  }
}
