import { CompiledQuery } from 'kysely'
import type { RunQuery } from '../dialect/settings.js'
import type { DeclaredTable } from '../rules/catalogue.js'
import { quoteIdentifier, showTable } from '../rules/naming.js'
import { isPolicyFor, POLICY } from './policy.js'
import { isTable, schemasOf } from './relation.js'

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

interface Facts {
  readonly oid: string | null
  readonly kind: string
  readonly enabled: boolean
  readonly invoker: boolean
  readonly using: string | null
  readonly check: string | null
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
  select c.oid::text, c.relkind::text as kind, c.relrowsecurity as enabled,
    coalesce((select option_value::boolean from pg_options_to_table(c.reloptions)
      where option_name = 'security_invoker'), false) as invoker,
    pg_get_expr(ours.polqual, c.oid) as "using", pg_get_expr(ours.polwithcheck, c.oid) as "check",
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
  const rows = await run<Facts>(
    CompiledQuery.raw(FACTS, [tables.map(({ quoted }) => quoted), role]),
  )
  return tables.map((table, index) => {
    const facts = rows[index] as Facts
    const problem = findProblem(table, facts, role)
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

function findProblem(table: DeclaredTable, facts: Facts, role: string): string | undefined {
  const revoke = `Revoke those privileges from PUBLIC and from "${role}"`
  if (table.access === 'private') {
    return isReachable(facts) ? `is private, but scoped queries can reach it. ${revoke}` : undefined
  }
  if (facts.oid === null) return 'does not exist. Run the migrations'
  if (facts.roleOwns) return `is owned by "${role}", which skips its policy. Give it another owner`
  if (!facts.reads || !isAsDeclared(table, facts)) {
    return `is not protected as it is declared. In a migration, call ${protectCall(table)}`
  }
  if (facts.closedSchemas !== null) {
    return `needs a schema that scoped queries may not use, and without it they could compare its values differently. Have the schema's owner run: grant usage on schema ${facts.closedSchemas} to ${quoteIdentifier(role)}`
  }
  if (facts.widenedBy !== null) {
    return `has a policy "${facts.widenedBy}" that admits more rows. Make it restrictive, limit it to other roles, or drop it`
  }
  const writes = facts.inserts || facts.deletes || (facts.updates && !isTable(facts))
  if (facts.truncates || (table.access === 'shared' && writes)) {
    return `can be written or truncated outside its policy. ${revoke}`
  }
  if (!facts.userSeesAll) {
    return `would look empty to db.unscoped. Connect as its owner, a member of its owner or a role with BYPASSRLS, and do not FORCE its row security`
  }
  return undefined
}

function isAsDeclared(table: DeclaredTable, facts: Facts): boolean {
  if (!isTable(facts)) return table.access === 'shared' || facts.invoker
  return facts.enabled && isPolicyFor(table, facts)
}

function protectCall(table: DeclaredTable): string {
  const owners = table.owners.map(({ scope, column }) => `${scope}: '${column}'`).join(', ')
  const access = table.access === 'scoped' ? `{ ${owners} }` : `'${table.access}'`
  return `protectTable(db, '${showTable(table)}', ${access})`
}
