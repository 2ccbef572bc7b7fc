import {
  AndNode,
  InsertQueryNode,
  MatchedNode,
  type MergeQueryNode,
  OnNode,
  type OperationNode,
  RawNode,
  UpdateQueryNode,
  type WhenNode,
} from 'kysely'
import { UnsupportedQueryError } from '../errors.js'
import { implies } from '../rules/condition.js'
import { rewriteAssignments } from './assignments.js'
import { filtersOf } from './conditions.js'
import type { Context } from './context.js'
import { stampRows } from './insert.js'
import { type Clauses, openQuery, openWrite } from './query-frame.js'
import { filtered, rewriteSource } from './source.js'
import { conjoin, type Target } from './target.js'
import { visit, visitOptional } from './visit.js'

const MERGE: Clauses<MergeQueryNode> = {
  into: 'own',
  using: 'own',
  whens: 'own',
  returning: 'visit',
}

export function rewriteMerge(node: MergeQueryNode, outer: Context): MergeQueryNode {
  const [query, context, target] = openWrite(node, node.into, outer, MERGE)
  const { using } = node
  const on =
    using?.on && conjoin(filtersOf(target.table.read, target, context), visit(using.on.on, context))
  if (!using || !on) throw new UnsupportedQueryError('a merge without USING and ON')

  query.into = target.node as MergeQueryNode['into']
  // A source row that fails ON is "not matched" and gets inserted, so its filter cannot go there.
  const table = filtered(rewriteSource(using.table, context), context)
  query.using = { ...using, table, on: OnNode.create(on) }
  query.whens = node.whens?.map((when) => ({
    kind: when.kind,
    condition: rewriteCondition(when, target, context),
    result: when.result && rewriteAction(when.result, target, context),
  }))
  return query
}

/** Foreign rows never match ON, so they are all "not matched by source". A row that may only be read matches, and is left alone. */
function rewriteCondition(
  { condition }: WhenNode,
  target: Target,
  context: Context,
): OperationNode {
  const [matched, extra] = AndNode.is(condition) ? [condition.left, condition.right] : [condition]
  if (!MatchedNode.is(matched)) throw new UnsupportedQueryError('this kind of WHEN in a merge')
  const { read, reach } = target.table
  const mayBeOthers = matched.bySource || (!matched.not && !implies(read, reach))
  const filters = mayBeOthers ? filtersOf(reach, target, context) : []
  const rest = conjoin(filters, visitOptional(extra, context))
  return rest ? AndNode.create(matched, rest) : matched
}

function rewriteAction(action: OperationNode, target: Target, context: Context): OperationNode {
  if (UpdateQueryNode.is(action)) {
    const [update] = openQuery(action, context, { updates: 'own' })
    update.updates = rewriteAssignments(action.updates, target, context, 'merge')
    return update
  }
  if (InsertQueryNode.is(action)) {
    const [insert] = openQuery(action, context, { columns: 'visit', values: 'own' })
    stampRows(insert, target, context)
    return insert
  }
  const isKeyword =
    RawNode.is(action) && /^(delete|do nothing)$/.test(action.sqlFragments.join('?'))
  if (isKeyword && action.parameters.length === 0) return action
  throw new UnsupportedQueryError('this kind of THEN in a merge')
}
