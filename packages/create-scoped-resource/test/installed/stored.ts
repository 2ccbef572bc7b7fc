import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createTestDatabase } from '@fastify-scopes/testing'
import pg from 'pg'
import { checkTestsPass } from '../support/installed-app.js'
import { runCli } from '../support/run-cli.js'

const RESOURCES = [
  'json Tracker Project --from-table projects',
  'json Tracker Ticket --from-table tickets',
  'live Tracker Ticket --from-table tickets',
  'html --from-table remarks',
  'json --from-table sites --scope organization',
  'json Plan name --no-scope',
  'html Plan',
  'json Notice text --no-scope --public',
]

const FILES = [
  'stored.check.ts',
  'isolation.test.ts',
  'tracker/projects.test.ts',
  'tracker/tickets.test.ts',
  'remarks/remarks.test.ts',
  'sites/sites.test.ts',
  'routes/api/tickets.test.ts',
  'routes/tickets.test.ts',
  'routes/tickets-events.test.ts',
  'routes/remarks.test.ts',
  'routes/plans.test.ts',
]

/** Migrations and tables that were written by hand, and resources on those. */
export async function checkStored(t, app) {
  for (const command of ['auth', 'organizations']) {
    t.equal((await runCli([command, '--no-html'], app.root)).code, 0)
  }
  cpSync(new URL('../stored-app', import.meta.url), app.root, { recursive: true })
  const database = await createTestDatabase()
  const client = new pg.Client(database.url)
  await client.connect()
  t.teardown(() => client.end().then(database.drop))
  const env = { DATABASE_URL: database.url }
  const script = (code: string) =>
    app.run('node --import tsx --input-type=module -e "$SCRIPT"', {
      ...env,
      SCRIPT: `import { migrate, rollback } from './src/db/migrate.ts'
        const url = process.env.DATABASE_URL
        ${code}`,
    })
  const indexes = async () =>
    (
      await client.query(
        "select indisvalid from pg_index where indexrelid = to_regclass('crossed')",
      )
    ).rows

  await t.test('each migration has its own transaction, or none, and runs once', async (t) => {
    const broken = join(app.root, 'src/db/migrations/90000101000003_broken.ts')
    writeFileSync(
      broken,
      `export async function up(db) {
        await db.schema.createTable('half').addColumn('id', 'integer').execute()
        throw new Error('Half-way')
      }`,
    )
    const printed = await script(`
      for (const { reason } of await Promise.allSettled([url, url, url].map(migrate))) console.log(reason.message)`)
    t.equal(printed, '90000101000003_broken failed: Error: Half-way\n'.repeat(3))
    t.same(await indexes(), [{ indisvalid: true }], 'the earlier ones stay')
    t.same((await client.query("select to_regclass('half')")).rows, [{ to_regclass: null }])

    await app.run(`rm "${broken}"`)
    t.equal(await script('console.log(await rollback(url))'), '90000101000002_index_mood\n')
    t.same(await indexes(), [])
  })

  for (const line of RESOURCES) {
    t.hasStrict(await runCli(line.split(' '), app.root, { env }), { code: 0, stderr: '' }, line)
  }
  await t.test('the resources compile, lint and are formatted', async (t) => {
    await t.resolves(app.run('pnpm typecheck'))
    await t.resolves(app.run('pnpm exec biome check --error-on-warnings src test'))
  })
  await t.test('their tests pass', (t) => checkTestsPass(t, app, FILES))
}
