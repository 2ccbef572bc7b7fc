import {
  ScopedPostgresDialect,
  type ScopedPostgresDialectConfig,
  scopeDatabase,
} from '@fastify-scopes/kysely'
import { Kysely, PostgresDialect, sql } from 'kysely'
import { type BenchDatabase, type Database, RECIPE_ROLE, TABLES } from './database.js'
import type { Workload } from './workloads.js'

export type Call = (tenant: number, id: number) => Promise<readonly unknown[]>

export interface Contender {
  readonly name: string
  /** Nothing, if it cannot scope this workload by itself. */
  prepare(workload: Workload): Call | undefined
}

export function stockKysely(database: BenchDatabase, role?: string): Kysely<Database> {
  return new Kysely({ dialect: new PostgresDialect({ pool: database.pool(role) }) })
}

function ourKysely(database: BenchDatabase): Kysely<Database> {
  return new Kysely({ dialect: new ScopedPostgresDialect({ pool: database.pool() }) })
}

export function byHand(database: BenchDatabase, dialect: 'stock' | 'our'): Contender {
  const kysely = dialect === 'stock' ? stockKysely(database) : ourKysely(database)
  return {
    name: `Hand-written WHERE, ${dialect} dialect`,
    prepare: (workload) => (tenant, id) => workload.byHand(kysely, tenant, id).execute(),
  }
}

/** Returns a function that gives a tenant's handle. */
export function handlesOn(
  config: ScopedPostgresDialectConfig,
  rowLevelSecurity = true,
): (tenant: number) => Kysely<Database> {
  const db = scopeDatabase(new Kysely<Database>({ dialect: new ScopedPostgresDialect(config) }), {
    scopes: { organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id' } },
    tables: TABLES,
    rowLevelSecurity,
  })
  return (id) => db.asKysely({ organization: { id } })
}

export function ours(database: BenchDatabase, rowLevelSecurity: boolean): Contender {
  const handleOf = handlesOn({ pool: database.pool() }, rowLevelSecurity)
  return {
    name: rowLevelSecurity ? 'Both locks' : 'The rewrite',
    prepare: (workload) => (tenant, id) => workload.scoped(handleOf(tenant), id).execute(),
  }
}

/** The ceiling: no query is built, and the text is compiled once. */
export function preparedPg(database: BenchDatabase): Contender {
  const pool = database.pool()
  const compiler = stockKysely(database)
  return {
    name: 'Prepared raw pg',
    prepare(workload: Workload): Call {
      const [TENANT, ID] = [-1, -2]
      const { sql: text, parameters } = workload.byHand(compiler, TENANT, ID).compile()
      return async (tenant, id) => {
        const values = parameters.map((it) => (it === TENANT ? tenant : it === ID ? id : it))
        return (await pool.query({ name: workload.name, text, values })).rows
      }
    },
  }
}

export function transactionRecipe(database: BenchDatabase): Contender {
  const kysely = stockKysely(database, RECIPE_ROLE)
  return {
    name: 'begin, set_config, commit',
    prepare: (workload) => (tenant, id) =>
      kysely.transaction().execute(async (trx) => {
        await sql`select set_config('app.org_id', ${String(tenant)}, true)`.execute(trx)
        return (
          workload.writes ? workload.byHand(trx, tenant, id) : workload.scoped(trx, id)
        ).execute()
      }),
  }
}
