import { createTestDatabase } from '@fastify-scopes/testing'
import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'
import Cursor from 'pg-cursor'
import { ScopedPostgresDialect, scopeDatabase } from '../../src/index.js'
import { protectAll, SCHEMA, SEED, SNAPSHOT, scopes, tables } from './schema.js'

/** A database for one test. Whatever `connect` opens is closed before it is dropped. */
export async function emptyDatabase(t) {
  const database = await createTestDatabase({ url: false })
  const opened = []
  t.teardown(async () => {
    await Promise.all(opened.map((kysely) => kysely.destroy()))
    await database.drop()
  })
  const connect = ({ url = database.url, stock, plugins, max = 2, log, ...options } = {}) => {
    const pool = new pg.Pool({ connectionString: url, max })
    const Dialect = stock ? PostgresDialect : ScopedPostgresDialect
    if (stock) pool.on('error', () => {})
    const dialect = new Dialect({ pool, cursor: Cursor, ...options })
    const kysely = new Kysely({ dialect, plugins, log })
    opened.push(kysely)
    return kysely
  }
  return { ...database, connect }
}

export async function seededDatabase(t, { protect = true } = {}) {
  const database = await emptyDatabase(t)
  const owner = database.connect({ stock: true, max: 1 })
  await run(owner, `set synchronous_commit = off; ${SCHEMA}; ${SEED}`)
  if (protect) await protectAll(owner)
  return { ...database, owner }
}

export const lockOne = (kysely) => scopeDatabase(kysely, { scopes, tables })
export const bothLocks = (kysely) =>
  scopeDatabase(kysely, { scopes, tables, rowLevelSecurity: true })

export async function run(kysely, text) {
  return (await sql.raw(text).execute(kysely)).rows
}

export async function snapshot(kysely) {
  const rows = await run(kysely, SNAPSHOT)
  const part = (own) => rows.flatMap((it) => (it.own === own ? it.row : [])).sort()
  return { own: part(true), foreign: part(false) }
}

export async function majorVersion(kysely) {
  const [{ server_version_num: number }] = await run(kysely, 'show server_version_num')
  return Math.floor(number / 10_000)
}
