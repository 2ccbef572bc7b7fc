// Spreads the tables over a Citus cluster. Run it again after each db:migrate.
import { distributeTables, scopeDatabase } from '@fastify-scopes/kysely'
import { Kysely, PostgresDialect } from 'kysely'
import config from '../scopes.config.js'
import { createPool } from '../src/db/connection.js'
import { pendingMigrations } from '../src/db/migrate.js'
import { type Database, tables } from '../src/db/tables.js'
import { withDatabase } from './with-database.js'

await withDatabase(async (url) => {
  const flags = process.argv.slice(2).filter((flag) => flag !== '--')
  const unknown = flags.find((flag) => flag !== '--dry-run')
  if (unknown)
    throw new Error(`db:distribute does not know ${unknown}. Its one option is --dry-run.`)
  const pending = await pendingMigrations(url)
  if (pending.length > 0) throw new Error(`Run db:migrate first. Pending: ${pending.join(', ')}`)

  // Copying a table takes longer than the app's own pool would wait.
  const kysely = new Kysely<Database>({ dialect: new PostgresDialect({ pool: createPool(url) }) })
  try {
    const db = scopeDatabase(kysely, { scopes: config.scopes, tables })
    const steps = await distributeTables(db, { dryRun: flags.includes('--dry-run') })
    console.log(steps.map((step) => `${step};`).join('\n') || '-- Nothing to distribute')
  } finally {
    await kysely.destroy()
  }
})
