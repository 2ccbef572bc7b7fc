import Fastify from 'fastify'
import pages, { usePages } from '../../src/index.js'
import scripts from '../../src/scripts/index.js'
import { buildApp, OPTIONS } from '../support/app.js'

const URLENCODED = { 'content-type': 'application/x-www-form-urlencoded' }

export async function testPlugin(t) {
  await t.test('a page stands in the layout, and takes only forms with its token', async (t) => {
    const { form, token, post } = await buildApp(t)
    t.match(form.body, '<title>Form · Shop</title>')
    t.match(form.headers, { 'cache-control': 'no-store', 'content-security-policy': /'self'/ })
    t.same((await post('/form', `a=1&_csrf=${token}`, URLENCODED)).json(), { a: '1' })
    t.match(await post('/form', 'a=1', URLENCODED), { statusCode: 403, body: /has expired/ })
    t.equal((await post('/form', { _csrf: token })).statusCode, 415)
  })

  await t.test('a route with crossSite takes a form without a token', async (t) => {
    const { post } = await buildApp(t, {
      routes: (site) =>
        site.post('/back', { config: { crossSite: true } }, async ({ body }) => body),
    })
    t.same((await post('/back', 'code=1', URLENCODED)).json(), { code: '1' })
  })

  await t.test('in production, cookies are for HTTPS and this host alone', async (t) => {
    const { form } = await buildApp(t, { options: { production: true } })
    t.match(form.cookies, [{ name: '__Host-csrf', secure: true, httpOnly: true }])
  })

  await t.test("error pages have the app's wording, and never a failure's cause", async (t) => {
    const { app } = await buildApp(t, {
      options: {
        isOutage: ({ message }) => message === 'secret outage',
        wording: { 404: { title: 'Lost' }, 500: { title: 'Oops' } },
      },
      routes: (site) =>
        site.get('/fail/:kind', async ({ params }) => {
          throw new Error(`secret ${params.kind}`)
        }),
    })
    const missing = await app.inject({ url: '/nowhere', headers: { accept: 'text/html' } })
    t.match(missing, { statusCode: 404, body: /<h1>Lost/ })
    const [bug, outage] = [await app.inject('/fail/bug'), await app.inject('/fail/outage')]
    t.match(bug, { statusCode: 500, body: /<h1>Oops/ })
    t.match(outage, { statusCode: 503, body: /<h1>Back shortly/ })
    t.notMatch(bug.body + outage.body, 'secret')
  })

  await t.test('scripts come from the package, unless the app has its own', async (t) => {
    const { app } = await buildApp(t)
    const ours = ['live', 'htmx', 'follow', 'times'].map((name) => `/_pages/${name}.js`)
    for (const url of [...ours, '/assets/live.js', '/assets/htmx.js']) {
      t.match(
        await app.inject(url),
        { statusCode: 200, headers: { 'content-type': /script/ } },
        url,
      )
    }
    t.equal((await app.inject('/assets/note.txt')).body, 'Public\n')

    const own = await buildApp(t, {
      options: { assets: t.testdir({ 'live.js': 'own live' }) },
      async routes(site) {
        site.get('/assets/htmx.js', async () => 'own htmx')
        await site.register(scripts)
      },
    })
    t.equal((await own.app.inject('/assets/live.js')).body, 'own live')
    t.equal((await own.app.inject('/assets/htmx.js')).body, 'own htmx')
  })

  await t.test('a wrong set-up stops the boot', async (t) => {
    const wrong = [{ name: 1 }, { views: 'views' }, { scopes: null }, { wording: { 404: 'Lost' } }]
    for (const options of [...wrong, { production: 'yes' }, { isOutage: true }, { veiws: '/' }]) {
      const booting = Fastify()
        .register(pages, { ...OPTIONS, ...options })
        .ready()
      await t.rejects(booting, {
        code: 'FST_SCOPES_PAGES_OPTION',
        message: Object.keys(options)[0],
      })
    }
    const bare = Fastify().register(async (site) => usePages(site))
    await t.rejects(bare.ready(), { code: 'FST_SCOPES_PAGES_NOT_REGISTERED' })
  })
}
