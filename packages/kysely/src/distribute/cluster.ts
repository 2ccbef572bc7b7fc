import { CompiledQuery } from 'kysely'
import type { RunQuery } from '../dialect/settings.js'
import { CannotDistributeError } from '../errors.js'

/** Where Citus keeps a table. A managed one is on the coordinator alone, with working keys to reference tables. */
export type Placement =
  | { readonly kind: 'reference' | 'managed' }
  | { readonly kind: 'distributed'; readonly column: string }

/** What Citus's catalogue says, and what is set up for it. Tables go by oid. */
export interface Cluster {
  /** Quoted. */
  readonly database: string
  readonly placements: Readonly<Record<string, Placement>>
  /** The database's own, as `name=value`. */
  readonly settings: readonly string[]
  readonly roleLogsIn: boolean
  readonly hasToChar: boolean
  readonly allowsTriggers: boolean
  readonly triggers: readonly { readonly table: string; readonly name: string }[]
}

const CLUSTER = `
  select json_build_object(
    'database', quote_ident(current_database()),
    'placements', (select coalesce(json_object_agg(logicalrelid::oid, json_build_object(
        'kind', case when partmethod <> 'n' then 'distributed' when repmodel = 't' then 'reference' else 'managed' end,
        'column', case when partmethod <> 'n' then column_to_column_name(logicalrelid, partkey) end)), '{}')
      from pg_dist_partition),
    'settings', array(select unnest(setconfig) from pg_db_role_setting
      where setrole = 0 and setdatabase = (select oid from pg_database where datname = current_database())),
    'roleLogsIn', (select rolcanlogin from pg_roles where rolname = $1),
    'hasToChar', to_regprocedure('to_char(timestamp, name)') is not null,
    'allowsTriggers', current_setting('citus.enable_unsafe_triggers')::boolean,
    'triggers', array(select json_build_object('table', tgrelid, 'name', tgname)
      from pg_trigger where not tgisinternal and tgparentid = 0 order by tgname)
  )::text as cluster`

export async function readCluster(run: RunQuery, role: string): Promise<Cluster> {
  const installed = await run(CompiledQuery.raw("select from pg_extension where extname = 'citus'"))
  if (installed.length === 0) {
    throw new CannotDistributeError(
      'This database does not have the citus extension. Connect to the coordinator of a Citus cluster.',
    )
  }
  const [row] = await run<{ cluster: string }>(CompiledQuery.raw(CLUSTER, [role]))
  return JSON.parse((row as { cluster: string }).cluster)
}
