import { CompiledQuery, type Kysely } from 'kysely'
import { isTable } from '../row-security/relation.js'
import { runOn } from '../row-security/scoped-role.js'
import { type Condition, isGroup, type Link } from '../rules/condition.js'
import { quoteIdentifier, quoteLiteral, type TableName } from '../rules/naming.js'
import type { Relation } from './relations.js'

type Find = (table: TableName) => Relation | undefined

/**
 * The tables with a row that no scope can see. Rows are read only where the keys and constraints
 * do not rule that out. A parent's own such rows are reported with the parent.
 */
export async function findOwnerless(
  kysely: Kysely<unknown>,
  relations: readonly Relation[],
  find: Find,
): Promise<Set<Relation>> {
  const doubts = relations.flatMap((table) => {
    const { declared, quoted } = table
    if (declared?.access !== 'scoped' || !isReadable(table)) return []
    // Rows that nobody writes, such as users without a membership, need no owner.
    const lacksColumn = table.owners.some(({ column }) => !table.column(column))
    if (!declared.declaration.write && !lacksColumn) return []
    const owned = lacksColumn ? 'false' : hasOwner(declared.read, table, find)
    return owned === 'true'
      ? []
      : { table, sql: `exists (select from ${quoted} as near where (${owned}) is not true)` }
  })
  if (doubts.length === 0) return new Set()
  const query = `select to_json(array[${doubts.map(({ sql }) => sql).join(', ')}])::text as found`
  const [row] = await runOn(kysely)<{ found: string }>(CompiledQuery.raw(query))
  const found: boolean[] = JSON.parse(row?.found ?? '[]')
  return new Set(doubts.filter((_, index) => found[index]).map(({ table }) => table))
}

/** A policy that is forced on this role would pass some rows off as missing. */
function isReadable({ facts }: Relation): boolean {
  return isTable(facts) && facts.userReads && !facts.forced
}

function hasOwner(condition: Condition, table: Relation, find: Find): string {
  if (isGroup(condition)) {
    const parts = condition.parts.map((part) => hasOwner(part, table, find))
    if (condition.kind === 'any') return parts.includes('true') ? 'true' : `(${parts.join(' or ')})`
    // A constant beside an owner hides rows on purpose.
    const open = parts.filter(
      (sql, index) => sql !== 'true' && condition.parts[index]?.kind !== 'fixed',
    )
    return open.length > 0 ? `(${open.join(' and ')})` : 'true'
  }
  if (condition.kind === 'link') return hasParent(condition, table, find(condition))
  const column = table.column(condition.column)
  const name = `near.${quoteIdentifier(condition.column)}`
  if (condition.kind === 'owned')
    return !column ? 'false' : column.filled ? 'true' : `${name} is not null`
  if (!column) return 'true'
  return condition.value === null
    ? `${name} is null`
    : `${name} = ${quoteLiteral(String(condition.value))}`
}

function hasParent({ pairs, inherits }: Link, table: Relation, far: Relation | undefined): string {
  const fits =
    far && isReadable(far) && pairs.every(([near, to]) => table.column(near) && far.column(to))
  if (!inherits || !fits) return 'true'
  const key = table.outgoing.find(
    ({ to, key }) =>
      to === far &&
      key.validated &&
      pairs.every(([near, to]) => key.targetColumns[key.columns.indexOf(near)] === to),
  )?.key
  if (key?.columns.every((column) => table.column(column)?.filled)) return 'true'
  const equal = pairs.map(([near, to]) => {
    // Types that Postgres cannot compare must not stop the audit.
    const cast = table.column(near)?.type === far.column(to)?.type ? '' : '::text'
    return `far.${quoteIdentifier(to)}${cast} = near.${quoteIdentifier(near)}${cast}`
  })
  return `exists (select from ${far.quoted} as far where ${equal.join(' and ')})`
}
