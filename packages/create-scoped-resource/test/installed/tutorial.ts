import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { createTestDatabase } from '@fastify-scopes/testing'
import { createDatabaseLink } from '../support/database-link.js'
import { EVERY_FIELD } from '../support/every-field.js'
import { LISTENING, until } from '../support/installed-app.js'

const GENERATE = 'pnpm exec create-scoped-resource'
const EXAMPLE_README = new URL('../../../../examples/saas/README.md', import.meta.url)
const LAST_MIGRATIONS = ['add_due_on_to_issues', 'create_posts', 'create_products']
const JSON_BODY = { 'content-type': 'application/json' }

const FAILING_ROUTE = `export default async function routes(app: import('fastify').FastifyInstance) {
  app.get('/failing', async () => {
    throw new Error('an internal detail')
  })
}
`

/** The rest of docs/getting-started/tutorial.md, with a look at each step. */
export async function followTutorial(t, { root, run, start, tutorial, unread }) {
  await t.test('a bare app serves', async (t) => {
    const dev = start('pnpm dev', { PORT: '0' })
    t.teardown(dev.stop)
    const [, origin] = await dev.waitFor(LISTENING)
    t.equal((await fetch(`${origin}/health`)).status, 200)
  })

  await t.test('under dev', async (t) => {
    const blocks = [...tutorial('Say who can be asking'), ...tutorial('Add resources')]
    await run(blocks.join('\n'))
    const dev = start(tutorial('Run it').join('\n'), { PORT: '0' })
    t.teardown(dev.stop)
    await dev.waitFor(LISTENING)
    // It may restart more than once while files arrive.
    const origin = () => /.*listening at (http:[^"]+)/s.exec(dev.output)[1]

    await run(tutorial('Use the console').join('\n'))
    const [search, foreign] = tutorial('Call the API').map(
      (block) => async () =>
        JSON.parse(await run(block.replace('http://127.0.0.1:3000', origin()))),
    )
    t.match((await search()).data, [{ title: 'The footer is broken', state: 'open' }])
    t.equal((await foreign()).statusCode, 404)

    blocks.push(...tutorial('Change it'))
    await run(blocks.at(-1))
    const changed = await until(async () =>
      (await search().catch(() => ({}))).data?.find((it) => 'due_on' in it),
    )
    t.match(changed, { title: 'The footer is broken', due_on: null }, 'a row outlasts a new field')
    t.strictSame(
      blocks.join('\n').replaceAll(`${GENERATE} `, '').split('\n'),
      readFileSync(EXAMPLE_README, 'utf8').match(/(?<=^pnpm create scoped-resource )(?!new ).*/gm),
      'it is the example',
    )

    await run(
      `${GENERATE} scope session && ${GENERATE} Blog Post title:unique body:text --scope session`,
    )
    await run(`${GENERATE} Shop Product products ${EVERY_FIELD.join(' ')} --scope session`)
    const products = await until(async () => {
      const response = await fetch(`${origin()}/api/products`).catch(() => undefined)
      return response?.ok && response.json()
    })
    t.same(products.data, [], 'it serves a later resource')
    t.equal((await fetch(`${origin()}/api/posts/${'x'.repeat(2000)}`)).status, 404)

    const undone = await run('pnpm db:rollback; pnpm db:rollback; pnpm db:rollback')
    t.same(undone.match(/(?<=^Rolled back \d+_).*/gm), LAST_MIGRATIONS.toReversed())
  })

  await t.test('without dev, the migrations apply again', async (t) => {
    t.same((await run('pnpm db:migrate')).match(/(?<=^Applied \d+_).*/gm), LAST_MIGRATIONS)
  })

  await t.test('the app compiles, lints, is formatted and passes its tests', async (t) => {
    await run(`${GENERATE} scope team && ${GENERATE} destroy Comment`)
    // The example runs the rest, which are the same files.
    const TAP_INCLUDE = 'test/**/{audit,posts,products}.test.ts\ntest/routes/issues.test.ts'
    const printed = await run(`${tutorial('Check it').join('\n')}\npnpm exec biome check`, {
      TAP_INCLUDE,
    })
    t.match(printed, /^ok \d+ - test\/routes\/api\/products.test.ts/m)
    t.match(printed, /^ok \d+ - test\/routes\/issues.test.ts/m)
    const undone = await run('pnpm db:migrate && pnpm db:rollback')
    t.match(undone, /^Applied \d+_drop_comments$.*^Rolled back \d+_drop_comments$/ms)
  })

  await t.test('a scope that is not filled in says what to do', async (t) => {
    await run(`${GENERATE} Wiki Page pages title --scope team`)
    const tests = start('node --import tsx test/routes/api/pages.test.ts', {
      FASTIFY_AUTOLOAD_TYPESCRIPT: '1',
    })
    t.equal(await tests.ended, 1)
    t.match(tests.output, 'Fill in resolveTeamScope in src/scopes/team.ts')
  })

  await t.test('in production', async (t) => {
    const [build, serve] = tutorial('Ship it')
    t.same(unread, [], 'that is the whole tutorial')
    writeFileSync(join(root, 'src/routes/failing.ts'), FAILING_ROUTE)
    await run(`${build}\npnpm prune --prod`, { CI: 'true' })

    const refused = start(serve, { PORT: '80a', HOST: 'a:b', TRUST_PROXY: 'yes' })
    t.equal(await refused.ended, 1)
    t.match(
      refused.output,
      /PORT is invalid.*HOST is invalid.*DATABASE_URL is not set.*SESSION_SECRET is not set.*TRUST_PROXY is invalid/s,
    )

    const database = await createTestDatabase()
    t.teardown(database.drop)
    const link = await createDatabaseLink(t, database.url)
    const env = {
      PORT: '0',
      HOST: '127.0.0.1',
      DATABASE_URL: link.url,
      SESSION_SECRET: 'b7e1'.repeat(8),
    }
    const servers = [start(serve, env), start('exec node dist/src/server.js', env)]
    t.teardown(() => Promise.all(servers.map(({ stop }) => stop())))
    const [[, first], [, second]] = await Promise.all(servers.map((job) => job.waitFor(LISTENING)))
    const applied = servers.flatMap(({ output }) => output.match(/Applied \w+/g) ?? [])
    t.equal(
      applied.length,
      readdirSync(join(root, 'src/db/migrations')).length,
      'two instances apply each migration once',
    )

    const post = (title: string, headers = {}) =>
      fetch(`${first}/api/posts`, {
        method: 'POST',
        headers: { ...JSON_BODY, ...headers },
        body: JSON.stringify({ title, body: 'Text' }),
      })
    const [cookie, ...attributes] = (await post('One')).headers.get('set-cookie').split('; ')

    await t.test('sessions hold across instances, and not across sites', async (t) => {
      for (const attribute of ['HttpOnly', 'SameSite=Lax', 'Secure']) {
        t.ok(attributes.includes(attribute), attribute)
      }
      t.equal((await post('Two', { cookie, origin: 'https://other.example' })).status, 403)
      const list = await fetch(`${second}/api/posts`, { headers: { cookie } })
      t.same(
        (await list.json()).data.map(({ title }) => title),
        ['One'],
      )
      t.equal(list.headers.get('set-cookie'), null, 'a read does not save the session')
      t.equal((await fetch(`${first}/api/pages`)).status, 401, 'a blank scope admits nobody')
    })

    await t.test('the API is described', async (t) => {
      t.ok((await (await fetch(`${first}/openapi.json`)).json()).paths['/api/products/{id}'])
      const page = await (await fetch(`${first}/docs`)).text()
      t.match(page, /<script src=/)
      t.notMatch(page, /<script(?![^>]* src=)/, 'its policy allows no inline script')
    })

    await t.test('a failure shows nothing internal, and an outage is a 503', async (t) => {
      t.same(await (await fetch(`${first}/failing`)).json(), {
        statusCode: 500,
        code: 'INTERNAL_SERVER_ERROR',
        error: 'Internal Server Error',
        message: 'Something went wrong.',
      })
      await servers[0].waitFor(/an internal detail/)

      link.cut()
      const responses = await Promise.all([
        fetch(`${first}/health`),
        fetch(`${first}/api/posts`),
        fetch(`${first}/api/posts`, { headers: { cookie } }),
        post('Three'),
      ])
      for (const response of responses) {
        t.equal(response.status, 503)
        t.equal((await response.json()).message, 'The service is unavailable. Try again shortly.')
      }
      link.mend()
      await until(async () => (await fetch(`${first}/health`)).ok)
    })

    await t.test('a signal lets a request in flight finish', async (t) => {
      const headers = { ...JSON_BODY, cookie, expect: '100-continue' }
      const slow = request(`${second}/api/posts`, { method: 'POST', headers })
      await once(slow, 'continue')
      const ended = servers[1].stop()
      await servers[1].waitFor(/Shutting down/)
      const [response] = await once(slow.end('{"title": "Last", "body": "Text"}'), 'response')
      t.match(await json(response), { data: { title: 'Last' } })
      t.equal(await ended, 0)
    })
  })
}
