import { existsSync } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Kysely, PostgresAdapter, PostgresDialect, sql } from 'kysely'
import {
  FileMigrationProvider,
  type MigrationInfo,
  type MigrationResultSet,
  Migrator,
} from 'kysely/migration'
import { createPool } from './connection.js'

const migrationFolder = fileURLToPath(new URL('migrations', import.meta.url))
const files = new FileMigrationProvider({
  fs,
  path,
  migrationFolder,
  import: (file) => import(pathToFileURL(file).href),
})

/** Kysely's lock belongs to a session, so a pooler would keep it. `inTurn` takes another. */
class AdapterWithoutLock extends PostgresAdapter {
  override async acquireMigrationLock() {}
  override async releaseMigrationLock() {}
}

/**
 * Applies the pending migrations, and returns their names. Each has a transaction of its own,
 * unless it has `export const transaction = false`. Processes that migrate at once take turns.
 */
export function migrate(url: string): Promise<string[]> {
  return withDatabase(url, async (db) => {
    const applied: string[] = []
    // Asking first lets a release start on a database that a later one has already migrated.
    while ((await listPending(db)).length > 0) {
      applied.push(...(await inTurn(db, (trx) => step(db, trx, 'migrateUp'))))
    }
    return applied
  })
}

/** Undoes the migration that was applied last, and returns its name if there was one. */
export async function rollback(url: string): Promise<string | undefined> {
  const [name] = await withDatabase(url, (db) => inTurn(db, (trx) => step(db, trx, 'migrateDown')))
  return name
}

export function pendingMigrations(url: string): Promise<string[]> {
  return withDatabase(url, listPending)
}

async function withDatabase<Result>(url: string, use: (db: Kysely<unknown>) => Promise<Result>) {
  const dialect = new PostgresDialect({ pool: createPool(url) })
  dialect.createAdapter = () => new AdapterWithoutLock()
  const db = new Kysely<unknown>({ dialect })
  try {
    return await use(db)
  } finally {
    await db.destroy()
  }
}

/** It polls, since `create index concurrently` would wait for a statement that waits for the lock. */
async function inTurn(db: Kysely<unknown>, run: (trx: Kysely<unknown>) => Promise<string[]>) {
  const lock = sql<{ taken: boolean }>`
    select pg_try_advisory_xact_lock(hashtextextended('migrations', 0)) as taken`
  // At a stricter level, the transaction would keep a snapshot for such an index to wait for.
  const transaction = db.transaction().setIsolationLevel('read committed')
  for (;;) {
    const names = await transaction.execute(async (trx) =>
      (await lock.execute(trx)).rows[0]?.taken ? run(trx) : undefined,
    )
    if (names) return names
    await setTimeout(100)
  }
}

/** Runs one migration: in `trx`, which holds the lock, or else beside it. */
async function step(
  db: Kysely<unknown>,
  trx: Kysely<unknown>,
  direction: 'migrateUp' | 'migrateDown',
) {
  const all = await createMigrator(trx).getMigrations()
  const next = direction === 'migrateUp' ? all.find(isPending) : lastApplied(all)
  if (!next && direction === 'migrateUp') return []
  const isBeside = Object(next?.migration).transaction === false
  // Any statement without parameters also lets go of the snapshot of the one before.
  if (isBeside) await sql`set local idle_in_transaction_session_timeout = 0`.execute(trx)
  return namesOf(await createMigrator(isBeside ? db : trx)[direction]())
}

function createMigrator(db: Kysely<unknown>): Migrator {
  // Neither git nor the build keeps an empty folder.
  const getMigrations = async () => (existsSync(migrationFolder) ? files.getMigrations() : {})
  return new Migrator({
    db,
    provider: { getMigrations },
    // A merged branch may bring a migration that is older than the last one applied.
    allowUnorderedMigrations: true,
    disableTransactions: !db.isTransaction,
  })
}

async function listPending(db: Kysely<unknown>): Promise<string[]> {
  return (await createMigrator(db).getMigrations()).filter(isPending).map(({ name }) => name)
}

function isPending({ executedAt }: MigrationInfo): boolean {
  return !executedAt
}

function lastApplied(migrations: readonly MigrationInfo[]): MigrationInfo | undefined {
  const applied = migrations.filter((migration) => !isPending(migration))
  return applied.sort((a, b) => Number(a.executedAt) - Number(b.executedAt)).at(-1)
}

function namesOf({ error, results = [] }: MigrationResultSet): string[] {
  const failed = results.find(({ status }) => status === 'Error')
  if (failed) throw new Error(`${failed.migrationName} failed: ${error}`, { cause: error })
  if (error) throw error
  return results.filter(({ status }) => status === 'Success').map((result) => result.migrationName)
}
