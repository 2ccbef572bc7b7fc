import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createTestDatabase } from '@fastify-scopes/testing'
import { checkTestsPass, LISTENING } from '../support/installed-app.js'
import { runCli } from '../support/run-cli.js'
import {
  addHandWrittenScopes,
  SAMPLE_PAGES,
  SAMPLE_RESOURCES,
} from '../support/sample-resources.js'
import { checkAuditScript } from './audit.js'

// The checks of test/resource-app, and enough generated tests to run every branch of the templates.
const FILES = [
  'audit.test.ts',
  'api.check.ts',
  'values.check.ts',
  'pages.check.ts',
  'forum/topics.test.ts',
  'class/errors.test.ts',
  'countries/countries.test.ts',
  'routes/api/comments.test.ts',
  'routes/api/countries.test.ts',
  'routes/api/errors.test.ts',
  'routes/api/sheep.test.ts',
  'routes/comments.test.ts',
  'routes/errors.test.ts',
  'routes/pages.test.ts',
  'routes/sheep.test.ts',
  'routes/sheep-events.test.ts',
]

/** Resources of every kind, on scopes that were written by hand. */
export async function checkResources(t, app) {
  t.equal((await runCli(['scope', 'session'], app.root)).code, 0)
  addHandWrittenScopes(app.root)
  for (const [name, args] of [SAMPLE_RESOURCES, SAMPLE_PAGES].flatMap(Object.entries)) {
    t.hasStrict(await runCli(args, app.root), { code: 0, stderr: '' }, `generates ${name}`)
  }

  await t.test('the resources compile, lint and are formatted', async (t) => {
    await t.resolves(app.run('pnpm typecheck'))
    await t.resolves(app.run('pnpm exec biome check --error-on-warnings src test'))
  })

  await t.test('their tests pass', (t) => checkTestsPass(t, app, FILES))
  await t.test('db:audit', (t) => checkAuditScript(t, app))

  await t.test('a build serves a live page and its scripts, without the sources', async (t) => {
    const database = await createTestDatabase()
    t.teardown(database.drop)
    const env = {
      PORT: '0',
      HOST: '127.0.0.1',
      DATABASE_URL: database.url,
      SESSION_SECRET: 'b7e1'.repeat(8),
    }
    // `pnpm typecheck` has checked these files, and the tutorial's build checks its own.
    const config = join(app.root, 'tsconfig.build.json')
    writeFileSync(config, readFileSync(config, 'utf8').replace('"noEmit"', '"noCheck": true, $&'))
    await app.run('pnpm db:migrate && pnpm build && mv src moved', env)
    const server = app.start('node scripts/start.js', env)
    t.teardown(server.stop)
    const [, origin] = await server.waitFor(LISTENING)
    for (const [path, text] of Object.entries({
      '/countries': 'src="/_pages/live.js"',
      '/countries/new': 'Save country',
      '/_pages/live.js': 'outerMorph',
      '/_pages/htmx.js': 'outerMorph',
    })) {
      t.match(await (await fetch(origin + path)).text(), text, path)
    }
    await server.stop()
  })
}
