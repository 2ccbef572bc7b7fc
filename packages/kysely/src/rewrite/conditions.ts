import {
  AliasNode,
  IdentifierNode,
  type OperationNode,
  RawNode,
  type TableNode,
  ValueNode,
} from 'kysely'
import pg from 'pg'
import { UnsupportedQueryError } from '../errors.js'
import { bind, bindOrThrow } from '../rules/bind.js'
import { all, type Condition, conjuncts, keyOf, NEVER } from '../rules/condition.js'
import { filtersFor, type Row, type Terms } from '../rules/filter.js'
import { tableNode } from '../rules/naming.js'
import type { Constant } from '../rules/rule.js'
import type { DeclaredTable } from '../rules/table-rule.js'
import { visiblePart } from '../rules/visibility.js'
import { type Context, newAlias } from './context.js'
import type { Handle } from './handle-mark.js'

/** The filters that leave those of a table's rows which match, for every handle in force. */
export function filtersOf(condition: Condition, row: Row, context: Context): OperationNode[] {
  return filtersFor(
    boundIn(context, condition, row.table, 'stored'),
    row,
    termsIn(context, 'stored'),
  )
}

/** What the query itself can ask of a row, with the ids of the handles in force. */
export function boundIn(
  context: Context,
  condition: Condition,
  table: DeclaredTable,
  row: 'stored' | 'new',
): Condition {
  const { handles, hasRowSecurity } = context
  const forHandle = (handle: Handle): Condition => {
    const { scopes } = handle
    const whole =
      row === 'new' ? bind(condition, scopes) : bindOrThrow(condition, scopes, table.name)
    if (!hasRowSecurity || whole === NEVER) return whole
    const visible = visiblePart(condition, table, row === 'stored', () =>
      leaveToPolicy(handle, table, context),
    )
    return visible === condition ? whole : bind(visible, scopes)
  }
  if (handles.length === 1) return forHandle(handles[0])
  const parts = handles.map(forHandle).flatMap(conjuncts)
  return all([...new Map(parts.map((part) => [keyOf(part), part])).values()])
}

/** A policy knows one scope: that of the handle which runs the query. */
function leaveToPolicy({ scopes }: Handle, { name }: DeclaredTable, context: Context): void {
  const [own] = context.handles[0].scopes
  if (!own || !scopes.every((scope) => scope.equals(own))) {
    throw new UnsupportedQueryError(`a subquery on "${name}" that was built for another scope`)
  }
  context.findings.reliesOnRowSecurity = true
}

export function termsIn(context: Context, row: 'stored' | 'new'): Terms {
  return {
    values: (leaf) =>
      leaf.kind === 'fixed' ? [literal(leaf.value)] : (leaf.ids ?? []).map(ValueNode.create),
    source: (link, alias) => ({
      from: consult(link.far(), alias, context),
      condition: link.condition,
    }),
    alias: (outer) => newAlias(context, outer),
    collects: (_, isAlternative) => isAlternative && row === 'stored',
    locks: row === 'new',
  }
}

/** A table as a subquery of our own reads it. */
export function consult(table: DeclaredTable, alias: string, context: Context): OperationNode {
  const { findings, ctes } = context
  findings.tables.push(table)
  if (table.schema === undefined) {
    findings.consulted.push(table.name)
    if (ctes.includes(table.name)) findings.shadowed.add(table.name)
  }
  return place(tableNode(table), alias, context)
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

/** Quoted, it takes its column's type. Unlike a parameter, it lets Postgres use a partial index. */
export function literal(value: Constant): OperationNode {
  return RawNode.createWithSql(pg.escapeLiteral(String(value)).trim())
}
