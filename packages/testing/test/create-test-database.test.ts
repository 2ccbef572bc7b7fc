import { execFile } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { findPostgres, openDatabase } from '@fastify-scopes/local-db'
import pg from 'pg'
import t from 'tap'
import { databaseUrl } from '../src/database-url.js'
import { createTestDatabase } from '../src/index.js'

// A server of this file's own, since the tests count its databases.
delete process.env.DATABASE_URL
const scratch = fs.mkdtempSync(join(tmpdir(), 'testing '))
const project = join(scratch, 'project')
const { major } = await findPostgres()
const directory = join(project, `node_modules/.cache/fastify-scopes-testing-${major}`)
const server = await openDatabase({ directory })
t.teardown(async () => {
  await server.close()
  while (fs.existsSync(join(directory, 'data/postmaster.pid'))) await sleep(100)
  fs.rmSync(scratch, { recursive: true })
})

async function query(url, text) {
  const client = new pg.Client(url)
  await client.connect()
  return (await client.query(text).finally(() => client.end())).rows
}
const nameOf = (url) => new URL(url).pathname.slice(1)
const databases = async (kind) => {
  const text = `select datname from pg_database where datname like 'scopes%${kind}%' order by 1`
  return (await query(server.url, text)).map((row) => row.datname)
}
const tables = async (url) => {
  const text = "select tablename from pg_tables where schemaname = 'public' order by 1"
  return (await query(url, text)).map((row) => row.tablename)
}
async function create(t, options) {
  const database = await createTestDatabase({ url: server.url, ...options })
  t.teardown(database.drop)
  return database
}

/** A folder of SQL files, and a `migrate` that runs them and counts its calls. */
function migrations(sql) {
  const folder = fs.mkdtempSync(join(scratch, 'migrations '))
  const write = (name, text) => fs.writeFileSync(join(folder, name), text)
  write('1.sql', sql)
  const migrate = async (url) => {
    set.runs++
    const names = fs.readdirSync(folder).sort()
    for (const name of names) await query(url, fs.readFileSync(join(folder, name), 'utf8'))
  }
  const set = { runs: 0, write, migrate, options: { migrate, sources: [pathToFileURL(folder)] } }
  return set
}

async function runTestFile(mode = '', env = {}) {
  const file = fileURLToPath(new URL('support/test-file.mjs', import.meta.url))
  // The shell drops tap's loaders.
  const args = ['-c', 'unset NODE_OPTIONS; exec "$@"', 'sh', process.execPath, file, mode]
  const options = { cwd: project, env: { ...process.env, ...env }, timeout: 60_000 }
  return (await promisify(execFile)('/bin/sh', args, options)).stdout.trim()
}
const builds = () => fs.readFileSync(join(project, 'builds'), 'utf8').length
const writeSchema = (sql) => fs.writeFileSync(join(project, 'schema.sql'), sql)

t.test('test files that start at once share one server and one template', async (t) => {
  writeSchema('create table posts (); select pg_sleep(0.3)')
  const urls = await Promise.all([runTestFile(), runTestFile(), runTestFile()])
  t.equal(new Set(urls).size, 3)
  t.strictSame(new Set(urls.map((url) => new URL(url).host)), new Set([new URL(server.url).host]))
  t.equal(builds(), 1)
  t.notOk(fs.existsSync(join(project, '.local-db')), 'the development data is not used')

  const later = await runTestFile()
  t.strictSame(await tables(later), ['posts'])
  t.equal(builds(), 1)
  t.strictSame(await databases('test'), [nameOf(later)], 'forgotten databases are swept')
})

t.test('a run that is killed while it migrates leaves nothing to trip over', async (t) => {
  writeSchema('create table comments ()')
  await t.rejects(runTestFile('crash'), { signal: 'SIGKILL' })
  const url = await runTestFile()
  t.equal(builds(), 3)
  t.strictSame(await tables(url), ['comments'])
  t.strictSame(await databases('test'), [nameOf(url)])
  t.equal((await databases('template')).length, 1)
})

t.test('a template built from files edited after start-up is not passed on', async (t) => {
  const url = await runTestFile('edit')
  t.strictSame(await tables(url), ['edited'])
  const before = builds()
  await runTestFile()
  t.equal(builds(), before + 1)
})

t.test('a local database belongs to a plain role, and drop() ends any connection', async (t) => {
  const { url, superuserUrl, drop } = await createTestDatabase({ directory })
  const owner = `select rolsuper from pg_roles join pg_database on datdba = pg_roles.oid
    where rolname = current_user and datname = current_database()`
  t.strictSame(await query(url, owner), [{ rolsuper: false }])
  t.equal(nameOf(superuserUrl), nameOf(url))
  const client = new pg.Client(superuserUrl).on('error', () => {})
  await client.connect()
  await Promise.all([drop(), drop()])
  await t.rejects(query(url, 'select'), { code: '3D000' })
})

t.test('each database is a fresh copy, which no sweep takes while it is held', async (t) => {
  const set = migrations('create table posts as select 1 as id')
  const first = await create(t, set.options)
  await query(first.url, 'delete from posts')
  const second = await create(t, set.options)
  t.strictSame(await query(second.url, 'table posts'), [{ id: 1 }])
  t.strictSame(await query(first.url, 'table posts'), [])
  t.equal(set.runs, 1)
})

