import { ScopedPostgresDialect } from '@fastify-scopes/kysely'
import { Kysely } from 'kysely'
import pg from 'pg'
import { live } from './live.js'
import type { Database } from './tables.js'

/** A database that has vanished says nothing, so a query that waits this long is an outage. */
const QUERY_TIMEOUT_MS = 10_000

let pool: pg.Pool | undefined

/** The one pool of this process. It is made on first use, so importing connects to nothing. */
export function getPool(): pg.Pool {
  pool ??= createPool(process.env.DATABASE_URL?.trim(), { query_timeout: QUERY_TIMEOUT_MS })
  return pool
}

export function createPool(url: string | undefined, options: pg.PoolConfig = {}): pg.Pool {
  if (!url) throw new Error('DATABASE_URL is not set.')
  const created = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    ...options,
  })
  // A connection that fails, idle or in use, is replaced, but ends the process unless someone listens.
  return created.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
}

/** Closes the pool and the connections of `live` for good. */
export async function disconnect(): Promise<void> {
  if (pool && !pool.ending) await pool.end()
  await live.close()
}

/** Sees every row. Query through `db` of ./index.ts instead. */
export const kysely = new Kysely<Database>({
  // With `fairness`, one tenant's slow queries cannot take every connection, or last without end.
  dialect: new ScopedPostgresDialect({ pool: async () => getPool(), fairness: true }),
})
