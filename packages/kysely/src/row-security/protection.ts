import { CompiledQuery } from 'kysely'
import type { RunQuery } from '../dialect/settings.js'
import { NEVER } from '../rules/condition.js'
import { quoteIdentifier, quoteTable, showTable, type TableName } from '../rules/naming.js'
import { type DeclaredTable, isPlain, linkedTables } from '../rules/table-rule.js'
import { POLICY } from './policy.js'
import { isTable, schemasOf } from './relation.js'
import { guardsOf, isPolicyFor } from './stored-policy.js'

/** How one declared table stands in the database. */
export interface Protection {
  readonly table: DeclaredTable
  /** What is wrong and how to mend it. */
  readonly problem: string | undefined
  /** The scoped role has some privilege on it, so a problem lets raw SQL through. */
  readonly reachable: boolean
  /** Given if its safety rests on row security staying on. */
  readonly guardedOid: string | undefined
}

type Locate = (table: TableName) => TableName

interface Facts {
  readonly oid: string | null
  readonly schema: string | null
  readonly kind: string
  readonly enabled: boolean
  readonly invoker: boolean
  readonly using: string | null
  readonly check: string | null
  /** `Guards` as JSON, for a rule that has any. */
  readonly guards: string | null
  /** As JSON, for a rule that hides any: the columns that the role reaches, and whether to read. */
  readonly reached: string | null
  readonly widenedBy: string | null
  readonly reads: boolean
  readonly inserts: boolean
  readonly updates: boolean
  readonly deletes: boolean
  readonly truncates: boolean
  readonly roleOwns: boolean
  readonly closedSchemas: string | null
  readonly userSeesAll: boolean
}

const FACTS = `
  select c.oid::text, (select nspname::text from pg_namespace where oid = c.relnamespace) as schema,
    c.relkind::text as kind, c.relrowsecurity as enabled,
    coalesce((select option_value::boolean from pg_options_to_table(c.reloptions)
      where option_name = 'security_invoker'), false) as invoker,
    pg_get_expr(ours.polqual, c.oid) as "using", pg_get_expr(ours.polwithcheck, c.oid) as "check",
    case when position = any($3::int[]) then ${guardsOf('c')}::text end as guards,
    case when position = any($4::int[]) then (select json_object_agg(attname,
        has_column_privilege(role.oid, c.oid, attnum, 'select')) from pg_attribute
      where attrelid = c.oid and attnum > 0 and not attisdropped
        and has_column_privilege(role.oid, c.oid, attnum, 'select, update'))::text end as reached,
    (select min(polname::text) from pg_policy
      where polrelid = c.oid and polpermissive and polname <> '${POLICY}' and exists (
        select from unnest(polroles) as grantee
        where case when grantee = 0 then true else pg_has_role(role.oid, grantee, 'usage') end
      )) as "widenedBy",
    has_any_column_privilege(role.oid, c.oid, 'select') as reads,
    has_any_column_privilege(role.oid, c.oid, 'insert') as inserts,
    has_any_column_privilege(role.oid, c.oid, 'update') as updates,
    has_table_privilege(role.oid, c.oid, 'delete') as deletes,
    has_table_privilege(role.oid, c.oid, 'truncate') as truncates,
    pg_has_role(role.oid, c.relowner, 'usage') as "roleOwns",
    (select string_agg(oid::regnamespace::text, ', ') from (${schemasOf('c')}) as needed
      where not has_schema_privilege(role.oid, needed.oid, 'usage')) as "closedSchemas",
    not row_security_active(c.oid) as "userSeesAll"
  from unnest($1::text[]) with ordinality as declared (name, position)
  left join pg_class as c on c.oid = to_regclass(declared.name)
  left join pg_roles as role on role.rolname = $2
  left join pg_policy as ours on ours.polrelid = c.oid and ours.polname = '${POLICY}'
    and ours.polroles = array[role.oid] and ours.polcmd = '*' and ours.polpermissive
  order by declared.position`

