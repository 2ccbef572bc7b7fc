import scopesPlugin from 'fastify-scopes'
import { setReturnPath, takeReturnPath } from '../../src/index.js'
import { buildApp } from '../support/app.js'

const scopes = {
  user: { accessPath: ['id'], resolve: () => null },
  shop: { parent: 'user', accessPath: ['id'], routeHost: ':shop.example.com', resolve: () => null },
}

export async function testCookies(t) {
  const { app } = await buildApp(t, {
    options: { scopes, production: true },
    before: (app) => app.register(scopesPlugin, { scopes }),
    routes(site) {
      site.navigation.logInPaths.set('user', '/log-in')
      site.get('/private/*', { config: { scope: 'user' } }, async () => 'private')
      site.get('/log-in', (_request, reply) => reply.redirect(takeReturnPath(reply, 'user'), 303))
      site.post('/both', { config: { crossSite: true }, bodyLimit: 10_000 }, ({ body }, reply) => {
        setReturnPath(reply, 'user', body.path ?? '/')
        return reply.flash(body.text.replace('half', '\ud83d')).send()
      })
      const config = { scope: 'shop' }
      site.route({ method: ['GET', 'POST'], url: '/stock', config, handler: async () => 'stock' })
    },
  })
  const jarOf = ({ cookies }) => Object.fromEntries(cookies.map(({ name, value }) => [name, value]))
  const sizeOf = ({ headers }) => JSON.stringify(headers).length
  const logIn = (cookies, host = 'localhost') =>
    app.inject({ url: '/log-in', cookies, headers: { host } })
  const both = (fields) =>
    app.inject({
      method: 'POST',
      url: '/both',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      payload: String(new URLSearchParams(fields)),
    })

  await t.test('a long address loses its query, or else is not returned to', async (t) => {
    for (const [url, expected] of [
      ['/private/a?q=1', '/private/a?q=1'],
      [`/private/a?q=${'x'.repeat(3500)}`, '/private/a'],
      [`/private/${'x'.repeat(3500)}`, '/'],
      [`/private/${'%25'.repeat(300)}`, '/'],
    ]) {
      const refused = await app.inject(url)
      t.ok(sizeOf(refused) < 1500)
      t.equal((await logIn(jarOf(refused))).headers.location, expected)
    }
    const planted = await logIn({ '__Host-return-user': `/${'x'.repeat(3500)}` })
    t.equal(planted.headers.location, '/')
  })

  await t.test(
    'a flash in any script and a return path leave room for other headers',
    async (t) => {
      for (const character of ['x', '%', 'ж', '語', '😀']) {
        const response = await both({ text: character.repeat(300), path: `/${'x'.repeat(990)}` })
        t.ok(sizeOf(response) < 2400, character)
        t.match(jarOf(response)['__Host-flash'], new RegExp(`^info:(${character}){80,}$`, 'u'))
      }
      t.equal(jarOf(await both({ text: 'half' }))['__Host-flash'], 'info:\ufffd')
    },
  )

  await t.test(
    "a log-in on the main host returns to a tenant's, and to no other site",
    async (t) => {
      const host = 'acme.example.com:8443'
      const referer = `https://${host}/stock?page=2`
      for (const request of [{ url: '/stock?page=2' }, { method: 'POST', url: '/stock' }]) {
        const refused = await app.inject({ ...request, headers: { host, referer } })
        t.match(refused.cookies, [{ domain: 'example.com' }, { domain: 'example.com' }])
        t.equal(
          (await logIn(jarOf(refused), 'example.com')).headers.location,
          `//${host}/stock?page=2`,
        )
      }
      for (const place of [
        '//other.example/',
        '//notexample.com/',
        '//example.com.other.example/',
        '//example.com@other.example/',
        '//other.example\\.example.com/',
        '//acme.example.com//other.example',
      ]) {
        const response = await logIn({ '__Secure-return-user': place }, 'example.com')
        t.equal(response.headers.location, '/', place)
      }
    },
  )

  await t.test("a form may lead to a tenant's host, whose CSRF token is its own", async (t) => {
    const { headers, cookies } = await app.inject({
      url: '/form',
      headers: { host: 'example.com' },
    })
    t.match(headers['content-security-policy'], "form-action 'self' example.com:* *.example.com:*;")
    t.same(
      cookies.map(({ name, domain }) => [name, domain]),
      [['__Host-csrf', undefined]],
    )
  })
}
