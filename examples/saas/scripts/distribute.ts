// Spreads the tables over a Citus cluster. There it takes the place of db:migrate.
import { distributeTables, scopeDatabase } from '@fastify-scopes/kysely'
import { Kysely, PostgresDialect } from 'kysely'
import config from '../scopes.config.js'
import { createPool } from '../src/db/connection.js'
import { migrate, pendingMigrations } from '../src/db/migrate.js'
import { type Database, tables } from '../src/db/tables.js'
import { withDatabase } from './with-database.js'

const flags = process.argv.slice(2).filter((flag) => flag !== '--')
const unknown = flags.find((flag) => flag !== '--dry-run')
if (unknown !== undefined) {
  console.error(`db:distribute does not know ${unknown}. Its one option is --dry-run.`)
  process.exit(2)
}

await withDatabase(async (url) => {
  if (flags.includes('--dry-run')) {
    const pending = await pendingMigrations(url)
    if (pending.length > 0) console.log(`-- Pending, and left out below: ${pending.join(', ')}`)
    await distribute(url, true)
    return
  }
  for (;;) {
    const pending = await pendingMigrations(url)
    // A migration fails if it gives a distributed table a key to one that is not distributed yet.
    const failure = await migrate(url).then(
      () => null,
      (error: unknown) => error,
    )
    const left = await pendingMigrations(url)
    for (const name of pending) if (!left.includes(name)) console.log(`-- Applied ${name}`)
    if (!failure) break
    if (!(await distribute(url, false).catch(() => false))) throw failure
  }
  await distribute(url, false)
})

/** Prints the steps, and says whether there were any. */
async function distribute(url: string, dryRun: boolean): Promise<boolean> {
  // Copying a table takes longer than the app's own pool would wait.
  const kysely = new Kysely<Database>({ dialect: new PostgresDialect({ pool: createPool(url) }) })
  const db = scopeDatabase(kysely, { scopes: config.scopes, tables })
  const steps = await distributeTables(db, { dryRun }).finally(() => kysely.destroy())
  console.log(steps.map((step) => `${step};`).join('\n') || '-- Nothing to distribute')
  return steps.length > 0
}
