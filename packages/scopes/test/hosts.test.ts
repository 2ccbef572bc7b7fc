import Fastify from 'fastify'
import t from 'tap'
import scopes from '../src/index.js'
import { ada, bob, build, echo, tenancy } from './app.js'

const hosted = { routePrefix: undefined, routeHost: ':org.Example.com' }
const acme = { organization: { id: 1, slug: 'acme' }, team: 'red' }

async function buildHosted(changes = {}, serverOptions = {}) {
  const { app, calls } = await build({ organization: { ...hosted, ...changes } }, serverOptions)
  app.get('/', { config: { scope: false } }, async () => 'home')
  app.get('/named', { config: { scope: 'organization' } }, echo)
  app.get('/teams/:team', echo)
  app.scoped('organization', async (org) => {
    org.get('', async (request) => request.requireScope('organization').organization.slug)
    org.get('/posts', echo)
    org.get('/logo', { config: { scope: false } }, async ({ params }) => params.org)
  })
  const get = (host, url = '/', headers = {}, remoteAddress = undefined) =>
    app.inject({ url, headers: { host, ...headers }, remoteAddress })
  return { app, calls, get }
}

t.test('a host refuses as a prefix does: 401, then a 404 that looks alike', async (t) => {
  const { get } = await buildHosted()
  for (const url of ['/posts', '/named', '/teams/red']) {
    const replies = [{}, ada, bob].map((who) => get('globex.example.com', url, who))
    const [nobody, outsider, member] = await Promise.all(replies)
    t.same([nobody.statusCode, outsider.statusCode, member.statusCode], [401, 404, 200], url)
    t.equal(member.json().scope.organization.slug, 'globex')
    t.equal((await get('nowhere.example.com', url)).body, nobody.body)
    t.equal((await get('nowhere.example.com', url, ada)).body, outsider.body)
  }
  t.equal((await get('acme.example.com', '/logo')).body, 'acme')
})

t.test('hosts compare without case, port or a trailing dot, and label by label', async (t) => {
  const { app, get, calls } = await buildHosted()
  for (const host of ['ACME.example.COM', 'acme.example.com:8443', 'acme.example.com.:80']) {
    t.equal((await get(host, '/', ada)).body, 'acme', host)
  }
  const head = { method: 'HEAD', url: '/', headers: { host: 'acme.example.com' } }
  t.equal((await app.inject(head)).statusCode, 401)
  calls.length = 0
  for (const host of [
    'example.com',
    '.example.com',
    'a.acme.example.com',
    'acme.example.com.other.example',
    'acme.example.com..',
    'acme.examplexcom',
    'acme.example.com:x',
    'x@acme.example.com',
    '//:org.example.com',
    `${'a'.repeat(64)}.example.com`,
    '[::1]:3000',
  ]) {
    t.equal((await get(host, '/', ada)).body, 'home', host)
    for (const url of ['/posts', '/named', '/logo']) {
      t.equal((await get(host, url, ada)).statusCode, 404)
    }
  }
  t.same(calls, [])
})

t.test('a forwarded host counts only from a trusted proxy', async (t) => {
  const forwarded = (host) => ({ ...bob, 'x-forwarded-host': host })
  for (const options of [{}, { trustProxy: '10.0.0.1' }]) {
    const { get } = await buildHosted({}, options)
    t.equal((await get('acme.example.com', '/', forwarded('globex.example.com'))).body, 'acme')
    t.equal((await get('example.com', '/', forwarded('globex.example.com'))).body, 'home')
  }
  const { get } = await buildHosted({}, { trustProxy: '10.0.0.1' })
  const viaProxy = async (host, to) => (await get(host, '/', forwarded(to), '10.0.0.1')).body
  t.equal(await viaProxy('backend:3000', 'GLOBEX.example.com:443'), 'globex')
  t.equal(await viaProxy('acme.example.com', 'example.com'), 'home')
})

t.test('a route that was declared before the plugin is held to the host too', async (t) => {
  const { definitions } = tenancy()
  Object.assign(definitions.organization, hosted)
  const app = Fastify()
  app.register(scopes, { scopes: definitions })
  app.get('/early', { config: { scope: 'organization' } }, echo)
  const get = (host) => app.inject({ url: '/early', headers: { host, ...ada } })
  t.equal((await get('acme.example.com')).statusCode, 200)
  t.equal((await get('acme.other.example')).json().code, 'FST_SCOPES_NOT_FOUND')
})

