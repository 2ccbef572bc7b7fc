import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import t from 'tap'
import { findPostgres, openDatabase } from '../src/index.js'
import { install, limitSearch } from './support/install.js'
import {
  eventually,
  isStopped,
  postgresPid,
  processInfo,
  query,
  startHolder,
  temporaryFolder,
} from './support/processes.js'

delete process.env.DATABASE_URL
const project = temporaryFolder()
const directory = join(project, '.local-db')
const root = process.getuid() === 0

t.test('a first open', async (t) => {
  const database = await openDatabase({ directory })
  t.teardown(database.close)
  const url = new URL(database.url)
  t.equal(database.local, true)

  t.test('hands out a plain role that owns its database', async (t) => {
    const roles = await query(
      database.url,
      `select rolsuper, rolbypassrls, rolcreatedb, rolcreaterole from pg_roles
       join pg_database on datdba = pg_roles.oid
       where rolname = current_user and datname = current_database()`,
    )
    t.strictSame(roles, [
      { rolsuper: false, rolbypassrls: false, rolcreatedb: true, rolcreaterole: true },
    ])
    const untrusted = 'create extension pageinspect'
    await t.rejects(query(database.url, untrusted), { code: '42501' })
    await query(database.superuserUrl, untrusted)
    const extension = "select from pg_extension where extname = 'pageinspect'"
    t.equal((await query(database.url, extension)).length, 1)
  })

  t.test('listens on loopback only, and wants the password of each role', async (t) => {
    const settings = await query(
      database.superuserUrl,
      `select current_setting('listen_addresses') as tcp,
              current_setting('unix_socket_directories') as unix`,
    )
    t.strictSame(settings, [{ tcp: '127.0.0.1', unix: '' }])
    t.match(url.password, /^[0-9a-f]{48}$/)
    await t.rejects(query(database.url.replace(url.password, 'x'), 'select'), { code: '28P01' })
    await t.rejects(query(database.url.replace('//app', '//postgres'), 'select'), { code: '28P01' })
  })

  t.test('keeps passwords from other users, and the folder from git', async (t) => {
    const passwords = [url.password, new URL(database.superuserUrl).password]
    const holders = fs.readdirSync(directory, { recursive: true }).filter((entry) => {
      const path = join(directory, entry)
      if (!fs.statSync(path, { throwIfNoEntry: false })?.isFile()) return false
      const content = fs.readFileSync(path)
      return passwords.some((password) => content.includes(password))
    })
    t.strictSame(holders, ['local-db.json'])
    t.equal(fs.statSync(join(directory, 'local-db.json')).mode & 0o777, 0o600)
    t.equal(fs.statSync(directory).mode & 0o777, 0o700)
    const git = (...args) => execFileSync('git', args, { cwd: project, encoding: 'utf8' })
    git('init', '--quiet')
    t.equal(git('status', '--porcelain'), '')
  })
})

t.test('keeps its data and its port between runs, and moves if the port is taken', async (t) => {
  const first = await openDatabase({ directory })
  await query(first.url, 'create table kept as select 42 as answer')
  await Promise.all([first.close(), first.close()])
  t.ok(isStopped(directory))
  await t.rejects(query(first.url, 'select'), { code: 'ECONNREFUSED' })

  const second = await openDatabase({ directory })
  t.equal(second.url, first.url)
  await second.close()

  const squatter = createServer().listen(Number(new URL(first.url).port), '127.0.0.1')
  t.teardown(() => squatter.close())
  await once(squatter, 'listening')
  const third = await openDatabase({ directory })
  t.not(third.url, first.url)
  t.strictSame(await query(third.url, 'table kept'), [{ answer: 42 }])
  await third.close()
})

t.test('lingers when asked to', async (t) => {
  await (await openDatabase({ directory, linger: 1500 })).close()
  t.notOk(isStopped(directory))
  t.ok(await eventually(() => isStopped(directory)))
})

t.test('a copy of a running folder is a server of its own', async (t) => {
  const original = await openDatabase({ directory })
  t.teardown(original.close)
  const copied = join(temporaryFolder(), 'copy')
  fs.cpSync(directory, copied, { recursive: true })
  const copy = await openDatabase({ directory: copied })
  await query(copy.url, 'drop table kept')
  await copy.close()
  t.strictSame(await query(original.url, 'table kept'), [{ answer: 42 }])
})

t.test('a server that cannot start says why, and starts once that is mended', async (t) => {
  const file = join(directory, 'data/postgresql.conf')
  const good = fs.readFileSync(file)
  fs.appendFileSync(file, 'no_such_setting = 1\n')
  await t.rejects(openDatabase({ directory }), {
    code: 'FST_SCOPES_LOCAL_DB_START',
    message: /no_such_setting/,
  })
  fs.writeFileSync(file, good)
  const database = await openDatabase({ directory })
  t.strictSame(await query(database.url, 'table kept'), [{ answer: 42 }])
  await database.close()
})

