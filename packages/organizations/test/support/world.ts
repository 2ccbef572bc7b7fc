import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { setImmediate } from 'node:timers/promises'
import { ScopedPostgresDialect } from '@fastify-scopes/kysely'
import { createOrganizations } from '@fastify-scopes/organizations'
import { createTestDatabase } from '@fastify-scopes/testing'
import { Kysely, sql } from 'kysely'
import pg from 'pg'
import { up } from './migration.js'

export async function createUsers(db, idType = 'uuid default gen_random_uuid()') {
  await sql`create table users (id ${sql.raw(idType)} primary key, email text not null unique)`.execute(
    db,
  )
}

/** A migrated database, and ways to fill it. Each organization has users of its own. */
export async function createWorld(
  t,
  migrate = (db) => createUsers(db).then(() => up(db)),
  options = {},
) {
  const { url, drop } = await createTestDatabase()
  const queries = []
  const pools = []
  t.teardown(async () => {
    await Promise.all(pools.map((pool) => pool.end()))
    await drop()
  })

  function connect(config = {}) {
    const pool = new pg.Pool({ connectionString: url, ...config }).on('error', () => {})
    pools.push(pool)
    const dialect = new ScopedPostgresDialect({ pool })
    return new Kysely({ dialect, log: ({ query }) => void queries.push(query.sql) })
  }

  const kysely = connect()
  await migrate(kysely)
  const organizations = createOrganizations({ kysely, ...options })

  const createUser = (email = `${randomUUID()}@example.com`) =>
    kysely
      .insertInto('users')
      .values({ email })
      .returning(['id', 'email'])
      .executeTakeFirstOrThrow()

  /** The scopes of a new organization's members: its first owner, then one for each role. */
  async function createTeam(...roles) {
    const user = await createUser()
    const input = { name: 'Acme', slug: `acme-${randomUUID()}` }
    const { organization } = await organizations.create({ user }, input)
    const scopes = [{ user, organization, role: 'owner' }]
    for (const role of roles) {
      const other = await createUser()
      await organizations.addMember(organization, other, role)
      scopes.push({ user: other, organization, role })
    }
    return scopes
  }

  const roleOf = async ({ user, organization }) =>
    (await organizations.findMembership(user, organization.slug))?.role

  /** Lets the calls go, in this order, once each has begun and is waiting for the organization. */
  async function race(organization, calls) {
    const gate = await kysely.startTransaction().execute()
    await sql`select from organizations where id = ${organization.id} for no key update`.execute(
      gate,
    )
    const outcomes = []
    let settled = 0
    for (const call of calls) {
      const outcome = call().then(
        () => 'done',
        (error) => error.code,
      )
      outcomes.push(outcome.finally(() => settled++))
      while (settled + (await countWaiting()) < outcomes.length) await setImmediate()
    }
    const early = settled
    await gate.commit().execute()
    assert.equal(early, 0, 'every call waits for its turn')
    return Promise.all(outcomes)
  }

  async function countWaiting() {
    const { rows } = await sql`select from pg_stat_activity
      where datname = current_database() and wait_event_type = 'Lock'`.execute(kysely)
    return rows.length
  }

  return {
    kysely,
    pool: pools[0],
    connect,
    queries,
    organizations,
    createUser,
    createTeam,
    roleOf,
    race,
  }
}

export const code = (name) => ({ code: `FST_SCOPES_ORGS_${name}` })
