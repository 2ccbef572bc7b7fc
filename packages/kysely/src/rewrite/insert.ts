import {
  type InsertQueryNode,
  type OnConflictNode,
  PrimitiveValueListNode,
  type TableNode,
  ValuesNode,
} from 'kysely'
import { UnsupportedQueryError } from '../errors.js'
import { rewriteAssignments } from './assignments.js'
import { filtersOf } from './conditions.js'
import type { Context } from './context.js'
import { stampSelect } from './insert-select.js'
import { stampValues } from './insert-values.js'
import { insertionInto } from './insertion.js'
import { type Clauses, type Draft, openWrite } from './query-frame.js'
import { narrowWhere, type Target } from './target.js'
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
  const [query, context, target] = openWrite(node, node.into, outer, INSERT)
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
  const insertion = insertionInto(target, context)
  if (!ValuesNode.is(values)) {
    stampSelect(query, visit(values, context), insertion, context)
    return
  }
  const columns = [...(query.columns ?? [])]
  query.values = ValuesNode.create(
    stampValues(visitList(values.values, context), columns, insertion, context),
  )
  query.columns = columns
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
    updateWhere: narrowWhere(
      node.updates ? filtersOf(target.table.reach, target, context) : [],
      visitOptional(node.updateWhere, context),
    ),
  }
}
