import { CompiledQuery, type Kysely } from 'kysely'
import pg from 'pg'
import type { RunQuery } from '../dialect/settings.js'
import { CannotProtectError } from '../errors.js'
import { physicalName, quoteIdentifier, quoteTable } from '../rules/naming.js'
import { parseTableRule, type TableRule } from '../rules/table-rule.js'
import { ownerCondition, POLICY } from './policy.js'
import { describeRelation, isTable, type Relation } from './relation.js'
import { ensureScopedRole, findScopedRole, runOn } from './scoped-role.js'

/** Two grants on one table or schema at the same time fail, so callers take turns. */
const TAKE_TURN = `perform pg_advisory_xact_lock(hashtextextended('${POLICY}', 0))`

/**
 * Has Postgres enforce who owns the rows of a table or view. Call it in a migration; calling it
 * again replaces what it did before. The table's owner keeps seeing every row.
 *
 * @example
 * await protectTable(db, 'posts', { organization: 'org_id' })
 * await protectTable(db, 'plans', 'shared')
 */
export async function protectTable<DB>(
  kysely: Kysely<DB>,
  table: string,
  access: 'shared' | 'private' | Readonly<Record<string, string>>,
): Promise<void> {
  const written = parseTableRule(table, access)
  if (!written) {
    throw new CannotProtectError(table, "give 'shared', 'private' or { scope: 'owner_column' }")
  }
  const { plugins } = kysely.getExecutor()
  const owners = written.owners.map(({ scope, column }) => ({
    scope,
    column: physicalName(column, plugins).name,
  }))
  await alter(kysely, table, async (run, relation) => {
    if (!relation)
      throw new CannotProtectError(table, 'there is no such table or view. Create it first')
    const role = quoteIdentifier((await ensureScopedRole(run)).name)
    const rule = { access: written.access, owners }
    return [...removal(relation, role), ...protection(relation, rule, role)]
  })
}

/**
 * Undoes `protectTable`, for a rollback. Scoped queries on the table then fail under
 * `rowLevelSecurity`. A table that is missing or not protected is left as it is.
 */
export async function unprotectTable<DB>(kysely: Kysely<DB>, table: string): Promise<void> {
  await alter(kysely, table, async (run, relation) => {
    const role = await findScopedRole(run)
    return relation && role.exists ? removal(relation, quoteIdentifier(role.name)) : []
  })
}

/** Runs the planned statements all or none, in the caller's transaction if there is one. */
async function alter<DB>(
  kysely: Kysely<DB>,
  table: string,
  plan: (run: RunQuery, relation: Relation | undefined) => Promise<string[]>,
): Promise<void> {
  const quoted = quoteTable(physicalName(table, kysely.getExecutor().plugins))
  const run = runOn(kysely)
  const statements = await plan(run, await describeRelation(run, quoted))
  if (statements.length === 0) return
  await run(
    CompiledQuery.raw(
      `do ${pg.escapeLiteral(`begin ${TAKE_TURN}; ${statements.join('; ')}; end`)}`,
    ),
  )
}

function removal({ name, ownSequences }: Relation, role: string): string[] {
  // Read when the statements run: another caller may have had its turn since they were planned.
  const policies = `select from pg_policy where polrelid = ${pg.escapeLiteral(name)}::regclass`
  const disable = `if not exists (${policies}) then alter table ${name} disable row level security; end if`
  return [
    `revoke all on ${name} from ${role}`,
    ...ownSequences.map((sequence) => `revoke all on sequence ${sequence} from ${role}`),
    `if exists (${policies} and polname = '${POLICY}') then drop policy ${POLICY} on ${name}; ${disable}; end if`,
  ]
}

export function protection(
  relation: Omit<Relation, 'ownSequences'>,
  { access, owners }: TableRule,
  role: string,
): string[] {
  if (access === 'private') return []
  const { name, schemas, kind, types, sequences } = relation
  const grant = (privileges: string): string[] => [
    ...schemas.map(
      (schema) =>
        `if not has_schema_privilege(${pg.escapeLiteral(role)}::regrole, ${pg.escapeLiteral(schema)}::regnamespace, 'usage') then grant usage on schema ${schema} to ${role}; end if`,
    ),
    `grant ${privileges} on ${name} to ${role}`,
  ]
  // Without FORCE the owner skips the policy, which is how migrations see every row.
  const policy = (clauses: string): string[] => [
    `alter table ${name} enable row level security, no force row level security`,
    `create policy ${POLICY} on ${name} to ${role} ${clauses}`,
  ]
  if (access === 'shared') {
    // Locking a row takes the UPDATE privilege; the policy lets no update through.
    return isTable(relation)
      ? [...policy('using (true) with check (false)'), ...grant('select, update')]
      : grant('select')
  }

  const conditions = owners.map((owner) => {
    const type = Object.hasOwn(types, owner.column) ? types[owner.column] : undefined
    if (type === undefined) throw new CannotProtectError(name, `it has no column "${owner.column}"`)
    return ownerCondition(owner, type)
  })
  const writes = [
    ...grant('select, insert, update, delete'),
    ...sequences.map((sequence) => `grant usage on sequence ${sequence} to ${role}`),
  ]
  if (isTable(relation)) return [...policy(`using (${conditions.join(' and ')})`), ...writes]
  if (kind === 'v') return [`alter view ${name} set (security_invoker = true)`, ...writes]
  throw new CannotProtectError(
    name,
    "Postgres has no row security for a materialized view or a foreign table. Declare it 'shared' or 'private'",
  )
}