t.test('an edited or added migration replaces the template', async (t) => {
  const set = migrations('create table a ()')
  await create(t, set.options)
  const count = (await databases('template')).length
  set.write('1.sql', 'create table b ()')
  t.strictSame(await tables((await create(t, set.options)).url), ['b'])
  set.write('2.sql', 'create table c ()')
  t.strictSame(await tables((await create(t, set.options)).url), ['b', 'c'])
  t.equal((await databases('template')).length, count)
})

t.test('another migrate function gets another template', async (t) => {
  const set = migrations('create table a ()')
  await create(t, set.options)
  const migrate = (url) => query(url, 'create table other ()')
  t.strictSame(await tables((await create(t, { ...set.options, migrate })).url), ['other'])
})

t.test('an edit during the migration, or no sources at all, means no template', async (t) => {
  const before = await databases('template')
  const set = migrations('create table a ()')
  const migrate = async (url) => {
    await set.migrate(url)
    set.write('1.sql', 'create table b ()')
  }
  t.strictSame(await tables((await create(t, { ...set.options, migrate })).url), ['a'])
  t.strictSame(await tables((await create(t, { migrate: set.migrate })).url), ['b'])
  set.write('1.sql', 'create table c ()')
  t.strictSame(await tables((await create(t, { migrate: set.migrate })).url), ['c'])
  t.strictSame(await databases('template'), before)
})

t.test('a failed migration throws its own error and leaves nothing', async (t) => {
  const before = await databases('')
  const set = migrations('create table a ()')
  set.write('2.sql', 'select 1 / 0')
  await t.rejects(create(t, set.options), { code: '22012' })
  await t.rejects(create(t, set.options), { code: '22012' })
  t.strictSame(await databases(''), before)
})

t.test('a migration that leaves a connection open is told so', async (t) => {
  let client: pg.Client
  const migrate = (url) => {
    client = new pg.Client(url)
    return client.connect()
  }
  const options = { ...migrations('').options, migrate }
  await t.rejects(create(t, options), { code: 'FST_SCOPES_TESTING_OPEN_CONNECTION' })
  await client.end()
})

t.test("a template unused for a day is dropped, and the user's databases never", async (t) => {
  const [old, ...recent] = await databases('template')
  await query(server.url, `comment on database ${old} is '2020-01-01T00:00:00.000Z'`)
  const lookalike = `${old.slice(0, old.indexOf('template'))}test_mine`
  await query(server.url, `create database ${lookalike}`)
  const { url } = await create(t)
  t.strictSame(await databases('template'), recent)
  t.strictSame(await databases('test'), [lookalike, nameOf(url)].sort())
})

t.test('with DATABASE_URL, that server is used and the named database left alone', async (t) => {
  await query(server.url, "create role ci login createdb password 'p@ss/'")
  await query(server.superuserUrl, 'create database real owner ci')
  const real = `postgres://ci:p%40ss%2F@${new URL(server.url).host}/real`
  await query(real, 'create table precious as select 1 as id')
  writeSchema('drop table if exists precious; create table posts ()')
  const url = await runTestFile('', { DATABASE_URL: real })
  t.equal(new URL(url).username, 'ci')
  t.strictSame(await tables(url), ['posts'])
  t.strictSame(await tables(real), ['precious'])
  const { superuserUrl, drop } = await createTestDatabase({ url: real })
  t.equal(superuserUrl, undefined)
  await drop()

  await query(server.url, 'alter role ci nocreatedb')
  await t.rejects(create(t, { url: real }), {
    code: 'FST_SCOPES_TESTING_SERVER',
    message: /ci may not create databases/,
  })
  await t.rejects(create(t, { url: real.replace('p%40ss', 'wrong') }), {
    code: 'FST_SCOPES_TESTING_SERVER',
    message: /password authentication failed/,
  })
})

t.test('a connection string keeps all but its database', async (t) => {
  const cases = {
    'postgres://u:p@h': 'postgres://u:p@h/new',
    'postgresql://u@/old?host=/run/pg': 'postgresql://u@/new?host=/run/pg',
    'postgres://[::1]:1/old?dbname=old&sslmode=require': 'postgres://[::1]:1/new?sslmode=require',
  }
  for (const [url, wanted] of Object.entries(cases)) t.equal(databaseUrl(url, 'new'), wanted)
})

t.test('refuses bad options and missing sources', async (t) => {
  const migrate = () => {}
  const bad = [{ source: [] }, { migrate: 'x' }, { sources: ['x'] }, { migrate, sources: [] }]
  for (const options of [...bad, { migrate, sources: 'x' }, { migrate, sources: [1] }]) {
    await t.rejects(create(t, options), { code: 'FST_SCOPES_TESTING_INVALID_OPTION' })
  }
  await t.rejects(create(t, { migrate, sources: [join(scratch, 'missing')] }), {
    code: 'FST_SCOPES_TESTING_SOURCE',
    message: /missing/,
  })
})

t.test('the server waits for the next test file', async (t) => {
  const started = 'select pg_postmaster_start_time()'
  const before = await query(server.url, started)
  await runTestFile()
  await server.close()
  t.strictSame(await query(await runTestFile(), started), before)
})
