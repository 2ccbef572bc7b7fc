import { ScopedPostgresDialect, scopeDatabase } from '@fastify-scopes/kysely'
import { Kysely } from 'kysely'
import type pg from 'pg'
import config from '../scopes.config.js'
import { tables } from './table-rules.js'
import type { Tables } from './tables.js'

export type Database = ReturnType<typeof createDatabase>

/** The plain Kysely instance stays in here, so every query is `db.for` or `db.unscoped`. */
export function createDatabase(pool: pg.Pool) {
  const kysely = new Kysely<Tables>({ dialect: new ScopedPostgresDialect({ pool }) })
  return scopeDatabase(kysely, { scopes: config.scopes, tables, rowLevelSecurity: true })
}
