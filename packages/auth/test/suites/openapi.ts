import { withSecurity } from '@fastify-scopes/auth/openapi'
import { buildApp } from '../support/app.js'

export async function openApiSuite(t) {
  const routes = []
  const before = (app) => void app.addHook('onRoute', (route) => void routes.push(route))
  const transform = withSecurity(await buildApp(t, { before }))
  const documented = routes.filter(({ method }) => method !== 'HEAD')

  const ids = documented
    .filter(({ url }) => url.startsWith('/api'))
    .map(({ schema }) => schema.operationId)
  t.strictSame(ids, [...new Set(ids)], 'two kinds of account share no operation id')
  t.ok(ids.includes('usersLogIn') && ids.includes('adminsLogIn') && ids.every(Boolean))

  function securityOf(url: string, schema = {}) {
    const route = documented.find((route) => route.url === url)
    return transform({ route, url, schema }).schema.security
  }
  const either = [{ bearerToken: [] }, { sessionCookie: [] }]
  t.strictSame(securityOf('/user'), either, "a route of an account's scope takes either")
  t.strictSame(securityOf('/api/admins/me'), either)
  t.strictSame(securityOf('/api/users/password'), [{ sessionCookie: [] }])
  t.strictSame(securityOf('/api/users/log-out'), [...either, {}])
  t.equal(securityOf('/api/users/log-in'), undefined)
  t.equal(securityOf('/session'), undefined, 'a visitor needs no log-in')
  t.strictSame(securityOf('/user', { security: [] }), [], "a route's own security stays")
}
