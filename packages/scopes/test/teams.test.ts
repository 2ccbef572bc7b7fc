import t from 'tap'
import { ada, build, echo, tenancy } from './app.js'

const key = { 'x-key': 'acme' }
const { resolve } = tenancy().definitions.organization
const organization = {
  async resolve(request, user) {
    const scope = await resolve(request, user)
    return scope && { ...scope, can: (name) => scope.role === 'owner' || name === 'posts:read' }
  },
  resolveAlone: async ({ headers: { 'x-key': slug } }) =>
    slug && { organization: { id: `id-${slug}`, slug }, can: (name) => name === 'posts:read' },
}

t.test("a route's permission is asked of its scope, before allow and the body", async (t) => {
  const { app, statuses } = await build({ organization })
  const asked = []
  const allow = (scope) => asked.push(scope.role) < 0
  app.get('/orgs/:org/posts', { config: { permission: 'posts:read' } }, echo)
  app.post('/orgs/:org/posts', { config: { permission: 'posts:create' } }, echo)
  app.get('/orgs/:org/both', { config: { permission: 'posts:delete', allow } }, echo)

  t.same(await statuses('/orgs/acme/posts'), [401, 200, 200])
  t.same(await statuses('/orgs/acme/posts', 'POST'), [401, 200, 403])
  t.same(await statuses('/orgs/globex/posts', 'POST'), [401, 404, 200])
  t.same([await statuses('/orgs/acme/both'), asked], [[401, 403, 403], ['owner']])
  const headers = { ...key, 'content-type': 'application/json' }
  const broken = await app.inject({ method: 'POST', url: '/orgs/acme/posts', headers, body: '{' })
  t.match(broken.json(), { statusCode: 403, code: 'FST_SCOPES_FORBIDDEN' })
})

t.test('a permission that cannot be asked lets nobody in', async (t) => {
  for (const can of [undefined, async () => true, () => 'yes']) {
    const { app, get } = await build({ user: { resolve: () => ({ user: { id: 1 }, can }) } })
    app.get('/', { config: { permission: 'posts:read' } }, echo)
    t.match((await get('/')).json(), { statusCode: 500, code: 'FST_SCOPES_INVALID_ROUTE' })
  }
  for (const config of [
    { permission: ['a'] },
    { permission: '' },
    { permission: 'a', scope: false },
  ]) {
    const { app } = await build()
    app.get('/', { config }, echo)
    await t.rejects(app.ready(), { message: /invalid 'config.permission'/ })
  }
})

t.test('a scope that is resolved alone reaches its own prefix, and no other route', async (t) => {
  const { app, get, calls } = await build({ organization })
  for (const url of ['/', '/orgs/:org', '/orgs/:org/teams/:team']) app.get(url, echo)
  app.get('/me', { config: { scope: 'user' } }, echo)
  app.get('/orgs/:org/me', (request) => request.requireScope('user'))
  app.scoped('user', async (user) => void user.get('/orgs/:org/mine', echo))

  const scope = { organization: { id: 'id-acme', slug: 'acme' } }
  t.same((await get('/orgs/acme', key)).json(), { scope })
  t.same((await get('/orgs/ACME/teams/red', key)).json(), { scope: { ...scope, team: 'red' } })
  t.equal((await get('/orgs/acme/teams/blue', key)).statusCode, 404)
  t.same((await get('/', key)).json(), { scope: null })
  for (const url of ['/me', '/orgs/acme/me', '/orgs/acme/mine']) {
    t.equal((await get(url, key)).statusCode, 401, url)
  }
  t.equal((await get('/orgs/globex', key)).body, (await get('/orgs/globex', ada)).body)
  t.equal((await get('/orgs/acme')).statusCode, 401, 'with neither')
  t.equal((await get('/orgs/globex', { ...ada, 'x-key': 'globex' })).statusCode, 404, 'a user wins')
  t.notOk(calls.includes('organization'))
})

t.test('a root scope cannot be resolved alone', async (t) => {
  await t.rejects(build({ user: { resolveAlone: () => null } }), {
    code: 'FST_SCOPES_INVALID_OPTION',
  })
})
