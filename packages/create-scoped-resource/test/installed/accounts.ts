import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createTestDatabase } from '@fastify-scopes/testing'
import { checkTestsPass, LISTENING } from '../support/installed-app.js'
import { runCli } from '../support/run-cli.js'

const COMMANDS = [
  'scope session',
  'auth',
  'organizations',
  'auth Backoffice Admin admins',
  // Names that the templates use for other things, and a plural that is the singular.
  'auth Portal Client clients',
  'auth Kitchen KitchenStaff kitchen_staff',
  'Scrapbook Scrap scraps title --scope session',
  'Backoffice Report reports title --scope admin',
  'Accounts Project projects name reviewer_id:uuid --scope organization',
]

// The tests of a first `auth` and of `organizations` run in examples/saas.
const FILES = [
  'audit.test.ts',
  'apart.check.ts',
  'streams.check.ts',
  'routes/api/kitchen-staff.test.ts',
  'routes/kitchen-staff.test.ts',
  'routes/api/reports.test.ts',
]

const LEAK = `import { db } from '../db/index.js'
export default async (app) => {
  app.get('/leak', () => db.unscoped('leak').selectFrom('reports').selectAll().execute())
}`

const register = (origin: string) =>
  fetch(`${origin}/api/users/register`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ email: 'ada@example.com' }),
  })

/** Several kinds of account, organizations and visitors in one app, with no further install. */
export async function checkAccounts(t, app) {
  for (const line of COMMANDS) {
    t.hasStrict(await runCli(line.split(' '), app.root), { code: 0, stderr: '' }, line)
  }
  await t.resolves(app.run('pnpm exec biome check --error-on-warnings'), 'lints and is formatted')
  cpSync(new URL('../accounts-app', import.meta.url), app.root, { recursive: true })
  const closed = join(app.root, 'src/portal/client-auth.ts')
  writeFileSync(
    closed,
    readFileSync(closed, 'utf8').replace('registration: true', 'registration: false'),
  )
  // One pass of the compiler checks the tests too, and builds.
  await t.resolves(app.run('pnpm exec tsc --noEmit false --rootDir . --outDir dist'), 'compiles')
  cpSync(join(app.root, 'src/views'), join(app.root, 'dist/src/views'), { recursive: true })
  cpSync(join(app.root, 'src/assets'), join(app.root, 'dist/src/assets'), { recursive: true })
  await checkTestsPass(t, app, FILES)

  await t.test('the isolation test passes every generated route, and finds a leak', async (t) => {
    writeFileSync(join(app.root, 'src/routes/leak.ts'), LEAK)
    const { message } = await app.runTests(['isolation.test.ts']).catch((error) => error)
    t.match(message, /Isolation of \d+ routes: \d+ passed, 1 leaked, \d+ accepted, 3 skipped\./)
    t.match(message, /^GET \/leak: leaked\n.* its body holds the second tenant's /m)
    for (const path of ['scraps', 'reports', 'orgs/:org/projects']) {
      t.match(message, new RegExp(`^DELETE /api/${path}/:id .* passed$`, 'm'), path)
    }
  })

  const database = await createTestDatabase()
  t.teardown(database.drop)
  const env = { PORT: '0', HOST: '127.0.0.1', DATABASE_URL: database.url }
  const production = { ...env, SESSION_SECRET: 'b7e1'.repeat(8) }

  await t.test('under dev, a mailed link leads to the real port', async (t) => {
    const dev = app.start('node dist/scripts/dev.js', env)
    t.teardown(dev.stop)
    const [, origin] = await dev.waitFor(/Mail goes to (\S+)\/dev\/mailbox/)
    await register(origin)
    const headers = { accept: 'application/json' }
    const { data } = await (await fetch(`${origin}/dev/mailbox`, { headers })).json()
    t.match(data, [{ to: 'ada@example.com', text: `${origin}/users/log-in/` }])
  })

  await t.test('production without SMTP_URL starts, and says that it cannot mail', async (t) => {
    const server = app.start('node dist/src/server.js', production)
    t.teardown(server.stop)
    const [, origin] = await server.waitFor(LISTENING)
    t.equal((await fetch(`${origin}/dev/mailbox`)).status, 404)
    t.match(await (await register(origin)).json(), { statusCode: 503, code: /MAIL_UNAVAILABLE/ })

    const page = await fetch(`${origin}/users/register`)
    const [cookie] = page.headers.getSetCookie()
    t.match(cookie, /^__Host-csrf=.*; Secure/)
    const [, _csrf] = (await page.text()).match(/name="_csrf" value="(.*?)"/)
    const answer = await fetch(page.url, {
      method: 'POST',
      headers: { cookie: cookie.split(';')[0] },
      body: new URLSearchParams({ _csrf, email: 'ada@example.com' }),
    })
    t.match([answer.status, await answer.text()], [503, '<h1>No mail can be sent'])
  })

  await t.test('production refuses bad mail settings and origins', async (t) => {
    for (const [variables, message] of [
      [{ SMTP_URL: 'smtp://127.0.0.1:1' }, /BASE_URL is not set/],
      [{ TRUSTED_ORIGINS: 'https://app.example,https://*.example' }, /TRUSTED_ORIGINS is invalid/],
      [
        { SMTP_URL: 'mail', BASE_URL: 'https://app.example/?a', MAIL_FROM: 'Acme' },
        /SMTP_URL is invalid.*BASE_URL is invalid.*MAIL_FROM is invalid/s,
      ],
    ]) {
      await t.rejects(app.run('node dist/src/server.js', { ...production, ...variables }), message)
    }
  })

  await t.test('production refuses a bad REDIS_URL', async (t) => {
    const variables = { ...production, REDIS_URL: 'localhost:6379' }
    await t.rejects(app.run('node dist/src/server.js', variables), /REDIS_URL is invalid/)
  })

  await t.test('every migration rolls back, and applies again', async (t) => {
    const script = `import { migrate, rollback } from './dist/src/db/migrate.js'
      while (await rollback(process.env.DATABASE_URL));
      console.log(await migrate(process.env.DATABASE_URL))`
    const printed = await app.run('node --input-type=module -e "$SCRIPT"', {
      ...env,
      SCRIPT: script,
    })
    t.equal(printed.match(/_create_/g).length, 11)
  })
}
