import {
  AliasNode,
  AndNode,
  IdentifierNode,
  type OperationNode,
  ParensNode,
  TableNode,
  WhereNode,
} from 'kysely'
import {
  PrivateTableError,
  ReadOnlyError,
  SharedTableWriteError,
  UndeclaredTableError,
  UnsupportedQueryError,
} from '../errors.js'
import { bindOrThrow } from '../rules/bind.js'
import { NEVER } from '../rules/condition.js'
import type { Row } from '../rules/filter.js'
import { nameOf, showTable } from '../rules/naming.js'
import type { DeclaredTable } from '../rules/table-rule.js'
import { place } from './conditions.js'
import type { Context } from './context.js'
import { tableIn } from './table-in.js'

/** A table as one query names it. */
export interface Target extends Row {
  /** What to print in its place. */
  readonly node: OperationNode
}

export function findTable(table: TableNode, { handles }: Context): DeclaredTable | undefined {
  const schemas = handles.length === 1 ? handles[0].schemas : handles.flatMap((it) => it.schemas)
  return handles[0].catalogue.find(nameOf(table), schemas)
}

/** Looks the table up, and refuses it unless a scope may read it. */
export function readTarget(named: TableNode, alias: string | undefined, context: Context): Target {
  const table = findTable(named, context)
  if (!table) throw new UndeclaredTableError(showTable(nameOf(named)))
  if (table.access === 'private') throw new PrivateTableError(showTable(table))
  context.findings.tables.push(table)
  const qualifier = alias === undefined ? named : TableNode.create(alias)
  return { node: place(named, alias, context), table, qualifier }
}

/** The table that a query writes. It is never a CTE, whatever its name. */
export function writeTarget(node: OperationNode | undefined, context: Context): Target {
  const [inner, alias] = node && AliasNode.is(node) ? [node.node, node.alias] : [node, undefined]
  const named = inner && tableIn(inner)
  if (!named || (alias && !IdentifierNode.is(alias))) {
    throw new UnsupportedQueryError('a write to anything but one named table')
  }
  const target = readTarget(named, alias?.name, context)
  const { table } = target
  if (table.access === 'shared') throw new SharedTableWriteError(showTable(table))
  if (table.write === NEVER) {
    throw new ReadOnlyError(
      `Table "${showTable(table)}" has no write rule, or follows a table without one, so a scope may only read it. Give it one with access({ read, write }), or write it through db.unscoped('reason').`,
    )
  }
  for (const { scopes, writes } of context.handles) {
    if (!writes) {
      throw new ReadOnlyError(
        `db.across() only reads. Write "${showTable(table)}" through db.for(scope).`,
      )
    }
    bindOrThrow(table.write, scopes, table.name)
  }
  return target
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
