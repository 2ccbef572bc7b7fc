import { Kysely, sql } from 'kysely'
import pg from 'pg'
import { ScopedPostgresDialect } from '../../src/index.js'
import { bothLocks, run } from '../support/database.js'
import { BY_ORG, secure, until } from '../support/lock-two.js'
import { acme, rival } from '../support/schema.js'
import { hold, idsIn, outcomeOf, times, untilBlocked } from './world.js'

const CAN_ABORT = '$pickTables' in Kysely.prototype

export async function testFairness(t, { owner, connect, url }) {
  function open(fairness, poolOptions = {}) {
    const pool = new pg.Pool({ connectionString: url, max: 10, ...poolOptions })
    const kysely = connect({ pool, fairness })
    return { pool, kysely, db: bothLocks(kysely) }
  }
  const lockRows = (t) => hold(t, connect({ stock: true }), 'select from posts for update')
  const touch = (handle) =>
    handle
      .updateTable('posts')
      .set({ score: 1 })
      .where('id', 'in', [1, 4])
      .execute()
      .then(() => 'done')
  const member = (n) => ({ ...acme, user: { id: `u${n}` } })
  const PATIENT = { lockTimeout: 0, statementTimeout: 0 }

  for (const [name, write] of Object.entries({
    statements: (db, scope) => touch(db.for(scope)),
    transactions: (db, scope) => db.for(scope).transaction().execute(touch),
    'nested transactions': (db, scope) =>
      db.transaction((outer) => outer.transaction((tx) => touch(tx.for(scope)))),
  })) {
    await t.test(`a tenant whose ${name} wait on a lock leaves room for others`, async (t) => {
      const { db, pool, kysely } = open(PATIENT)
      const unlock = await lockRows(t)
      const refusals = []
      const flood = times(30, (n) =>
        write(db, member(n)).catch((error) => void refusals.push(error)),
      )
      await until(() => refusals.length === 22)
      await untilBlocked(owner, 8)
      t.match(refusals[0], {
        code: 'FST_SCOPES_BUSY',
        statusCode: 429,
        headers: { 'retry-after': '1' },
      })

      t.same(await times(20, () => idsIn(db.for(rival))), Array(20).fill([4, 5]))
      t.equal((await idsIn(kysely)).length, 5, 'a log-in')
      await t.resolves(pool.query('select'), 'a health check')
      await unlock()
      t.equal((await flood).filter((it) => it === 'done').length, 8)
    })
  }

  await t.test('two such tenants leave room too, and take turns', async (t) => {
    const { db } = open({ ...PATIENT, maxWait: 60_000 })
    const unlock = await lockRows(t)
    const first = times(30, () => outcomeOf(touch(db.for(acme))))
    await untilBlocked(owner, 8)
    const second = times(30, () => outcomeOf(touch(db.for(rival))))
    await untilBlocked(owner, 9)
    t.same(await idsIn(db.for({ organization: { id: 3 } })), [])
    await unlock()
    const order = []
    await Promise.all([first, second])
    const note = (scope) => touch(db.for(scope)).then(() => order.push(scope.organization.id))
    await Promise.all([times(300, () => note(acme)), times(10, () => note(rival))])
    t.ok(order.lastIndexOf(2) < 250, 'a short queue does not wait behind a long one')
  })

  await t.test(
    "reads that are slow for one tenant alone do not take over others' connections",
    async (t) => {
      await run(
        owner,
        `create view gate as select pg_advisory_xact_lock_shared(current_setting('fastify_scopes.organization')::int)::text;
      grant select on gate to app_scoped`,
      )
      const { kysely } = open({ ...PATIENT, maxWait: 60_000 })
      const db = secure(kysely, { posts: BY_ORG, gate: 'shared' })
      const read = (id) => db.for({ organization: { id } }).selectFrom('gate').selectAll().execute()
      const others = () => times(40, (n) => read(10 + n))
      for (let round = 0; round < 5; round++) await others()
      const unlock = await hold(t, connect({ stock: true }), 'select pg_advisory_xact_lock(1)')
      const slow = []
      let served = 0
      for (let round = 0; round < 30; round++) {
        const quick = others()
        await new Promise(setImmediate)
        slow.push(read(1))
        served += (await quick).length
      }
      t.equal(served, 1200, 'while the lock is held')
      await unlock()
      t.equal((await Promise.all(slow)).length, 30)
    },
  )

  await t.test('a burst that moves is served, however long it takes', async (t) => {
    const { db } = open({ maxWait: 1000 }, { max: 2 })
    const slow = () => sql`select pg_sleep(0.01), ${1}::int`.execute(db.for(acme))
    await t.resolves(times(150, slow))
  })

  await t.test("nobody waits longer than the pool's own limit", async (t) => {
    const { db, kysely } = open(true, { max: 1, connectionTimeoutMillis: 1000 })
    const giveBack = await hold(t, kysely, 'select')
    const error = {
      code: 'FST_SCOPES_NO_CONNECTION',
      statusCode: 503,
      headers: { 'retry-after': '1' },
    }
    const swallowing = db
      .for(acme)
      .transaction()
      .execute(async (trx) => {
        await t.rejects(touch(trx), error)
        await giveBack()
        await t.rejects(
          touch(trx),
          error,
          'the rest of a transaction does not run without its start',
        )
      })
    await t.rejects(swallowing, error)
    t.same(await idsIn(db.for(acme)), [1, 2, 3])
  })

  await t.test(
    'a query whose caller gave up while it waited is not run',
    { skip: !CAN_ABORT },
    async (t) => {
      const { db, kysely } = open(true, { max: 1 })
      const giveBack = await hold(t, kysely, 'select')
      const insert = db.for(acme).insertInto('posts').values({ id: 80 })
      await t.rejects(insert.execute({ signal: AbortSignal.timeout(20) }), { name: 'TimeoutError' })
      await giveBack()
      t.same(await idsIn(db.for(acme)), [1, 2, 3])
    },
  )

  await t.test('Postgres ends what lasts too long', async (t) => {
    const show = async ({ kysely }) =>
      (
        await run(
          kysely,
          "select setting::int from pg_settings where name ~ '^(statement|lock|idle_in_transaction_session)_timeout' order by name",
        )
      ).map(({ setting }) => setting)
    t.same(
      [await show(open(true)), await show(open(false))],
      [
        [60_000, 3000, 8000],
        [0, 0, 0],
      ],
    )
    await lockRows(t)
    t.equal(await outcomeOf(touch(open({ lockTimeout: 20 }).db.for(acme))), '55P03')
  })

  await t.test('a query that we stop waiting for is ended, with or without fairness', async (t) => {
    await lockRows(t)
    for (const fairness of [false, PATIENT]) {
      const { db, pool } = open(fairness, { max: 3, query_timeout: 500 })
      t.same(
        await times(6, () => outcomeOf(touch(db.for(acme)))).then((all) =>
          all.filter((it) => it === 'done'),
        ),
        [],
      )
      await until(() => pool.totalCount === 0)
      await t.resolves(untilBlocked(owner, 0), 'though the lock is still held')
    }
  })

  await t.test('options', async (t) => {
    const pool = new pg.Pool()
    for (const fairness of [
      'yes',
      null,
      1,
      { wait: 1 },
      { maxWait: -1 },
      { lockTimeout: '1s' },
      { lockTimeout: 2 ** 31 },
    ]) {
      t.throws(() => new ScopedPostgresDialect({ pool, fairness }), {
        code: 'FST_SCOPES_DATABASE_OPTION',
      })
    }
  })
}
