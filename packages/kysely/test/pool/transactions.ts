import { sql } from 'kysely'
import pg from 'pg'
import { protectTable, ScopedPostgresDialect } from '../../src/index.js'
import { bothLocks, run } from '../support/database.js'
import { BY_ORG, rawIds, secure, stateOf } from '../support/lock-two.js'
import { acme } from '../support/schema.js'
import { idsIn, outcomeOf, times } from './world.js'

export async function testTransactions(t, { owner, connect, url }) {
  await t.test('reads are prepared, and a migration fails no transaction', async (t) => {
    for (const table of ['firsts', 'seconds']) {
      await run(owner, `create table ${table} as select 1 as id, 1 as org_id`)
      await protectTable(owner, table, BY_ORG)
    }
    const kysely = connect({ max: 1 })
    const own = secure(kysely, { firsts: BY_ORG, seconds: BY_ORG, post_tags: BY_ORG }).for(acme)
    const read = (trx, table) =>
      trx.selectFrom(table).selectAll().where('id', '=', 1).executeTakeFirst()
    const work = (between = async () => {}) =>
      own.transaction().execute(async (trx) => {
        const first = await read(trx, 'firsts')
        await trx.insertInto('post_tags').values({ tag_name: 'kept' }).execute()
        await between()
        return [first, await read(trx, 'seconds'), await read(trx, 'seconds'), await stateOf(trx)]
      })
    for (let round = 0; round < 8; round++) await work()
    const prepared = await run(
      kysely,
      `select (generic_plans + custom_plans)::int as runs from pg_prepared_statements
        where statement ~ '^select . from "(firsts|seconds)"' order by statement`,
    )
    t.same(prepared, [{ runs: 8 }, { runs: 16 }])

    await run(owner, 'alter table firsts add a int')
    const [withA, withB] = [
      { id: 1, org_id: 1, a: null },
      { id: 1, org_id: 1, b: null },
    ]
    const expected = [withA, withB, withB, { role: 'app_scoped', org: '1' }]
    t.strictSame(await work(() => run(owner, 'alter table seconds add b int')), expected)
    await work()
    await run(kysely, 'deallocate all')
    t.strictSame(await work(), expected, 'nor do statements that are gone')
    t.same(
      await run(owner, "select count(*)::int from post_tags where tag_name = 'kept'"),
      [{ count: 11 }],
      'each write is made once',
    )

    await kysely.transaction().execute(async (trx) => {
      await read(trx, 'seconds')
      await trx.schema.alterTable('seconds').dropColumn('b').execute()
      t.strictSame(await read(trx, 'seconds'), { id: 1, org_id: 1 }, "nor the transaction's own")
    })
  })

  await t.test('a read that has worked in a transaction may meet a wider value', async (t) => {
    await run(owner, 'create table narrow as select 1 as id')
    const kysely = connect({ max: 1 })
    const work = () =>
      kysely.transaction().execute(async (trx) => {
        const find = (id) =>
          trx.selectFrom('narrow').select(sql`1`.as('one')).where('id', '=', id).execute()
        return [await find(1), await find(2 ** 40)].map(({ length }) => length)
      })
    t.equal(await outcomeOf(work()), '22003')
    await kysely.selectFrom('narrow').select(sql`1`.as('one')).where('id', '=', 1).execute()
    await run(owner, 'alter table narrow alter id type bigint')
    t.same(await work(), [1, 0])
  })

  for (const fairness of [false, true]) {
    // Kysely 0.28.8 and 0.29.0 do this when a transaction's callback throws beside a running query.
    await t.test(
      `a rollback and a release wait for the statement before them (fairness: ${fairness})`,
      async (t) => {
        const pool = new pg.Pool({ connectionString: url, max: 1 })
        const driver = new ScopedPostgresDialect({ pool, fairness }).createDriver()
        await driver.init()
        const insert = bothLocks(connect())
          .for(acme)
          .insertInto('posts')
          .values({ id: 71 })
          .compile()
        const connection = await driver.acquireConnection()
        await driver.beginTransaction(connection, {})
        const running = connection.executeQuery(insert)
        const rolledBack = driver.rollbackTransaction(connection)
        await t.rejects(connection.executeQuery(insert), { code: 'FST_SCOPES_TRANSACTION_ENDED' })
        await rolledBack
        await driver.releaseConnection(connection)
        t.equal((await running).numAffectedRows, 1n)
        await t.rejects(connection.executeQuery(insert), { code: 'FST_SCOPES_TRANSACTION_ENDED' })
        t.same(await rawIds(owner), [1, 2, 3, 4, 5])
        await driver.destroy()
      },
    )

    await t.test(`destroy waits for work that has begun (fairness: ${fairness})`, async (t) => {
      const kysely = connect({ fairness })
      let destroyed: Promise<void>
      const ids = await kysely.transaction().execute(async (trx) => {
        destroyed = kysely.destroy()
        await new Promise(setImmediate)
        return idsIn(trx)
      })
      t.equal(ids.length, 5)
      await destroyed
    })

    const kysely = connect({ max: 1, fairness })
    const own = bothLocks(kysely).for(acme)
    const add = (trx) => trx.insertInto('posts').values({ id: 70 }).execute()

    await t.test(
      `a statement that fails aborts its transaction (fairness: ${fairness})`,
      async (t) => {
        const failing = {
          42703: (trx) => sql`select missing, ${1}::int from posts`.execute(trx),
          22012: (trx) => sql`select id / ${0} from posts`.execute(trx),
        }
        for (const [code, fail] of Object.entries(failing)) {
          for (const before of [async () => {}, idsIn]) {
            const trx = await own.startTransaction().execute()
            await before(trx)
            t.same([await outcomeOf(fail(trx)), await outcomeOf(add(trx))], [code, '25P02'])
            await trx.rollback().execute()
          }
        }
      },
    )

    await t.test(`nothing runs after a begin that failed (fairness: ${fairness})`, async (t) => {
      for (const first of [add, (trx) => run(trx, 'select')]) {
        // Kysely knows this level, and Postgres does not.
        const work = kysely
          .transaction()
          .setIsolationLevel('snapshot')
          .execute(async (trx) => {
            await first(trx).catch(() => {})
            await add(bothLocks(trx).for(acme)).catch(() => {})
          })
        await t.rejects(work, { code: '42601' })
        t.same(await rawIds(own), [1, 2, 3])
      }
    })

    await t.test(
      `a transaction without statements leaves nothing (fairness: ${fairness})`,
      async (t) => {
        t.equal(await own.transaction().execute(async () => 'done'), 'done')
        await t.rejects(
          own.transaction().execute(() => Promise.reject(new RangeError())),
          RangeError,
        )
        await own.transaction().execute(async (trx) => {
          await t.rejects(sql`select ${{ big: 1n }}`.execute(trx), TypeError)
          const ids = await times(
            2,
            async () => (await sql`select txid_current() as id`.execute(trx)).rows[0].id,
          )
          t.equal(ids[0], ids[1], 'one that was never sent leaves the begin for the next')
        })
      },
    )
  }
}