export async function readProtection(
  run: RunQuery,
  tables: readonly DeclaredTable[],
  role: string,
): Promise<Protection[]> {
  const positions = (test: (table: DeclaredTable) => unknown): number[] =>
    tables.flatMap((table, index) => (test(table) ? index + 1 : []))
  const names = [
    ...tables.map(({ quoted }) => quoted),
    ...new Set(tables.flatMap(linkedTables).map(quoteTable)),
  ]
  const rows = await run<Facts>(
    CompiledQuery.raw(FACTS, [
      names,
      role,
      positions((table) => table.access === 'scoped' && !isPlain(table)),
      positions((table) => table.columns),
    ]),
  )
  const schemas = new Map(names.map((name, index) => [name, rows[index]?.schema ?? undefined]))
  const locate: Locate = (table) => ({ name: table.name, schema: schemas.get(quoteTable(table)) })
  return tables.map((table, index) => {
    const facts = rows[index] as Facts
    const problem = findProblem(table, facts, role, locate)
    const isGuarded = !problem && table.access !== 'private' && isTable(facts)
    return {
      table,
      problem: problem && `"${showTable(table)}" ${problem}.`,
      reachable: isReachable(facts),
      guardedOid: isGuarded ? (facts.oid ?? undefined) : undefined,
    }
  })
}

function isReachable({ reads, inserts, updates, deletes, truncates }: Facts): boolean {
  return reads || inserts || updates || deletes || truncates
}

function findProblem(
  table: DeclaredTable,
  facts: Facts,
  role: string,
  locate: Locate,
): string | undefined {
  const revoke = `Revoke those privileges from PUBLIC and from "${role}"`
  if (table.access === 'private') {
    return isReachable(facts) ? `is private, but scoped queries can reach it. ${revoke}` : undefined
  }
  if (facts.oid === null) return 'does not exist. Run the migrations'
  if (facts.roleOwns) return `is owned by "${role}", which skips its policy. Give it another owner`
  if (!facts.reads || !isAsDeclared(table, facts, role, locate)) {
    return `is not protected as it is declared. In a migration, call ${protectCall(table)}`
  }
  if (facts.closedSchemas !== null) {
    return `needs a schema that scoped queries may not use, and without it they could compare its values differently. Have the schema's owner run: grant usage on schema ${facts.closedSchemas} to ${quoteIdentifier(role)}`
  }
  if (facts.widenedBy !== null) {
    return `has a policy "${facts.widenedBy}" that admits more rows. Make it restrictive, limit it to other roles, or drop it`
  }
  const writes = facts.inserts || facts.deletes || (facts.updates && !isTable(facts))
  if (facts.truncates || (table.write === NEVER && writes)) {
    return `can be written or truncated outside its policy. ${revoke}`
  }
  const hidden = Object.keys(reachedIn(facts)).find((column) => !table.columns?.includes(column))
  if (hidden !== undefined) {
    return `hides its column "${hidden}", but scoped queries can reach it. In a migration, call ${protectCall(table)}, and revoke any grant to PUBLIC`
  }
  if (!facts.userSeesAll) {
    return `would look empty to db.unscoped. Connect as its owner, a member of its owner or a role with BYPASSRLS, and do not FORCE its row security`
  }
  return undefined
}

function isAsDeclared(table: DeclaredTable, facts: Facts, role: string, locate: Locate): boolean {
  if (table.columns?.some((column) => reachedIn(facts)[column] !== true)) return false
  if (!isTable(facts)) return table.access === 'shared' || facts.invoker
  return (
    facts.enabled && isPolicyFor(table, role, facts, JSON.parse(facts.guards ?? 'null'), locate)
  )
}

function reachedIn({ reached }: Facts): Record<string, boolean> {
  return JSON.parse(reached ?? '{}')
}

function protectCall(table: DeclaredTable): string {
  if (table.access === 'scoped' && !isPlain(table)) return 'protectTables(db, { scopes, tables })'
  const owners = table.owners.map(({ scope, column }) => `${scope}: '${column}'`).join(', ')
  const access = table.access === 'scoped' ? `{ ${owners} }` : `'${table.access}'`
  return `protectTable(db, '${showTable(table)}', ${access})`
}
