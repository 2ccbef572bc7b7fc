import {
  AliasNode,
  IdentifierNode,
  type OperationNode,
  RawNode,
  SelectQueryNode,
  TableNode,
} from 'kysely'
import { filtersOf, place } from './conditions.js'
import { type Context, cteName, newAlias } from './context.js'
import { projection } from './hidden-columns.js'
import { tableIn } from './table-in.js'
import { conjoin, readTarget } from './target.js'
import { visit, visitRaw } from './visit.js'

/** One item of a FROM list, and the conditions that its query must still apply to it. */
export interface Source {
  readonly node: OperationNode
  readonly filters: readonly OperationNode[]
}

export function rewriteSource(node: OperationNode, context: Context): Source {
  const [inner, alias] = AliasNode.is(node) ? [node.node, node.alias] : [node, undefined]
  const table = tableIn(inner)
  if (!table) {
    const isSubquery = SelectQueryNode.is(inner)
    return { node: isSubquery ? visit(node, context) : visitRaw(node, context), filters: [] }
  }
  if (!alias || IdentifierNode.is(alias)) return tableSource(table, alias?.name, context)

  // A raw alias may rename the columns, so the filter has to go underneath it.
  const source = filtered(tableSource(table, undefined, context), context)
  const subquery = RawNode.create(['(select * from ', ')'], [source])
  return { node: AliasNode.create(subquery, visitRaw(alias, context)), filters: [] }
}

/**
 * A source with its filters built in, for the places where neither WHERE nor ON can hold them.
 * Unlike a subquery, a join keeps the table's primary key, row type and qualified name in view.
 */
export function filtered({ node, filters }: Source, context: Context): OperationNode {
  const condition = conjoin(filters)
  if (!condition) return node
  return RawNode.create(['(', ' inner join ', ' on ', ')'], [node, emptyRow(context), condition])
}

/** One row of no columns: joining it changes nothing, and gives a filter an ON to stand in. */
export function emptyRow(context: Context): OperationNode {
  const alias = IdentifierNode.create(newAlias(context))
  return AliasNode.create(RawNode.createWithSql('(select)'), alias)
}

function tableSource(table: TableNode, alias: string | undefined, context: Context): Source {
  const { schema, identifier } = table.table
  if (!schema && context.ctes.includes(identifier.name)) {
    const name = cteName(identifier.name, context)
    const known = name === identifier.name ? alias : (alias ?? identifier.name)
    return { node: place(TableNode.create(name), known, context), filters: [] }
  }
  const target = readTarget(table, alias, context)
  const { columns, read } = target.table
  if (columns) return { node: projection(target, columns, context), filters: [] }
  return { node: target.node, filters: filtersOf(read, target, context) }
}