t.test('a scope that is resolved alone must be the one that the host names', async (t) => {
  const { get } = await buildHosted({ resolveAlone: ({ headers }) => headers['x-key'] && acme })
  const key = { 'x-key': '1' }
  t.equal((await get('Acme.example.com', '/', key)).body, 'acme')
  t.equal((await get('globex.example.com', '/', key)).statusCode, 404)
  t.equal((await get('acme.example.com')).statusCode, 401)
})

t.test(
  'a host that is spelt out comes first, and a default with a host is not assumed',
  async (t) => {
    const staff = { routeHost: 'staff.example.com', accessPath: ['id'], resolve: () => ({ id: 1 }) }
    const { app } = await build({
      staff,
      user: { default: false },
      organization: { ...hosted, default: true },
    })
    for (const name of ['staff', 'organization']) {
      app.scoped(name, async (scoped) => scoped.get('/', async () => name))
    }
    app.get('/plain', echo)
    const get = (host, url) => app.inject({ url, headers: { host, ...ada } })
    t.equal((await get('staff.example.com', '/')).body, 'staff')
    t.equal((await get('acme.example.com', '/')).body, 'organization')
    t.same(Object.keys((await get('acme.example.com', '/plain')).json().scope), ['user'])
  },
)

t.test('scopePath leads to the host, with the port of a request', async (t) => {
  const { app } = await build({ organization: hosted })
  app.get('/link', async (request) => ({
    path: request.scopePath('team', acme, '/x', { prefix: '/api' }),
    domain: request.scopeDomain,
  }))
  const link = async (host) => (await app.inject({ url: '/link', headers: { host } })).json()
  t.strictSame(await link('Globex.example.com:3000'), {
    path: '//acme.example.com:3000/api/teams/red/x',
    domain: 'example.com',
  })
  t.equal((await link('example.com')).domain, 'example.com')
  t.strictSame(await link('notexample.com:443'), { path: '//acme.example.com/api/teams/red/x' })
  t.equal(app.scopePath('organization', acme), '//acme.example.com')
  t.equal(app.scopePath('user', {}, '', { prefix: '/api/' }), '/api')
  const code = 'FST_SCOPES_INVALID_PATH'
  for (const slug of ['', 'a.b', 'other.example/', 'é', 'a'.repeat(64)]) {
    t.throws(() => app.scopePath('organization', { organization: { slug } }), { code })
  }
  for (const prefix of ['.other.example', '//other.example']) {
    t.throws(() => app.scopePath('organization', acme, '', { prefix }), { code })
  }
})

t.test('a bad host, or a route that cannot be on it, stops the boot', async (t) => {
  const code = 'FST_SCOPES_INVALID_HOST'
  for (const routeHost of [
    'https://:org.example.com',
    ':org.example.com:3000',
    ':org.example.com/x',
    '*.example.com',
    'x-:org.example.com',
    ':a.:b.example.com',
    ':org',
    ':org..com',
  ]) {
    await t.rejects(build({ organization: { ...hosted, routeHost } }), { code }, routeHost)
  }
  await t.rejects(build({ organization: { routeHost: ':site.example.com' } }), { code })
  const team = { routePrefix: undefined, routeHost: ':org.example.org' }
  await t.rejects(build({ team }), { code, message: /Rename/ })
  await t.rejects(build({ organization: hosted, team }), { code, message: /routePrefix/ })
  await t.rejects(build({ organization: hosted, team: { routePrefix: '/:org' } }), {
    code: 'FST_SCOPES_INVALID_PREFIX',
  })

  const staff = { routeHost: 'staff.example.org', accessPath: ['id'], resolve: () => null }
  for (const [url, config] of [
    ['/orgs/:org', {}],
    ['/staff', { scope: 'staff' }],
  ]) {
    const { app } = await build({ organization: hosted, staff })
    app.scoped('organization', async (org) => org.get(url, { config }, echo))
    await t.rejects(app.ready(), { code: 'FST_SCOPES_ROUTE_HOST' })
  }
})
