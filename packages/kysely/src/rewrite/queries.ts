import {
  type DeleteQueryNode,
  FromNode,
  GroupByNode,
  type SelectQueryNode,
  type UpdateQueryNode,
  UsingNode,
} from 'kysely'
import { rewriteAssignments } from './assignments.js'
import { filtersOf } from './conditions.js'
import type { Context } from './context.js'
import { groupedByKey } from './grouping.js'
import { rewriteSources } from './joins.js'
import { type Clauses, openQuery, openWrite } from './query-frame.js'
import { narrowWhere } from './target.js'

const SELECT: Clauses<SelectQueryNode> = {
  from: 'own',
  joins: 'own',
  distinctOn: 'visit',
  explain: 'visit',
  fetch: 'visit',
  frontModifiers: 'visit',
  groupBy: 'visit',
  having: 'visit',
  limit: 'visit',
  offset: 'visit',
  orderBy: 'visit',
  selections: 'visit',
  setOperations: 'visit',
  where: 'visit',
}

const WRITE = { joins: 'own', explain: 'visit', returning: 'visit', where: 'visit' } as const
const UPDATE: Clauses<UpdateQueryNode> = { ...WRITE, table: 'own', updates: 'own', from: 'own' }
const DELETE: Clauses<DeleteQueryNode> = { ...WRITE, from: 'own', using: 'own' }

export function rewriteSelect(node: SelectQueryNode, outer: Context): SelectQueryNode {
  const [query, context] = openQuery(node, outer, SELECT)
  const { items, joins, filters } = rewriteSources(node.from?.froms ?? [], node.joins, context)
  if (node.from) query.from = FromNode.create(items)
  if (joins) query.joins = joins
  query.where = narrowWhere(filters, query.where)
  if (query.groupBy)
    query.groupBy = GroupByNode.cloneWithItems(query.groupBy, groupedByKey(node, context))
  return query
}

export function rewriteUpdate(node: UpdateQueryNode, outer: Context): UpdateQueryNode {
  const [query, context, target] = openWrite(node, node.table, outer, UPDATE)
  const { items, joins, filters } = rewriteSources(node.from?.froms ?? [], node.joins, context)
  query.table = target.node
  query.updates = rewriteAssignments(node.updates, target, context)
  if (node.from) query.from = FromNode.create(items)
  if (joins) query.joins = joins
  query.where = narrowWhere(
    [...filtersOf(target.table.reach, target, context), ...filters],
    query.where,
  )
  return query
}

export function rewriteDelete(node: DeleteQueryNode, outer: Context): DeleteQueryNode {
  const { froms } = node.from
  const [query, context, target] = openWrite(
    node,
    froms.length === 1 ? froms[0] : undefined,
    outer,
    DELETE,
  )
  const { items, joins, filters } = rewriteSources(node.using?.tables ?? [], node.joins, context)
  query.from = FromNode.create([target.node])
  if (node.using) query.using = UsingNode.create(items)
  if (joins) query.joins = joins
  query.where = narrowWhere(
    [...filtersOf(target.table.reach, target, context), ...filters],
    query.where,
  )
  return query
}
