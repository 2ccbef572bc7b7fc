import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'
import t from 'tap'
import { protectTable, ScopedPostgresDialect } from '../src/index.js'
import { testDeferredWork } from './dialect/deferred-work.js'
import { testLimits } from './dialect/limits.js'
import { testPreparing } from './dialect/preparing.js'
import { testWrappers } from './dialect/wrappers.js'
import {
  keepsTransactions,
  leavesNothingBehind,
  survivesLosses,
  survivesRestart,
} from './support/connection-life.js'
import { bothLocks, run, seededDatabase } from './support/database.js'
import { BY_ORG, collect, pidOf, rawIds, secure, stateOf } from './support/lock-two.js'
import { startProxy } from './support/proxy.js'
import { acme, rival } from './support/schema.js'

const database = await seededDatabase(t)
const { owner, connect, url } = database

for (const setLocal of [false, true]) {
  const by = setLocal ? 'SET LOCAL' : 'set_config'
  await t.test(`${by} leaves nothing on a connection`, (t) =>
    leavesNothingBehind(t, database, { setLocal }),
  )
  await t.test(`${by} keeps the caller's transaction`, (t) =>
    keepsTransactions(t, database, { setLocal }),
  )
  await t.test(`${by} survives a lost connection`, (t) => survivesLosses(t, database, { setLocal }))
}
await t.test('a restart of Postgres', (t) => survivesRestart(t, database))
for (const part of [testWrappers, testDeferredWork, testPreparing, testLimits]) {
  await t.test(part.name, async (t) => part(t, await seededDatabase(t)))
}

const post = (handle, id) => handle.selectFrom('posts').select('id').where('id', '=', id).execute()
const prepared = (kysely) =>
  run(
    kysely,
    'select statement, (generic_plans + custom_plans)::int as runs from pg_prepared_statements order by prepare_time',
  )

function withPool(t, options, Dialect = ScopedPostgresDialect) {
  const pool = new pg.Pool({ connectionString: url, max: 1, ...options })
  const kysely = new Kysely({ dialect: new Dialect({ pool }) })
  t.teardown(() => kysely.destroy())
  return kysely
}

await t.test('round trips', async (t) => {
  const { url: proxied, roundTrips } = await startProxy(t, url)
  const open = (options) => bothLocks(connect({ url: proxied, max: 1, ...options }))
  const db = open()
  t.equal(await roundTrips(() => post(db.for(acme), 1)), 1, 'a prepared query')
  t.equal(await roundTrips((n) => run(db.for(acme), `select ${n} from posts`)), 1, 'new raw SQL')
  const twice = async (trx) => [await post(trx, 1), await post(trx, 2)]
  t.equal(
    await roundTrips(() => db.for(acme).transaction().execute(twice)),
    3,
    'a transaction of two, whose begin goes with the first',
  )
  const unprepared = open({ preparedStatements: false })
  t.equal(await roundTrips(() => post(unprepared.for(acme), 1)), 1, 'unprepared')
  const local = open({ setLocal: true })
  t.equal(await roundTrips(() => post(local.for(acme), 1)), 3, 'by SET LOCAL')

  await run(
    owner,
    'create schema a; create schema b; create table a.posts (like posts); create table b.posts (like posts)',
  )
  for (const table of ['a.posts', 'b.posts']) await protectTable(owner, table, BY_ORG)
  const inTurn = async () => {
    for (const schema of ['a', 'b']) await post(db.for(acme).withSchema(schema), 1)
  }
  t.equal(await roundTrips(inTurn), 2, 'two schemas in turn')
})

await t.test('tenants share prepared statements', async (t) => {
  const kysely = connect({ max: 1 })
  const db = bothLocks(kysely)
  for (let round = 0; round < 10; round++) {
    const found = [
      await post(db.for(acme), 4),
      await post(db.for(rival), 4),
      await rawIds(db.for(rival)),
    ]
    t.same(found, [[], [{ id: 4 }], [4, 5]])
  }
  const reads = (await prepared(kysely)).filter(({ statement }) =>
    statement.includes('from "posts"'),
  )
  t.same(
    reads.map(({ runs }) => runs),
    [20],
  )
})

