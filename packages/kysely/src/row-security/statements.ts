import { CompiledQuery } from 'kysely'
import pg from 'pg'
import type { RunQuery } from '../dialect/settings.js'
import { CannotProtectError } from '../errors.js'
import { type Condition, columnsOf, deepLeaves, NEVER } from '../rules/condition.js'
import { rename } from '../rules/declaration.js'
import { quoteIdentifier, type TableName } from '../rules/naming.js'
import { type DeclaredTable, isPlain } from '../rules/table-rule.js'
import { visiblePart } from '../rules/visibility.js'
import { checkedColumns } from '../rules/write-checks.js'
import { enforcementOf, type Helper, type Layout, POLICY, TRIGGERS } from './policy.js'
import { isTable, type Relation } from './relation.js'

const { escapeLiteral } = pg

// The statements here are PL/pgSQL.

/** Throws for a table that does not exist. */
export type FindRelation = (table: TableName) => Omit<Relation, 'ownSequences'>

const OUR_FUNCTIONS = `pg_proc where pronamespace = to_regnamespace('${POLICY}') and starts_with(proname, 'rule_') and pg_has_role(proowner, 'usage')`

export const CREATE_SCHEMA = `if to_regnamespace('${POLICY}') is null then create schema ${POLICY}; end if`

/** Citus calls every trigger unsafe. Ours keep to the rows of one owner, which lie on one node. */
export const ALLOW_TRIGGERS = 'set local citus.enable_unsafe_triggers = on'

/** Drops the functions that no policy or trigger calls any more. */
export const SWEEP = `execute (select coalesce(string_agg('drop function ${POLICY}.' || proname || '(' || oidvectortypes(proargtypes) || ')', '; '), '') from ${OUR_FUNCTIONS} and not exists (select from pg_depend where refclassid = 'pg_proc'::regclass and refobjid = pg_proc.oid))`

/** Two grants on one table or schema at the same time fail, so callers take turns. */
export const TURN = `pg_advisory_xact_lock(hashtextextended('${POLICY}', 0))`

/** Runs the statements all or none, in the caller's transaction if there is one. */
export async function apply(run: RunQuery, statements: readonly string[]): Promise<void> {
  const block = `begin ${[`perform ${TURN}`, ...statements, SWEEP].join('; ')}; end`
  await run(CompiledQuery.raw(`do ${escapeLiteral(block)}`))
}

export function removal({ name, ownSequences, onCitus }: Relation, role: string): string[] {
  const quoted = quoteIdentifier(role)
  // Read when the statements run: another caller may have had its turn since they were planned.
  const policies = `select from pg_policy where polrelid = ${escapeLiteral(name)}::regclass`
  const disable = `if not exists (${policies}) then alter table ${name} disable row level security; end if`
  return [
    `revoke all on ${name} from ${quoted}`,
    ...ownSequences.map((sequence) => `revoke all on sequence ${sequence} from ${quoted}`),
    ...dropTriggers(name, onCitus),
    `if exists (${policies} and polname = '${POLICY}') then drop policy ${POLICY} on ${name}; ${disable}; end if`,
  ]
}

/** A partition's share of its parent's trigger stays. */
export function dropTriggers(table: string, onCitus = false): string[] {
  const drops = TRIGGERS.map(
    (trigger) =>
      `if exists (select from pg_trigger where tgrelid = ${escapeLiteral(table)}::regclass and tgname = '${trigger}' and tgparentid = 0) then drop trigger "${trigger}" on ${table}; end if`,
  )
  return onCitus ? [ALLOW_TRIGGERS, ...drops] : drops
}

export function protection(table: DeclaredTable, role: string, find: FindRelation): string[] {
  if (table.access === 'private') return []
  const relation = find(table)
  const { name } = relation
  const layout = layoutOf(find, relation.onCitus)
  checkFit(table, find, layout)
  const grants = grantsFor(table, relation, quoteIdentifier(role))
  if (!isTable(relation)) {
    return table.access === 'shared'
      ? grants
      : [`alter view ${name} set (security_invoker = true)`, ...grants]
  }
  const { using, check, triggers, helpers } = enforcementOf(table, role, layout)
  const isSpelledOut = table.access === 'shared' || isPlain(table)
  const stored = JSON.stringify({ version: 1, ...rename(table.declaration, layout.locate) })
  return [
    ...(helpers.length > 0 ? [CREATE_SCHEMA] : []),
    ...helpers.flatMap(createFunction),
    ...helpers
      .filter(({ returns }) => !returns.startsWith('trigger'))
      .map(
        (it) =>
          `grant execute on function ${POLICY}.${it.name}(${it.takes}) to ${quoteIdentifier(role)}`,
      ),
    // Without FORCE the owner skips the policy, which is how migrations see every row.
    `alter table ${name} enable row level security, no force row level security`,
    `create policy ${POLICY} on ${name} to ${quoteIdentifier(role)} using (${using})${check === null ? '' : ` with check (${check})`}`,
    ...(isSpelledOut ? [] : [`comment on policy ${POLICY} on ${name} is ${escapeLiteral(stored)}`]),
    ...(relation.onCitus && triggers.length > 0 ? [ALLOW_TRIGGERS] : []),
    ...triggers,
    ...grants,
  ]
}

