import { sql } from 'kysely'
import pg from 'pg'
import { isPlainRead } from '../../src/dialect/plain-read.js'
import { bothLocks, run } from '../support/database.js'
import { collect, stateOf, until } from '../support/lock-two.js'
import { startProxy } from '../support/proxy.js'
import { acme, rival } from '../support/schema.js'
import { hold, idsIn, outcomeOf, times, untilBlocked } from './world.js'

const [ACME, RIVAL, ALL] = [
  [1, 2, 3],
  [4, 5],
  [1, 2, 3, 4, 5],
]

export async function testPipelining(t, { owner, connect, url }) {
  const proxy = await startProxy(t, url)

  /** `inFlight` is the most queries that were on one connection at once since it was last asked. */
  function open({ max = 1, ...options } = {}, poolOptions = {}) {
    let most = 0
    class Client extends pg.Client {
      #running = 0
      query(...given) {
        if (this.#running === 0)
          this.once('drain', () => {
            this.#running = 0
          })
        most = Math.max(most, ++this.#running)
        return super.query(...given)
      }
    }
    const pool = new pg.Pool({ connectionString: proxy.url, max, Client, ...poolOptions })
    const kysely = connect({ pool, ...options })
    async function inFlight(work) {
      most = 0
      await work()
      return most
    }
    /** Whether a read counts as quick depends on the clock, so this goes on until it does. */
    const warm = (read) => until(async () => (await inFlight(() => times(max + 8, read))) > 3)
    return { pool, kysely, db: bothLocks(kysely), inFlight, warm }
  }

  await t.test('reads that share a connection keep their own scope and outcome', async (t) => {
    const { kysely, db, warm } = open()
    // Raw text, so that only each one's settings can have narrowed it.
    const read = async (handle, by = 1) =>
      (await sql`select id / ${by} as id from posts order by 1`.execute(handle)).rows.map(
        ({ id }) => id,
      )
    const cases = [
      [() => read(db.for(acme)), ACME],
      [() => read(kysely), ALL],
      [() => read(db.for(rival), 0), '22012'],
      [() => read(db.for(rival)), RIVAL],
      [() => read(db.for(acme), 'x'), '22P02'],
    ]
    await warm(() => read(db.for(acme)))
    const outcomes = await times(100, (n) => outcomeOf(cases[n % cases.length][0]()))
    t.same(outcomes, await times(100, (n) => cases[n % cases.length][1]))
    t.same(await stateOf(kysely), { role: 'app', org: '' })
    t.equal(
      (await collect(db.for(acme).selectFrom('posts').select('id').stream(1))).length,
      3,
      'a cursor follows',
    )
  })

  await t.test('only plain reads share, and only when the pool is used up', async (t) => {
    const { db, inFlight, warm } = open()
    const posts = db.for(acme).selectFrom('posts').select('id')
    await warm(() => posts.execute())
    const others = {
      'a locking read': () => posts.forShare().execute(),
      'an unknown function': () => posts.select(sql`pg_sleep(0)`.as('x')).execute(),
      'a write': () => db.for(acme).updateTable('posts').set({ score: 1 }).execute(),
      'a slow read': () =>
        sql`select count(*) from posts, unnest(array[${1}::int]), slow`.execute(
          db.unscoped('test'),
        ),
      'a transaction': () => db.for(acme).transaction().execute(idsIn),
    }
    await run(owner, 'create view slow as select 1 from pg_sleep(0.025)')
    for (const [name, work] of Object.entries(others)) {
      await times(8, work)
      t.equal(await inFlight(() => times(8, work)), 1, name)
    }
    const roomy = open({ max: 4 })
    await roomy.warm(() => idsIn(roomy.db.for(acme)))
    await until(() => roomy.pool.idleCount === 4)
    t.equal(
      await roomy.inFlight(() => times(4, () => idsIn(roomy.db.for(acme)))),
      1,
      'a pool with room',
    )
    const hooked = open({ onReserveConnection: async () => {} })
    await times(20, () => idsIn(hooked.db.for(acme)))
    t.equal(
      await hooked.inFlight(() => times(8, () => idsIn(hooked.db.for(acme)))),
      1,
      'a hook on reserving',
    )
  })

  await t.test('what counts as a plain read', async (t) => {
    for (const text of [
      'select "update" from "insert" where "a" in ($1, $2) and b = \'delete(\'',
      'with a as (select count(*) from b) select coalesce(lower(c), $1) from a',
    ])
      t.ok(isPlainRead(text), text)
    for (const text of [
      'select * from a for no key update',
      'select * from a for key share',
      'with a as (delete from b returning *) select * from a',
      'select * into b from a',
      'select nextval($1)',
      'select app.lower(a)',
      'select "lower" (a)',
      'select nextval/**/($1)',
      "select E'\\'', nextval('a')",
      "select $$'$$, nextval($1), $$'$$",
      'select 1; select 2',
      'call a()',
    ])
      t.notOk(isPlainRead(text), text)
  })

  /** Sends reads of posts behind one of comments, which then meets a lock. */
  async function stall(t, { db, kysely, inFlight, warm }) {
    const [first, next] = [() => idsIn(db.for(acme), 'comments'), () => idsIn(db.for(rival))]
    const giveBack = await hold(t, kysely, 'select')
    const locker = connect({ stock: true })
    for (;;) {
      await warm(first)
      await warm(next)
      const unlock = await hold(t, locker, 'lock table comments')
      let [blocked, behind] = []
      const sent = await inFlight(async () => {
        blocked = outcomeOf(first())
        await new Promise(setImmediate)
        behind = times(5, next)
        await untilBlocked(owner, 1)
      })
      if (sent === 6) return { blocked, behind, giveBack, unlock }
      // A pause of the machine has kept them from sharing.
      await unlock()
      await Promise.all([blocked, behind])
    }
  }

  await t.test('reads behind one that is held up run elsewhere', async (t) => {
    const { blocked, behind, giveBack, unlock } = await stall(t, open({ max: 2 }))
    await giveBack()
    t.same(await behind, Array(5).fill(RIVAL), 'while the lock is still held')
    await unlock()
    t.same(await blocked, [11, 12, 13])
  })

  await t.test(
    "one's lost connection, cancel or time-out does not fail its neighbours",
    async (t) => {
      const endings = {
        '57P01': 'pg_terminate_backend(pid)',
        57014: 'pg_cancel_backend(pid)',
        'Query read timeout': 'pid',
      }
      for (const [code, call] of Object.entries(endings)) {
        const { blocked, behind, giveBack, unlock } = await stall(
          t,
          open({ max: 2 }, { query_timeout: 1500 }),
        )
        await run(
          owner,
          `select ${call} from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
        )
        t.same([await blocked, await behind], [code, Array(5).fill(RIVAL)], code)
        await untilBlocked(owner, 0)
        await Promise.all([giveBack(), unlock()])
      }
    },
  )

  await t.test('a pipeline that times out leaves nothing waiting in Postgres', async (t) => {
    const { db, warm } = open({}, { query_timeout: 500, connectionTimeoutMillis: 1000 })
    const read = () => idsIn(db.for(acme), 'comments')
    await warm(read)
    await hold(t, connect({ stock: true }), 'lock table comments')
    t.notOk((await times(20, () => outcomeOf(read()))).some(Array.isArray))
    await t.resolves(untilBlocked(owner, 0))
  })

  await t.test('a stand-in for a pool, without its counts, shares nothing', async (t) => {
    const real = new pg.Pool({ connectionString: url, max: 1 })
    const kysely = connect({
      pool: { connect: () => real.connect(), end: () => real.end(), on() {} },
    })
    for (const _ of [1, 2]) t.same(await times(10, () => idsIn(kysely)), Array(10).fill(ALL))
  })

  await t.test(
    'writes get their turn beside reads that never stop, and migrations fail none',
    async (t) => {
      for (const fairness of [false, true]) {
        const { db, pool, warm } = open({ max: 3, fairness })
        const read = async (scope) =>
          (await db.for(scope).selectFrom('posts').selectAll().orderBy('id').execute()).map(
            ({ id }) => id,
          )
        await warm(() => read(acme))
        const seen = new Set()
        let isOver = false
        const readers = times(24, async (n) => {
          while (!isOver) seen.add(`${n % 2} ${await outcomeOf(read(n % 2 ? rival : acme))}`)
        })
        for (let round = 0; round < 10; round++) {
          await db.for(acme).updateTable('posts').set({ score: round }).execute()
          await pool.query('select')
          await run(owner, 'alter table posts add extra int')
          await read(acme)
          await run(owner, 'alter table posts drop extra')
        }
        isOver = true
        await readers
        t.same([...seen].sort(), [`0 ${ACME}`, `1 ${RIVAL}`], `fairness: ${fairness}`)
        await until(() => pool.idleCount === pool.totalCount)
      }
    },
  )
}