await t.test('one statement serves scoped and unscoped queries', async (t) => {
  const kysely = connect({ max: 1 })
  const count = async (handle) =>
    (await sql`select id from posts where id > ${0}`.execute(handle)).rows.length
  const db = bothLocks(kysely)
  for (let round = 0; round < 8; round++) await count(kysely)
  t.same([await count(db.for(acme)), await count(kysely), await count(db.for(rival))], [3, 5, 2])
})

await t.test('a stale statement is prepared again', async (t) => {
  await run(owner, 'create table things (id int, org_id int); insert into things values (1, 1)')
  await protectTable(owner, 'things', BY_ORG)
  const kysely = connect({ max: 1 })
  const own = secure(kysely, { things: BY_ORG }).for(acme)
  const read = (handle, id = 1) =>
    handle.selectFrom('things').selectAll().where('id', '=', id).execute()
  await read(own)
  await run(owner, 'alter table things add a int')
  t.strictSame(await read(own), [{ id: 1, org_id: 1, a: null }], 'an added column')
  await run(owner, 'alter table things rename a to b')
  t.strictSame(await read(own), [{ id: 1, org_id: 1, b: null }], 'a renamed column')
  await run(owner, 'alter table things drop b')
  t.strictSame(
    await own.transaction().execute((trx) => read(trx)),
    [{ id: 1, org_id: 1 }],
    'in a transaction',
  )
  await run(owner, 'alter table things alter id type bigint')
  t.strictSame(await read(own, 2 ** 40), [], 'a wider parameter')
  await run(owner, 'alter table things alter id type text')
  t.strictSame(await read(own), [{ id: '1', org_id: 1 }], 'another type')
  await run(kysely, 'discard all')
  t.strictSame(await read(own), [{ id: '1', org_id: 1 }], 'discarded')

  await run(owner, 'create sequence tries')
  const divide = (by) => sql`select nextval('tries') / ${by}`.execute(kysely)
  await divide(1)
  await t.rejects(divide(0), { code: '22012', stack: /dialect\.test\.ts/ })
  t.same(
    await run(owner, 'select last_value from tries'),
    [{ last_value: '2' }],
    'a query that began is not run again',
  )
})

await t.test('the cache is bounded', async (t) => {
  const kysely = connect({ max: 1, preparedStatements: 3 })
  const select = (text, value = 1) => sql`select ${sql.raw(text)}, ${value}::int`.execute(kysely)
  for (let n = 0; n < 20; n++) {
    await select(`${n}`)
    await t.rejects(select(`${n} + missing`), { code: '42703' })
    await t.rejects(select(`${n} + 1`, { big: 1n }), TypeError)
    await select("'hot'")
  }
  await select(`'${'long'.repeat(5000)}'`)
  t.same(
    (await prepared(kysely)).map(({ statement, runs }) => `${statement} ran ${runs}`),
    ["select 'hot', $1::int ran 20", 'select 18, $1::int ran 1', 'select 19, $1::int ran 1'],
  )

  const none = connect({ max: 1, preparedStatements: false })
  t.same(await post(bothLocks(none).for(acme), 1), [{ id: 1 }])
  t.same(await prepared(none), [], 'false prepares nothing')
})

await t.test("values equal the stock dialect's", async (t) => {
  const query = sql`select ${new Date(1e12)}::timestamptz as a, ${'2026-03-01'}::date as b,
    ${[[1, null], [3, 4]]}::int[] as c, ${['a"b', 'c\\', 'NULL']}::text[] as d,
    ${Buffer.from([0, 255, 92])}::bytea as e, ${{ a: [1, 'é'] }}::jsonb as f, ${2n ** 62n}::bigint as g,
    ${1.5}::numeric as h, ${null}::text as i, ${true}::boolean as j, ${'1 day'}::interval as k,
    ${{ toPostgres: () => '(1,2)' }}::point as l, ${new Uint8Array([1])}::bytea as m, ${''}::text as n`
  const getTypeParser = (oid, format) => (oid === 20 ? BigInt : pg.types.getTypeParser(oid, format))
  for (const [options, big] of [
    [{}, `${2n ** 62n}`],
    [{ types: { getTypeParser } }, 2n ** 62n],
  ]) {
    const expected = await query.execute(withPool(t, options, PostgresDialect))
    t.equal(expected.rows[0].g, big)
    const own = bothLocks(withPool(t, options)).for(acme)
    t.strictSame(await query.execute(own), expected, 'when it is prepared')
    t.strictSame(await query.execute(own), expected, 'when it is reused')
    t.strictSame(
      await own.transaction().execute((trx) => query.execute(trx)),
      expected,
      'unprepared',
    )
  }
})