t.test('DATABASE_URL replaces the server, and `url` overrides it', async (t) => {
  const local = await openDatabase({ directory })
  t.teardown(local.close)
  process.env.DATABASE_URL = local.superuserUrl
  t.teardown(() => delete process.env.DATABASE_URL)
  const unused = join(project, 'unused')

  const { close, ...replaced } = await openDatabase({ directory: unused })
  t.strictSame(replaced, { url: local.superuserUrl, local: false, superuserUrl: undefined })
  await close()
  t.notOk(fs.existsSync(unused))
  t.equal((await openDatabase({ url: local.url })).url, local.url)

  const forced = await openDatabase({ directory, url: false })
  t.equal(forced.local, true)
  await forced.close()

  process.env.DATABASE_URL = 'app:secret@127.0.0.1'
  const error = await openDatabase({ directory: unused }).catch((error) => error)
  t.match(error, { code: 'FST_SCOPES_LOCAL_DB_INVALID_OPTION', message: /DATABASE_URL/ })
  t.notMatch(error.message, /secret/)
})

t.test('refuses bad options', async (t) => {
  const code = 'FST_SCOPES_LOCAL_DB_INVALID_OPTION'
  const bad = [null, 'x', { dir: 'x' }, { directory: '' }, { url: '' }, { url: true }]
  bad.push({ binaries: '' }, { binaries: 15 })
  for (const options of [...bad, { linger: -1 }, { linger: Number.POSITIVE_INFINITY }]) {
    await t.rejects(openDatabase(options), { code })
  }
})

t.test('refuses a folder that holds other files, and leaves it as it was', async (t) => {
  const folder = temporaryFolder()
  fs.chmodSync(folder, 0o755)
  fs.writeFileSync(join(folder, 'notes.txt'), '')
  const code = 'FST_SCOPES_LOCAL_DB_DIRECTORY'
  await t.rejects(openDatabase({ directory: folder }), { code, message: /notes\.txt/ })
  await t.rejects(openDatabase({ directory: join(folder, 'notes.txt') }), { code })
  t.strictSame(fs.readdirSync(folder), ['notes.txt'])
  t.equal(fs.statSync(folder).mode & 0o777, 0o755)
})

const ASCII_MACHINE = { LC_ALL: 'C', LANG: 'xx_XX.ISO-8859-1', TZ: 'Asia/Tokyo', PGPORT: 'x' }
const CHECK = `select upper('é') as upper, 'Z' < 'a' as sorted, length('🙂') as length, current_setting('timezone') as zone`
const CHECKED = [{ upper: 'É', sorted: true, length: 1, zone: 'UTC' }]
const nobody = (flag) => Number(execFileSync('id', [flag, 'nobody']))

const skip = root && process.platform === 'linux' ? false : 'needs root on Linux'

for (const embedded of [false, true]) {
  const which = embedded ? 'the embedded Postgres' : "the machine's Postgres"
  const setUp = (home, TMPDIR) => {
    const options = { ...install(home), env: { ...ASCII_MACHINE, TMPDIR } }
    if (embedded) {
      limitSearch(home, [])
      options.env.POSTGRES_BIN = ''
    }
    return options
  }

  t.test(
    `${which} runs as a normal user, with install scripts skipped and in any locale`,
    async (t) => {
      const home = temporaryFolder('/tmp')
      const options = setUp(home, '/tmp')
      if (root) {
        options.user = { uid: nobody('-u'), gid: nobody('-g') }
        options.node = join(home, 'node')
        fs.copyFileSync(process.execPath, options.node)
        execFileSync('chown', ['-R', 'nobody', home])
      }
      const holder = await startHolder(t, home, options)
      t.strictSame(await query(holder.url, CHECK), CHECKED)
      if (root) {
        await t.rejects(openDatabase({ directory: join(home, '.local-db') }), {
          code: 'FST_SCOPES_LOCAL_DB_DIRECTORY',
          message: /another user/,
        })
      }
      await holder.close()
      t.ok(isStopped(join(home, '.local-db')))
    },
  )

  t.test(`${which} runs as root in a 0700 folder, with no postgres user`, { skip }, async (t) => {
    const home = temporaryFolder()
    const folder = join(home, '.local-db')
    const holder = await startHolder(t, home, setUp(home, home))
    t.strictSame(await query(holder.url, CHECK), CHECKED)
    t.strictSame(await query(holder.superuserUrl, 'select pg_reload_conf() as ok'), [{ ok: true }])
    await query(holder.url, 'create extension pgcrypto')
    t.equal(processInfo(postgresPid(folder), 'uid'), nobody('-u'))
    t.equal(fs.statSync(home).mode & 0o777, 0o700)

    const [binary] = fs.readFileSync(`/proc/${postgresPid(folder)}/cmdline`, 'utf8').split('\0')
    t.ok(fs.existsSync(binary))
    await holder.close()
    const copied = embedded || (await findPostgres()).embedded
    t.equal(fs.existsSync(binary), !copied, 'only a copy of the binaries is removed')
  })
}
