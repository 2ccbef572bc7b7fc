import { readFileSync } from 'node:fs'
import { CompiledQuery, sql } from 'kysely'
import t from 'tap'
import { auditDatabase, scopeDatabase } from '../src/index.js'
import { checkTwins } from './observe/twins.js'
import { codesOf, createWorld } from './observe/world.js'
import { run } from './support/database.js'
import { acme, rival, scopes, tables } from './support/schema.js'

const timeout = 120_000
t.setTimeout(timeout)
const warnings = []
process.removeAllListeners('warning').on('warning', (warning) => warnings.push(warning))
const nextTick = () => new Promise(process.nextTick)
const world = await createWorld(t)
const { observe, owner } = world

await t.test('what would be refused runs as it was written, and is reported', async (t) => {
  const { db, handle, sent, settled } = await observe({ sample: 0 })
  const queries = {
    PRIVATE_TABLE: handle.selectFrom('tokens').selectAll(),
    UNDECLARED_TABLE: handle.selectFrom('undeclared').selectAll(),
    SHARED_TABLE_WRITE: handle.deleteFrom('plans').where('id', '=', 3),
    FOREIGN_OWNER: handle.insertInto('posts').values({ id: 6, org_id: 2 }),
    OWNER_UPDATE: handle.updateTable('posts').set({ org_id: 2 }).where('id', '=', 1),
    RAW_SQL: handle.selectFrom(sql`posts`.as('p')).selectAll(),
    MISSING_SCOPE_VALUE: db.for({}).selectFrom('posts').selectAll(),
    MISSING_SCOPE: db.for(undefined).selectFrom('plans').selectAll(),
    READ_ONLY: db.across([acme]).deleteFrom('drafts'),
    SCHEMA_CHANGE: handle.schema.createTable('extra').addColumn('id', 'integer'),
  }
  await handle.selectFrom('posts').selectAll().execute()
  await handle.selectFrom('plans').selectAll().execute()
  sent.length = 0
  for (const query of Object.values(queries)) await query.execute()
  t.strictSame(codesOf(await settled()), Object.keys(queries))
  t.strictSame(
    sent,
    Object.values(queries).map((it) => it.compile().sql),
  )
  t.equal(sent[3], 'insert into "posts" ("id", "org_id") values ($1, $2)')
  t.equal((await run(owner, 'select from posts where org_id = 2')).length, 4)
  await t.rejects(
    handle.insertInto('posts').values({ id: 7 }).execute(),
    { code: '23502' },
    'no owner is filled in',
  )
})

await t.test('a finding has the SQL and the place in the code', async (t) => {
  const { handle, settled } = await observe()
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  const token = handle.selectFrom('tokens').select('secret').executeTakeFirstOrThrow()
  Error.stackTraceLimit = stackTraceLimit
  await token
  await handle.selectFrom('posts').select('title').where('id', '=', 4).executeTakeFirst()
  const found = await settled()
  t.match(found, [
    { kind: 'refused', sql: 'select "secret" from "tokens"', message: /"tokens" is private/ },
    { kind: 'differs', sql: 'select "title" from "posts" where "id" = ?', message: /other rows/ },
  ])
  for (const [index, text] of ["select('secret')", "select('title')"].entries()) {
    const [, file, line] = /^(.+):(\d+):\d+$/.exec(found[index].location)
    t.equal(file, import.meta.filename)
    t.match(readFileSync(file, 'utf8').split('\n')[line - 1], text)
  }
})

await t.test('a finding has no value', async (t) => {
  const { db, handle, settled } = await observe()
  const posts = handle.selectFrom('posts').select('id')
  const raw = (text) => handle.executeQuery(CompiledQuery.raw(text)).catch(() => {})
  await posts.where('title', '=', 'SECRET four').execute()
  await posts
    .where('title', '=', sql.lit('SECRET four'))
    .where('id', '>', sql.lit(-31337))
    .where(sql.lit(true))
    .execute()
  await raw(
    String.raw`select $x$SECRET$x$, E'\'SECRET', U&'SECRET', 3.1337e4 /* SECRET */ from posts -- SECRET`,
  )
  await raw("select * from 'SECRET'")
  await raw('select 1 from 31337')
  await raw("select /* SECRET */ 'SECRET")
  await posts
    .where('id', '>', 0)
    .modifyEnd(sql`'SECRET'`)
    .execute()
    .catch(() => {})
  await handle.insertInto('post_tags').values({ org_id: 31337, tag_name: 'SECRET' }).execute()
  await db.for(31337).selectFrom('plans').selectAll().execute()
  await db
    .for({ organization: { id: 0.31337 } })
    .selectFrom('comments')
    .selectAll()
    .execute()
  const failing = {
    get organization() {
      throw new Error('SECRET')
    },
  }
  await db.for(failing).selectFrom('drafts').selectAll().execute()
  const found = await settled()
  t.equal(found.length, 11)
  for (const { location, ...finding } of found) {
    t.notMatch(JSON.stringify(finding), /secret|1337|true/i)
  }
})

