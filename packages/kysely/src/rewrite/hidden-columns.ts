import {
  AliasNode,
  ColumnNode,
  IdentifierNode,
  type InsertQueryNode,
  type OperationNode,
  type QueryNode,
  RawNode,
  ReferenceNode,
  ReturningNode,
  SelectAllNode,
  SelectionNode,
  TableNode,
} from 'kysely'
import { HiddenColumnError } from '../errors.js'
import { unknownNames } from '../raw/unknown-names.js'
import { columnOf, text } from '../rules/filter.js'
import { showTable } from '../rules/naming.js'
import { filtersOf } from './conditions.js'
import type { Context } from './context.js'
import { tableIn } from './table-in.js'
import { conjoin, findTable, type Target } from './target.js'

/** A table that has only these columns, as a subquery under the name that the query knows it by. */
export function projection(
  target: Target,
  columns: readonly string[],
  context: Context,
): OperationNode {
  const { table, qualifier, node } = target
  const filter = conjoin(filtersOf(table.read, target, context)) ?? text`true`
  const rows = text`(select ${columns.map((it) => columnOf(qualifier, it))} from ${node} where ${filter})`
  return AliasNode.create(rows, qualifier.table.identifier)
}

/** A subquery is in no schema, so a reference to such a table must not name one. */
export function withoutSchema(node: OperationNode, context: Context): OperationNode {
  const table = ReferenceNode.is(node) ? node.table : node
  if (!table || !TableNode.is(table) || !table.table.schema) return node
  if (!findTable(table, context)?.columns) return node
  const bare = TableNode.create(table.table.identifier.name)
  return ReferenceNode.is(node) ? ({ ...node, table: bare } as ReferenceNode) : bare
}

type Write = QueryNode & { readonly returning?: ReturningNode }

/**
 * What a query writes cannot be a subquery, so here every name that may be a hidden column is
 * refused. Returns the query with `returning *` spelled out.
 */
export function withShownColumns<T extends Write>(query: T, { table, qualifier }: Target): T {
  const { columns } = table
  if (!columns) return query
  const own = [qualifier.table.identifier.name, 'excluded', 'old', 'new']
  const refuse = (problem: string): never => {
    throw new HiddenColumnError(problem, showTable(table), columns.join(', '))
  }
  const refuseName = (name: string): never =>
    refuse(
      `A write names "${name}", which is not among the columns that its table shows (another table's must be qualified)`,
    )

  const check = (part: unknown, key?: string): void => {
    if (typeof part !== 'object' || part === null) return
    if (Array.isArray(part)) {
      for (const item of part) check(item, key)
      return
    }
    const node = part as OperationNode
    if (/^(Value|PrimitiveValueList|Operator)Node$/.test(node.kind)) return
    if (key === 'alias' && IdentifierNode.is(node)) return
    const isSource = ['into', 'table', 'froms', 'tables'].includes(key ?? '')
    if (key === 'constraint' || (isSource && tableIn(AliasNode.is(node) ? node.node : node))) return
    if (ReferenceNode.is(node)) {
      if (node.table && !own.includes(node.table.table.identifier.name)) return
      if (node.table && SelectAllNode.is(node.column))
        refuseName(`${node.table.table.identifier.name}.*`)
    } else if (TableNode.is(node)) {
      if (own.includes(node.table.identifier.name)) refuseName(node.table.identifier.name)
      return
    } else if (IdentifierNode.is(node) && !columns.includes(node.name)) refuseName(node.name)
    if (RawNode.is(node)) {
      const parts: OperationNode[] = []
      unknownNames(flatten(node, parts), columns, own).forEach(refuseName)
      check(parts)
      return
    }
    const { func } = node as { func?: string }
    if (func) unknownNames(`${func}(`, columns, own).forEach(refuseName)
    for (const [name, child] of Object.entries(node)) check(child, name)
  }

  const {
    with: _ctes,
    returning,
    ...clauses
  } = query as T & Partial<Pick<InsertQueryNode, 'values' | 'columns'>>
  // A CTE, or what an insert takes its rows from, cannot see the table that is written.
  check({ ...clauses, values: undefined })
  if (query.kind === 'InsertQueryNode' && !query.columns && !query.defaultValues)
    refuse('The insert does not list its columns')
  if (!returning) return query
  const hasOthers =
    ('using' in query && query.using) || (query.kind === 'UpdateQueryNode' && query.from)
  const selections = returning.selections.flatMap((item) => {
    const { selection } = item
    const isOwnStar =
      ReferenceNode.is(selection) &&
      SelectAllNode.is(selection.column) &&
      selection.table?.table.identifier.name === own[0]
    const isStar =
      SelectAllNode.is(selection) ||
      (ReferenceNode.is(selection) && !selection.table && !ColumnNode.is(selection.column))
    if (isStar && hasOthers) refuseName('*')
    if (isStar || isOwnStar)
      return columns.map((it) => SelectionNode.create(columnOf(qualifier, it)))
    check(selection)
    return item
  })
  return { ...query, returning: ReturningNode.create(selections) }
}

/** The text of a fragment and of those in it. Each other part becomes a `?`, and joins `parts`. */
function flatten({ sqlFragments, parameters }: RawNode, parts: OperationNode[]): string {
  const textOf = (part: OperationNode | undefined): string => {
    if (!part) return ''
    if (RawNode.is(part)) return flatten(part, parts)
    parts.push(part)
    return ' ? '
  }
  return sqlFragments.map((fragment, index) => fragment + textOf(parameters[index])).join('')
}
