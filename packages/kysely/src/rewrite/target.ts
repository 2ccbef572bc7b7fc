import {
  AliasNode,
  AndNode,
  BinaryOperationNode,
  ColumnNode,
  IdentifierNode,
  type OperationNode,
  OperatorNode,
  ParensNode,
  ReferenceNode,
  TableNode,
  ValueNode,
  WhereNode,
} from 'kysely'
import {
  PrivateTableError,
  SharedTableWriteError,
  UndeclaredTableError,
  UnsupportedQueryError,
} from '../errors.js'
import { nameOf, showTable } from '../rules/naming.js'
import { isSameId, type ScopeId } from '../rules/scope-ids.js'
import type { Context } from './context.js'
import { tableIn } from './table-in.js'

export interface Owner {
  /** For messages: `table.column`. */
  readonly label: string
  readonly column: string
  readonly id: ScopeId
}

/** A table as one query names it. */
export interface Target {
  /** What to print in its place. */
  readonly node: OperationNode
  readonly table: TableNode
  readonly owners: readonly Owner[]
  /** The conditions that hold for the scope's rows. */
  readonly filters: readonly OperationNode[]
}

const EQUALS = OperatorNode.create('=')

/** Looks the table up, and refuses it unless a scope may read it. */
export function readTarget(table: TableNode, alias: string | undefined, context: Context): Target {
  const { handles, findings } = context
  const name = nameOf(table)
  const schemas = handles.length === 1 ? handles[0].schemas : handles.flatMap((it) => it.schemas)
  const declared = handles[0].catalogue.find(name, schemas)
  if (!declared) throw new UndeclaredTableError(showTable(name))
  if (declared.access === 'private') throw new PrivateTableError(showTable(name))
  findings.tables.push(declared)

  const owners: Owner[] = []
  for (const { ids } of handles) {
    for (const { scope, column } of declared.owners) {
      const id = ids.require(scope, name.name)
      if (owners.some((known) => known.column === column && isSameId(known.id, id))) continue
      owners.push({ label: `${name.name}.${column}`, column, id })
    }
  }
  const qualifier = alias === undefined ? table : TableNode.create(alias)
  const filters = owners.map(({ column, id }) =>
    BinaryOperationNode.create(
      ReferenceNode.create(ColumnNode.create(column), qualifier),
      EQUALS,
      ValueNode.create(id),
    ),
  )
  return { node: place(table, alias, context), table, owners, filters }
}

/** The table that a query writes. It is never a CTE, whatever its name. */
export function writeTarget(node: OperationNode | undefined, context: Context): Target {
  const [inner, alias] = node && AliasNode.is(node) ? [node.node, node.alias] : [node, undefined]
  const table = inner && tableIn(inner)
  if (!table || (alias && !IdentifierNode.is(alias))) {
    throw new UnsupportedQueryError('a write to anything but one named table')
  }
  const target = readTarget(table, alias?.name, context)
  if (target.owners.length === 0) throw new SharedTableWriteError(showTable(nameOf(table)))
  return target
}

/** Notes a reference as dealt with. It is copied, as the caller's node may also stand in raw SQL. */
export function place(
  table: TableNode,
  alias: string | undefined,
  context: Context,
): OperationNode {
  const placed: TableNode = { kind: 'TableNode', table: table.table }
  context.findings.placed.push(placed)
  return alias === undefined ? placed : AliasNode.create(placed, IdentifierNode.create(alias))
}

/**
 * `filters and (condition)`. Ours come first, so that the caller's condition is not tried on
 * foreign rows when Postgres has no reason to reorder them.
 */
export function conjoin(
  filters: readonly OperationNode[],
  condition?: OperationNode,
): OperationNode | undefined {
  let all: OperationNode | undefined
  for (const filter of filters) all = all ? AndNode.create(all, filter) : filter
  if (!condition) return all
  const bracketed = ParensNode.is(condition) ? condition : ParensNode.create(condition)
  return all ? AndNode.create(all, bracketed) : bracketed
}

export function narrowWhere(
  filters: readonly OperationNode[],
  where: WhereNode | undefined,
): WhereNode | undefined {
  const condition = filters.length > 0 ? conjoin(filters, where?.where) : undefined
  return condition ? WhereNode.create(condition) : where
}
