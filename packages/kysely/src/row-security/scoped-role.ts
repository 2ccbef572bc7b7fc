import { CompiledQuery, type Kysely } from 'kysely'
import pg from 'pg'
import type { RunQuery } from '../dialect/settings.js'
import { ScopedRoleError } from '../errors.js'
import { quoteIdentifier } from '../rules/naming.js'
import { POLICY } from './policy.js'

/** Plugins would rename the keys of the rows. */
export function runOn<DB>(kysely: Kysely<DB>): RunQuery {
  const plain = kysely.withoutPlugins()
  return async <Row>(query: CompiledQuery) =>
    (await plain.executeQuery<Row>(query as CompiledQuery<Row>)).rows
}

/** The role that scoped queries run as. It owns nothing, so policies bind it. */
export interface ScopedRole {
  readonly name: string
  readonly exists: boolean
  /** The connection's own role may switch to it. */
  readonly usable: boolean
  readonly bypasses: boolean
  readonly user: string
  readonly userCreatesRoles: boolean
  readonly sessionRole: string
  /** The search path spelled out, if it holds the user's own schema. */
  readonly searchPath: string | null
}

// Roles belong to the whole server, so each owner has its own. Once a policy names the role, that
// is the one, whoever connects and whatever the database is called by then. A policy that was
// altered to name another role must not decide it for the rest.
const FIND_ROLE = `
  select chosen.name, role.oid is not null as "exists",
    coalesce(pg_has_role(session_user, role.oid,
      case when current_setting('server_version_num')::int >= 160000 then 'set' else 'member' end
    ), false) as usable,
    coalesce(role.rolsuper or role.rolbypassrls, false) as bypasses,
    session_user::text as "user", me.rolsuper or me.rolcreaterole as "userCreatesRoles",
    current_setting('role') as "sessionRole",
    case when current_user = any(current_schemas(false)) then
      (select string_agg(quote_ident(name), ', ') from unnest(current_schemas(false)) as name)
    end as "searchPath"
  from (
    select coalesce(
      (select pg_get_userbyid(polroles[1])::text from pg_policy
        where polname = '${POLICY}' and polroles[1] <> 0
          and pg_get_userbyid(polroles[1]) <> session_user
        order by right(pg_get_userbyid(polroles[1]), 7) = '_scoped' desc, oid limit 1),
      case when octet_length(current_user::text) <= 56 then current_user::text
        else md5(current_user::text) end || '_scoped'
    ) as name
  ) as chosen
  join pg_roles as me on me.rolname = current_user
  left join pg_roles as role on role.rolname = chosen.name`

export async function findScopedRole(run: RunQuery): Promise<ScopedRole> {
  const [role] = await run<ScopedRole>(CompiledQuery.raw(FIND_ROLE))
  return role as ScopedRole
}

export function assertUsable(role: ScopedRole): void {
  if (role.bypasses) {
    throw new ScopedRoleError(
      `The role "${role.name}", which scoped queries run as, skips row-level security`,
      `alter role ${quoteIdentifier(role.name)} nosuperuser nobypassrls;`,
    )
  }
  if (role.usable) return
  throw new ScopedRoleError(
    `Scoped queries run as the role "${role.name}", which "${role.user}" cannot ${role.exists ? 'switch to' : 'create'}`,
    `${setUpStatements(role).join('; ')};`,
  )
}

/** Creates the role if need be, and lets the connection's own role switch to it. */
export async function ensureScopedRole(run: RunQuery): Promise<ScopedRole> {
  let role = await findScopedRole(run)
  if (!role.usable && role.userCreatesRoles) {
    for (const statement of setUpStatements(role)) {
      // A migration of another database on this server may be doing the same. What fails here is
      // reported below, with the remedy.
      const block = `begin ${statement}; exception when duplicate_object or unique_violation or insufficient_privilege then null; end`
      await run(CompiledQuery.raw(`do ${pg.escapeLiteral(block)}`))
    }
    role = await findScopedRole(run)
  }
  assertUsable(role)
  return role
}

export function setUpStatements({ name, exists, user }: ScopedRole): string[] {
  const grant = `grant ${quoteIdentifier(name)} to ${quoteIdentifier(user)}`
  return exists ? [grant] : [`create role ${quoteIdentifier(name)} nologin`, grant]
}
