import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { startPgBouncer } from '../../../kysely/test/support/pgbouncer.js'
import { EXAMPLE } from '../../saas/generate.js'
import { Instance } from './instance.js'
import { query } from './postgres.js'
import { until } from './until.js'

const MIGRATIONS = readdirSync(join(EXAMPLE, 'src/db/migrations')).map((file) => file.slice(0, -3))

/** With all its server connections open, so that a client's next transaction gets another. */
export async function startPooler(t, databaseUrl: string): Promise<string> {
  const size = 6
  const url = await startPgBouncer(t, databaseUrl, size)
  const clients = Array.from({ length: size }, () => new pg.Client(url))
  for (const client of clients) await (await client.connect()).query('begin')
  for (const client of clients) await client.query('commit').then(() => client.end())
  return url
}

/** Whoever lacks the lock goes on asking for it, in one short transaction after another. */
const IS_ASKING = `select from pg_stat_activity where datname = current_database() and query = 'commit'
  and state_change > (select waitstart + '300 ms' from pg_locks where not granted)`

/** Starts instances, and holds the first at its first change to the database until `release`. */
async function startHeld(t, url: string, count: number) {
  const gate = new pg.Client(url)
  await gate.connect()
  await gate.query('begin; create table kysely_migration ()')
  const instances = Array.from({ length: count }, () => new Instance(t, url))
  const waiting = async () => (await gate.query('select from pg_locks where not granted')).rowCount
  await until('one is about to migrate', async () => (await waiting()) === 1)
  if (count > 1)
    await until('the other waits', async () => (await query(url, IS_ASKING)).length > 0)
  return { instances, release: () => gate.end() }
}

/** Returns the two instances, which run until `t` ends. */
export async function migrateAtOnce(t, url: string) {
  const role = `${new URL(url).username}_scoped`
  const findRole = () => query(url, `select from pg_roles where rolname = '${role}'`)
  t.same(await findRole(), [], 'the scoped role is yet to be made')

  const { instances, release } = await startHeld(t, url, 2)
  await release()
  for (const instance of instances) await instance.listening()

  const applied = instances.flatMap(({ log }) => log.match(/(?<=Applied )\w+/g) ?? [])
  t.same(applied.sort(), MIGRATIONS, 'each migration is applied once')
  t.equal((await findRole()).length, 1)
  t.same(
    await query(url, "select from pg_locks where locktype = 'advisory'"),
    [],
    'no lock is left',
  )
  return instances
}

export async function checkLostMigration(t, url: string) {
  const { instances, release } = await startHeld(t, url, 1)
  await query(url, 'select pg_terminate_backend(pid) from pg_locks where not granted')
  t.equal(await instances[0].ended, 1)
  t.match(instances[0].log, /^Cannot start\. The database is out of reach/m)
  await release()
}
