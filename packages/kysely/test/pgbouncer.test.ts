import { sql } from 'kysely'
import pg from 'pg'
import t from 'tap'
import { protectTable } from '../src/index.js'
import { bothLocks, run, seededDatabase } from './support/database.js'
import { BY_ORG, collect, pidOf, rawIds, secure, stateOf, until } from './support/lock-two.js'
import { PGBOUNCER, startPgBouncer } from './support/pgbouncer.js'
import { acme, rival } from './support/schema.js'

if (!PGBOUNCER && process.env.CI) throw new Error('CI needs PgBouncer: apt-get install pgbouncer')
const skip = !PGBOUNCER && 'PgBouncer is not installed'

const MODES = {
  'without prepared statements': { preparedStatements: false },
  'with prepared statements left on': {},
  'with fairness': { fairness: true },
  'by SET LOCAL': { setLocal: true, preparedStatements: false },
}

t.test('PgBouncer in transaction mode', { skip }, async (t) => {
  const { url, connect, owner } = await seededDatabase(t)

  for (const [name, options] of Object.entries(MODES)) {
    await t.test(name, async (t) => {
      const kysely = connect({ url: await startPgBouncer(t, url, 2), max: 6, ...options })
      await protectTable(kysely, 'posts', BY_ORG)
      const db = bothLocks(kysely)
      const ordered = (handle) => handle.selectFrom('posts').select('id').orderBy('id')
      const cases = [
        [() => rawIds(db.for(acme)), [1, 2, 3]],
        [() => rawIds(db.for(rival)), [4, 5]],
        [() => rawIds(db.unscoped('test')), [1, 2, 3, 4, 5]],
        [() => run(db.for(acme), 'select 1 / 0').catch(({ code }) => code), '22012'],
        [() => stateOf(kysely), { role: 'app', org: '' }],
        [
          () =>
            db
              .for(rival)
              .transaction()
              .execute((trx) => rawIds(trx)),
          [4, 5],
        ],
        [() => ordered(db.for(rival)).execute(), [{ id: 4 }, { id: 5 }]],
        [() => collect(ordered(db.for(rival)).stream(1)), [{ id: 4 }, { id: 5 }]],
      ]
      const all = Array.from({ length: 25 }, () => cases).flat()
      t.same(
        await Promise.all(all.map(([query]) => query())),
        all.map(([, expected]) => expected),
      )
      const pids = await Promise.all(all.map(() => pidOf(kysely)))
      t.ok(new Set(pids).size <= 2, 'six clients shared two server connections')
    })
  }

  await t.test('statements do not pile up on its server connections', async (t) => {
    // With only two, a retry would happen to close the statement where it was prepared.
    const pooled = await startPgBouncer(t, url, 3)
    const observer = connect({ url: pooled, max: 3, preparedStatements: false })
    const names = async (servers = 3) =>
      servers === 0
        ? []
        : observer
            .transaction()
            .execute(async (trx) => [
              ...(await run(trx, 'select name from pg_prepared_statements')),
              ...(await names(servers - 1)),
            ])
    await names()
    const own = bothLocks(connect({ url: pooled, max: 1 })).for(acme)
    for (let count = 0; count < 100; count++) await rawIds(own)
    const { length } = await names()
    t.ok(length > 0 && length < 10, `${length} are left by 100 queries`)
  })

  await t.test('a statement that the pooler prepares afresh is described afresh', async (t) => {
    await run(owner, "create table things as select 1 as org_id, 'a' as a, 'b' as b")
    await protectTable(owner, 'things', BY_ORG)
    const kysely = connect({ url: await startPgBouncer(t, url, 1), max: 1 })
    const query = secure(kysely, { things: BY_ORG }).for(acme).selectFrom('things').selectAll()
    await query.execute()
    await run(owner, 'alter table things drop a')
    // From 1.21, PgBouncer does this by itself on each new server connection.
    const text = query.compile().sql
    const [{ name }] = await run(
      kysely,
      `select name from pg_prepared_statements where statement = ${pg.escapeLiteral(text)}`,
    )
    await run(kysely, `deallocate "${name}"; prepare "${name}" as ${text}`)
    t.strictSame(await query.execute(), [{ org_id: 1, b: 'b' }])
  })

  await t.test('limits hold for each transaction, and stay on no server', async (t) => {
    const pooled = await startPgBouncer(t, url, 1)
    const limitOf = async (handle) =>
      (await sql`select current_setting(${'lock_timeout'}) as value`.execute(handle)).rows[0].value
    for (const setLocal of [false, true]) {
      const kysely = connect({ url: pooled, fairness: true, setLocal })
      for (const handle of [kysely, bothLocks(kysely).for(acme)]) {
        t.same([await limitOf(handle), await handle.transaction().execute(limitOf)], ['3s', '3s'])
      }
    }
    t.equal(await limitOf(connect({ url: pooled })), '0')
    const hasty = connect({ url: pooled, fairness: { statementTimeout: 200 } })
    await t.rejects(sql`select pg_sleep(${60})`.execute(hasty), { code: '57014' })
  })

  await t.test('a query that we stop waiting for is cancelled through it', async (t) => {
    const pool = new pg.Pool({
      connectionString: await startPgBouncer(t, url, 1),
      query_timeout: 500,
    })
    await t.rejects(run(connect({ pool }), 'select pg_sleep(600)'), { message: /timeout/ })
    const sleeping =
      "select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'"
    await t.resolves(until(async () => (await run(owner, sleeping)).length === 0))
  })

  await t.test('a stale statement comes back under another text', async (t) => {
    await run(owner, 'create table stuff as select 1 as org_id')
    await protectTable(owner, 'stuff', BY_ORG)
    const pooled = await startPgBouncer(t, url, 1)
    const start = () => {
      const kysely = connect({ url: pooled, max: 1 })
      return secure(kysely, { stuff: BY_ORG }).for(acme).selectFrom('stuff').selectAll()
    }
    const query = start()
    await query.execute()
    await run(owner, 'alter table stuff add a int')
    for (const [name, it] of Object.entries({ 'the same app': query, 'a new one': start() })) {
      for (const _ of [1, 2, 3]) t.strictSame(await it.execute(), [{ org_id: 1, a: null }], name)
    }
    // From 1.21, PgBouncer would answer the old text with the stale statement that it shares.
    const texts = await run(
      connect({ url: pooled, preparedStatements: false }),
      `select statement from pg_prepared_statements where statement like 'select * from "stuff"%/* % */'`,
    )
    t.ok(texts.length > 0)
  })
})