function layoutOf(find: FindRelation, onCitus: boolean): Layout {
  return {
    onCitus,
    locate: (table) => find(table).place,
    typeOf(table, column) {
      const { name, types } = find(table)
      if (Object.hasOwn(types, column)) return types[column] as string
      throw new CannotProtectError(name, `it has no column "${column}"`)
    },
  }
}

/** Throws unless Postgres can enforce the rule on the relations as they are. */
function checkFit(table: DeclaredTable, find: FindRelation, layout: Layout): void {
  const relation = find(table)
  const refuse = (problem: string): never => {
    throw new CannotProtectError(relation.name, problem)
  }
  const conditions: Condition[] = [table.read, table.write, table.claims]
  for (const column of [...conditions.flatMap(columnsOf), ...(table.columns ?? [])])
    layout.typeOf(table, column)
  for (const link of conditions.flatMap(deepLeaves).filter((leaf) => leaf.kind === 'link')) {
    const far = find(link)
    if (!isTable(far))
      refuse(`its rule leads through ${far.name}, which is no table. Lead it through a table`)
    for (const column of [...link.pairs.map(([, to]) => to), ...columnsOf(link.condition)])
      layout.typeOf(link, column)
  }
  if (table.access === 'shared') return
  const generated = checkedColumns(table).find((it) => relation.generated.includes(it))
  if (generated !== undefined && table.write !== NEVER && !isPlain(table)) {
    refuse(
      `its column "${generated}" is generated, so a write could change it unchecked. Follow a column that is written, or leave out the write rule`,
    )
  }
  if (relation.kind === 'v') {
    const needsPolicy = (): never =>
      refuse(
        'its rule reads what a scope cannot see, and a view has no policy to do that. Declare the view by columns that it shows',
      )
    for (const condition of conditions) visiblePart(condition, table, false, needsPolicy)
  } else if (!isTable(relation)) {
    refuse(
      "Postgres has no row security for a materialized view or a foreign table. Declare it 'shared' or 'private'",
    )
  } else if (relation.hasHeirs && table.write !== NEVER && !isPlain(table)) {
    refuse(
      'other tables inherit from it, and its triggers would not fire for their rows. Give it an owner column, or use partitions',
    )
  }
}

function grantsFor(
  table: DeclaredTable,
  relation: ReturnType<FindRelation>,
  role: string,
): string[] {
  const { name, schemas, sequences } = relation
  const only = (...more: string[]): string =>
    table.columns
      ? ` (${[...new Set([...table.columns, ...more])].map(quoteIdentifier).join(', ')})`
      : ''
  const writes = table.write !== NEVER
  const privileges = [
    `select${only()}`,
    ...(writes ? [`insert${only(...checkedColumns(table))}`] : []),
    // Locking a row takes UPDATE, which the policy of a read-only table lets change nothing.
    ...(writes || isTable(relation) ? [`update${only()}`] : []),
    ...(writes ? ['delete'] : []),
  ]
  return [
    ...schemas.map(
      (schema) =>
        `if not has_schema_privilege(${escapeLiteral(role)}::regrole, ${escapeLiteral(schema)}::regnamespace, 'usage') then grant usage on schema ${schema} to ${role}; end if`,
    ),
    `grant ${privileges.join(', ')} on ${name} to ${role}`,
    ...(writes ? sequences : []).map(
      (sequence) => `grant usage on sequence ${sequence} to ${role}`,
    ),
  ]
}

/** Its path is the migration's, on which its types and operators were found. */
export function createFunction({ name, takes = '', returns, body }: Helper): string[] {
  const call = `${POLICY}.${name}(${takes})`
  const path = `(select coalesce(string_agg(quote_ident(it) || ', ', ''), '') from unnest(current_schemas(false)) as it)`
  return [
    `create or replace function ${call} returns ${returns} language plpgsql security definer as ${escapeLiteral(body)}`,
    `execute 'alter function ${call} set search_path = ' || ${path} || 'pg_temp'`,
    `revoke all on function ${call} from public`,
  ]
}