await t.test('any column name is a plain key', async (t) => {
  const names = [
    '__proto__',
    'constructor',
    '"}; throw 1; ({"',
    'a\\',
    'line\nbreak',
    '\u2028',
    '0',
  ]
  const columns = names.map((name, index) => sql`${index}::int as ${sql.id(name)}`)
  const query = sql`select ${sql.join(columns)}, ${'first'} as twice, 'last' as twice, null as none`
  const expected = [...names.map((name, index) => [name, index]), ['twice', 'last'], ['none', null]]
  for (const pipeline of [false, true]) {
    const [row] = (await query.execute(withPool(t, { pipeline }))).rows
    t.strictSame(Object.entries(row), Object.entries(Object.fromEntries(expected)))
    t.equal(Object.getPrototypeOf(row), Object.prototype)
  }
})

await t.test('a type parser that throws', async (t) => {
  const getTypeParser = (oid) => (oid === 1082 ? JSON.parse : pg.types.getTypeParser(oid))
  await withPool(t, { types: { getTypeParser } })
    .connection()
    .execute(async (one) => {
      const failing = one.transaction().execute(async (trx) => {
        await run(trx, 'insert into posts (id, org_id) values (50, 1)')
        await run(trx, 'select current_date')
      })
      await t.rejects(failing, SyntaxError)
      t.same(await post(one, 50), [], 'its transaction is rolled back')
    })
})

await t.test('a value that cannot be encoded does not leave the next query unscoped', async (t) => {
  await bothLocks(connect())
    .for(acme)
    .transaction()
    .execute(async (trx) => {
      await t.rejects(sql`select ${{ big: 1n }}`.execute(trx), TypeError)
      t.same(await stateOf(trx), { role: 'app_scoped', org: '1' })
    })
})

await t.test("nothing more runs on a connection after pg's query_timeout", async (t) => {
  const clients = []
  const slow = withPool(t, { onConnect: (client) => clients.push(client) })
  await slow.connection().execute(async (one) => {
    const pid = await pidOf(one)
    const failing = one.transaction().execute((trx) => {
      // Set this late so that no other query can miss it on a busy machine.
      clients[0].connectionParameters.query_timeout = 20
      return run(trx, 'select pg_sleep(60)')
    })
    await t.rejects(failing, { message: /timeout/ })
    await t.rejects(pidOf(one), { message: /not queryable/ })
    await run(owner, `select pg_terminate_backend(${pid})`)
  })
  t.same(await post(slow, 1), [{ id: 1 }], 'the pool replaces it')
})

await t.test('options', async (t) => {
  const code = 'FST_SCOPES_DATABASE_OPTION'
  const pool = new pg.Pool({ connectionString: url, max: 1 })
  for (const options of [
    { pool: undefined },
    { prepared: 1 },
    { preparedStatements: true },
    { preparedStatements: -1 },
    { setLocal: 1 },
  ]) {
    t.throws(() => new ScopedPostgresDialect({ pool, ...options }), { code })
  }
  t.throws(() => bothLocks(owner), { code, message: /needs ScopedPostgresDialect/ })

  const calls = []
  const kysely = connect({
    pool: async () => pool,
    cursor: undefined,
    onCreateConnection: async () => calls.push('create'),
    onReserveConnection: async () => calls.push('reserve'),
  })
  await post(kysely, 1)
  await t.rejects(collect(kysely.selectFrom('posts').selectAll().stream()), {
    code,
    message: /cursor/,
  })
  t.same(calls, ['create', 'reserve', 'reserve'])
})
