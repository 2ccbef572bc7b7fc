import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import pg from 'pg'
import { ScopedPostgresDialect } from '../../src/index.js'
import { bothLocks, lockOne, run } from '../support/database.js'
import { collect } from '../support/lock-two.js'
import { acme } from '../support/schema.js'

export async function testLimits(t, { owner, connect, url }) {
  await t.test('what fits without a scope fits with one', async (t) => {
    const rows = (length) =>
      Array.from({ length }, (_, n) => ({ id: n + 100, title: `$${n}`, org_id: 1 }))
    const full = rows(65_535).map(({ id }) => ({ id }))
    const scope = { ...acme, user: { id: "'\\" } }
    for (const db of [lockOne(connect({ stock: true })), bothLocks(connect())]) {
      const own = db.for(scope)
      await own.insertInto('drafts').values(full).execute()
      await own.insertInto('drafts').values(rows(20_000)).execute()
      t.same(
        await run(
          owner,
          `with gone as (delete from drafts where id >= 100 returning *)
            select org_id, author_id, count(*)::int, count(*) filter (where title = '$' || id - 100)::int as titled
            from gone group by 1, 2`,
        ),
        [{ org_id: 1, author_id: "'\\", count: 85_535, titled: 20_000 }],
      )
      await t.rejects(
        own
          .insertInto('drafts')
          .values([...full, { id: 0 }])
          .execute(),
        {
          code: 'FST_SCOPES_TOO_MANY_PARAMETERS',
          message: /65536 parameters/,
        },
      )
    }
    await t.rejects(connect().insertInto('drafts').values(rows(30_000)).execute(), {
      code: 'FST_SCOPES_TOO_MANY_PARAMETERS',
    })
  })

  await t.test('query_timeout limits each read of a stream, not the reader', async (t) => {
    const clients = []
    const onConnect = (client) => clients.push(client)
    const kysely = connect({ pool: new pg.Pool({ connectionString: url, max: 1, onConnect }) })
    const own = bothLocks(kysely).for(acme)
    const numbers = (handle, value = sql`n`) =>
      handle.selectFrom(sql`generate_series(1, 1000)`.as('n')).select(value.as('n')).stream(100)
    await collect(numbers(own))
    clients[0].connectionParameters.query_timeout = 1000
    let count = 0
    for await (const { n } of numbers(own)) {
      if (n === 250) await sleep(1200)
      count++
    }
    t.equal(count, 1000)
    const stalling = sql`case when n = 250 then pg_sleep(5)::text end`
    await t.rejects(collect(numbers(own, stalling)), { message: /timeout/ })
    t.equal((await collect(numbers(kysely))).length, 1000, 'the pool replaces the connection')
  })

  await t.test('a client that is not the JavaScript one', async (t) => {
    const refusal = { code: 'FST_SCOPES_DATABASE_OPTION', message: /pg\.native/ }
    // All that tells `pg.native`'s client apart, which needs libpq and a compiler to install.
    class Native {
      _hasActiveQuery() {}
    }
    t.throws(() => new ScopedPostgresDialect({ pool: new pg.Pool({ Client: Native }) }), refusal)
    const pool = { on() {}, end() {}, connect: async () => ({ release() {} }) }
    await t.rejects(run(connect({ pool: async () => pool }), 'select'), refusal)
  })
}
