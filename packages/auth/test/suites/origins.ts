import cors from '@fastify/cors'
import sessions from '@fastify-scopes/auth/sessions'
import Fastify from 'fastify'
import scopes, { sessionScope } from 'fastify-scopes'
import { accounts, browser, buildApp, logIn, newUser, outcome, SECRET } from '../support/app.js'
import { countQueries, pool } from '../support/database.js'

const FRONT = 'https://front.example'
const OPTIONS = { pool, secret: SECRET, secure: false }
const READABLE = {
  'access-control-allow-origin': FRONT,
  'access-control-allow-credentials': 'true',
  vary: /Origin/,
}

export async function originsSuite(t) {
  const app = await buildApp(t, {
    sessions: { trustedOrigins: ['https://Front.example:443/'] },
    before(app) {
      app.get('/page', (_request, reply) => reply.type('text/html').send('<form>'))
      app.options('/own', async () => 'own')
      app.post('/hook', { config: { crossSite: true } }, async () => 'taken')
      app.post('/almost', { config: { crossSite: 'yes' } }, async () => 'taken')
    },
  })
  const client = await logIn(app, await newUser())
  const trusted = { origin: FRONT, 'sec-fetch-site': 'same-site' }
  const preflight = (headers) =>
    app.inject({
      method: 'OPTIONS',
      url: '/user',
      cookies: client.jar,
      headers: { ...trusted, 'access-control-request-method': 'PATCH', ...headers },
    })

  t.test('a trusted origin writes with the cookie, and reads replies and refusals', async (t) => {
    t.match(await client.post('/user', {}, trusted), { statusCode: 200, headers: READABLE })
    t.match(await browser(app).post('/user', {}, trusted), { statusCode: 401, headers: READABLE })
    t.match(await client.get('/none', undefined, trusted), { statusCode: 404, headers: READABLE })
    const page = await client.get('/page', undefined, trusted)
    t.notOk(page.headers['access-control-allow-origin'], 'but no page')
  })

  t.test('an origin is trusted only as it is spelt', async (t) => {
    for (const origin of [
      'http://front.example',
      `${FRONT}:8443`,
      `${FRONT}.other.example`,
      'https://a.front.example',
      'null',
    ]) {
      const write = await client.post('/user', {}, { ...trusted, origin })
      t.equal(outcome(write), '403 CROSS_SITE_WRITE', origin)
      const read = await client.get('me', undefined, { origin })
      for (const { headers } of [write, read, await preflight({ origin })]) {
        t.notMatch(Object.keys(headers).join(), 'access-control')
        t.equal(headers.vary, 'Origin')
      }
    }
  })

  t.test('a preflight needs no scope, reads no session, and stays small', async (t) => {
    const asking = (names) => preflight({ 'access-control-request-headers': names })
    const queries = await countQueries(async () => {
      t.match(await asking('content-type,x-trace'), {
        statusCode: 204,
        headers: {
          ...READABLE,
          'access-control-allow-methods': 'POST, PUT, PATCH, DELETE',
          'access-control-allow-headers': 'content-type,x-trace',
        },
      })
    })
    t.equal(queries, 0)
    t.ok(JSON.stringify((await asking('x'.repeat(6000))).headers).length < 1000)
    t.equal((await app.inject({ method: 'OPTIONS', url: '/own', headers: trusted })).body, 'own')
  })

  t.test("a script of another site gets a cookie for that site's partition alone", async (t) => {
    const cookieFor = async (site, mode) => {
      const token = await accounts.createLogInToken(await newUser())
      const headers = { origin: FRONT, 'sec-fetch-site': site, 'sec-fetch-mode': mode }
      const { cookies } = await browser(app).post('log-in', { token }, headers)
      const [{ sameSite, secure = false, partitioned = false }] = cookies
      return [sameSite, secure, partitioned]
    }
    t.same(await cookieFor('cross-site', 'cors'), ['None', true, true])
    t.same(await cookieFor('cross-site', 'navigate'), ['Lax', false, false])
    t.same(await cookieFor('same-site', 'cors'), ['Lax', false, false])
  })

  t.test('a route with crossSite takes writes from any site', async (t) => {
    const headers = { origin: 'https://other.example', 'sec-fetch-site': 'cross-site' }
    t.equal((await client.post('/hook', {}, headers)).body, 'taken')
    t.equal(outcome(await client.post('/almost', {}, headers)), '403 CROSS_SITE_WRITE')
  })

  t.test('anything but exact origins stops the boot', async (t) => {
    const code = 'FST_SCOPES_AUTH_INVALID_OPTION'
    const wrong = ['*', 'null', 'https://*.example', `${FRONT}/app`, 'front.example', /front/]
    for (const trustedOrigins of [FRONT, ...wrong.map((origin) => [origin])]) {
      const booting = Fastify().register(sessions, { ...OPTIONS, trustedOrigins })
      await t.rejects(booting.ready(), { code }, String(trustedOrigins))
    }
    const twice = Fastify().register(cors)
    twice.register(sessions, { ...OPTIONS, trustedOrigins: [FRONT] })
    await t.rejects(twice.ready(), { code, message: /@fastify\/cors/ })
  })

  t.test("tenants' hosts share the cookie, and cannot write to each other", async (t) => {
    const hosted = Fastify({ trustProxy: '10.0.0.1' })
    t.teardown(() => hosted.close())
    await hosted.register(sessions, OPTIONS)
    const shop = sessionScope({ routeHost: ':shop.example.com' })
    await hosted.register(scopes, { scopes: { shop } })
    hosted.post('/', async ({ session }) => session.set('seen', true) ?? 'ok')
    const post = (headers, remoteAddress = undefined) =>
      hosted.inject({
        method: 'POST',
        url: '/',
        headers: { host: 'acme.example.com', ...headers },
        remoteAddress,
      })

    const own = await post({ host: 'ACME.example.com:443', origin: 'https://acme.example.com' })
    t.match(own.cookies, { length: 1, 0: { domain: 'example.com', sameSite: 'Lax' } })
    t.equal((await post({ host: 'notexample.com' })).cookies[0].domain, undefined)
    const [cleared, shared] = (await post({ cookie: 'session=of-this-host' })).cookies
    t.same([cleared.value, cleared.domain, shared.domain], ['', undefined, 'example.com'])

    const origin = 'https://globex.example.com'
    const forwarded = { origin, 'x-forwarded-host': 'globex.example.com' }
    for (const headers of [{ origin }, { origin, 'sec-fetch-site': 'same-site' }, forwarded]) {
      t.equal(outcome(await post(headers)), '403 CROSS_SITE_WRITE')
    }
    t.equal((await post(forwarded, '10.0.0.1')).statusCode, 200)
  })
}
