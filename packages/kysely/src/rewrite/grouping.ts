import {
  AliasNode,
  ColumnNode,
  GroupByItemNode,
  type OperationNode,
  ReferenceNode,
  type SelectQueryNode,
  TableNode,
} from 'kysely'
import { columnOf } from '../rules/filter.js'
import type { Context } from './context.js'
import { findTable } from './target.js'

/**
 * Postgres lets a query that groups by a table's key select its other columns, but knows no key of
 * the subquery that hides columns. So those that are selected or sorted by join an `id` in the list.
 */
export function groupedByKey(query: SelectQueryNode, context: Context): GroupByItemNode[] {
  const { from, joins = [], groupBy, selections = [], orderBy } = query
  const used = [
    ...selections.map(({ selection }) => (AliasNode.is(selection) ? selection.node : selection)),
    ...(orderBy?.items ?? []).map((item) => item.orderBy),
  ]
  return [...(from?.froms ?? []), ...joins.map(({ table }) => table)].flatMap((source) => {
    const [table, alias] = AliasNode.is(source) ? [source.node, source.alias] : [source]
    if (!TableNode.is(table) || context.ctes.includes(table.table.identifier.name)) return []
    const { name } = (alias ?? table.table.identifier) as { name?: string }
    const names = (node: OperationNode, column: string): boolean =>
      ReferenceNode.is(node) &&
      node.table?.table.identifier.name === name &&
      (!ColumnNode.is(node.column) || node.column.column.name === column)
    if (name === undefined || !groupBy?.items.some((item) => names(item.groupBy, 'id'))) return []
    return (findTable(table, context)?.columns ?? [])
      .filter((column) => used.some((node) => names(node, column)))
      .map((column) => GroupByItemNode.create(columnOf(TableNode.create(name), column)))
  })
}
