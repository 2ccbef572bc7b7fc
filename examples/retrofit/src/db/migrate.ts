import { Kysely, PostgresDialect } from 'kysely'
import { Migrator } from 'kysely/migration'
import pg from 'pg'
import * as createTables from './migrations/001-create-tables.js'
import * as protectTables from './migrations/002-protect-tables.js'
import * as createComments from './migrations/003-create-comments.js'
import * as protectAll from './migrations/004-protect_tables.js'

const migrations = {
  '001-create-tables': createTables,
  '002-protect-tables': protectTables,
  '003-create-comments': createComments,
  '004-protect_tables': protectAll,
}

export async function migrate(url: string): Promise<void> {
  const pool = new pg.Pool({ connectionString: url })
  const db = new Kysely<unknown>({ dialect: new PostgresDialect({ pool }) })
  try {
    const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } })
    const { error } = await migrator.migrateToLatest()
    if (error) throw error
  } finally {
    await db.destroy()
  }
}