await t.test('a finding comes once for each shape', async (t) => {
  const { db, settled } = await observe()
  for (const n of [1, 2, 3]) {
    for (const handle of [db.for(acme), db.for(rival)]) {
      const ids = [1, 4, 5, 2].slice(0, n + 1)
      const rows = ids.map((id) => ({ org_id: 3, tag_name: id > n ? undefined : 'a' }))
      await handle.selectFrom('posts').select('id').where('id', 'in', ids).execute()
      await handle.selectFrom('tokens').selectAll().limit(sql.lit(n)).execute()
      await handle.insertInto('post_tags').values(rows).execute()
    }
  }
  t.strictSame((await settled()).map(({ sql }) => sql).sort(), [
    'insert into "post_tags" ("org_id", "tag_name") values (?)',
    'select "id" from "posts" where "id" in (?)',
    'select * from "tokens" limit ?',
  ])
})

await t.test('a shape that passed is judged again where it could fail', async (t) => {
  const { db, handle, settled } = await observe({ sample: 0 })
  const twice = async (write, good, bad, code) => {
    const before = (await settled()).length
    await write(good).execute()
    t.equal((await settled()).length, before)
    await write(bad).execute()
    t.strictSame(codesOf(await settled()).slice(before), [code])
  }
  await twice((org_id) => handle.insertInto('post_tags').values({ org_id }), 1, 2, 'FOREIGN_OWNER')
  await twice(
    (id) =>
      db
        .for({ user: { id: 5 }, organization: { id } })
        .updateTable('post_tags')
        .set({ org_id: 5 }),
    5,
    6,
    'OWNER_UPDATE',
  )
  await twice((it) => it.deleteFrom('drafts'), handle, db.across([acme]), 'READ_ONLY')
})

await t.test(checkTwins.name, { timeout }, (t) => checkTwins(t, world))

await t.test('what onFinding throws is a warning, and reaches no caller', async (t) => {
  const fail = () => {
    throw Object.create(null)
  }
  for (const onFinding of [fail, async () => fail()]) {
    const { handle, settled } = await observe({ onFinding })
    await nextTick()
    warnings.length = 0
    t.equal((await handle.selectFrom('tokens').selectAll().execute()).length, 1)
    t.equal((await handle.selectFrom('posts').selectAll().execute()).length, 5)
    await settled()
    t.match(warnings, [{ message: /^onFinding failed/ }, { message: /^onFinding failed/ }])
  }
})

const options = { scopes, tables, observe: { onFinding() {} } }

await t.test('it is loud at start-up, and the audit reports it', async (t) => {
  warnings.length = 0
  const db = scopeDatabase(owner, options)
  const enforced = scopeDatabase(owner, { ...options, observe: undefined })
  await nextTick()
  t.equal(warnings.length, 1)
  t.match(warnings[0], { code: 'FST_SCOPES_OBSERVING', message: /every tenant's rows/ })
  const ids = async (it) => (await auditDatabase(it)).findings.map(({ id }) => id)
  t.strictSame(await ids(db), ['observe-mode:scope-database', ...(await ids(enforced))])
})

await t.test('on a transaction it reports refusals, and runs no twin', async (t) => {
  const { kysely, sent } = await observe()
  const found = []
  await kysely.transaction().execute(async (trx) => {
    const observe = { onFinding: (it) => found.push(it), sample: 1 }
    const handle = scopeDatabase(trx, { scopes, tables, observe }).for(acme)
    await handle.selectFrom('posts').selectAll().execute()
    await handle.selectFrom('tokens').selectAll().execute()
  })
  t.strictSame(codesOf(found), ['PRIVATE_TABLE'])
  t.equal(sent.length, 4)
})

await t.test('bad options are refused, and so is row security', async (t) => {
  const code = 'FST_SCOPES_DATABASE_OPTION'
  t.throws(() => scopeDatabase(owner, { ...options, rowLevelSecurity: true }), {
    code,
    message: /observe enforces nothing/,
  })
  const samples = [-1, 5, Number.NaN, '1', null].map((sample) => ({ ...options.observe, sample }))
  for (const observe of [
    true,
    false,
    null,
    {},
    () => {},
    { ...options.observe, rate: 1 },
    ...samples,
  ]) {
    t.throws(() => scopeDatabase(owner, { ...options, observe }), { code, message: /onFinding/ })
  }
})
