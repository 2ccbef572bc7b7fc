// Runs inside an app with users, organizations, admins and the session scope.
import './support/database.js'
import { usePages } from '@fastify-scopes/pages'
import t from 'tap'
import { users } from '../src/accounts/index.js'
import { buildApp } from '../src/app.js'
import { admins } from '../src/backoffice/index.js'
import { readEnv } from '../src/env.js'
import { registerAndLogInUser } from './support/accounts.js'
import { registerAndLogInAdmin } from './support/backoffice.js'
import { createClient } from './support/client.js'
import { postForm, submitForm } from './support/pages.js'
import { logInSession } from './support/session-scope.js'

const app = await buildApp(readEnv('test', { DATABASE_URL: process.env.DATABASE_URL }))
t.teardown(() => app.close())
app.get('/visitor', { config: { scope: 'session' } }, async (request) => request.currentScope)
app.get('/user', { config: { scope: 'user' } }, async (request) => request.requireScope('user'))
app.get('/admin', { config: { scope: 'admin' } }, async (request) => ({
  email: request.currentAdmin?.admin.email,
  currentScope: request.currentScope,
}))
app.register(async (pages) => {
  usePages(pages)
  pages.get('/broken', async () => {
    throw new Error('A cause for the log alone')
  })
})

t.test("one kind of account's cookie, link and token grant nothing in another", async (t) => {
  const [user, admin] = [await registerAndLogInUser(app), await registerAndLogInAdmin(app)]
  await admins.createUser({ email: user.scope.user.email })
  const { token } = await users.createApiToken(user.scope.user, { name: 'Script' })
  const link = await users.createLogInToken(user.scope.user)

  for (const response of [
    await user.client.get('/admin'),
    await admin.client.get('/user'),
    await admin.client.get('/api/orgs'),
    await createClient(app, { authorization: `Bearer ${token}` }).get('/admin'),
    await user.client.post('/api/admins/log-in', { token: link }),
  ]) {
    t.equal(response.statusCode, 401)
  }
  t.strictSame((await admin.client.get('/admin')).json(), {
    email: admin.scope.admin.email,
    currentScope: null,
  })
})

t.test('one browser is a visitor, a user and an admin at once', async (t) => {
  const { client, scope } = await logInSession(app)
  const user = await users.createUser({ email: 'user@example.com' })
  const admin = await admins.createUser({ email: 'admin@example.com' })
  await client.post('/api/users/log-in', { token: await users.createLogInToken(user) })
  await client.post('/api/admins/log-in', { token: await admins.createLogInToken(admin) })
  await client.delete('/api/admins/log-out')

  t.strictSame((await client.get('/visitor')).json(), scope)
  t.equal((await client.get('/admin')).statusCode, 401)
  const shown = await client.inject({ url: '/user', remoteAddress: '192.0.2.1' })
  t.match(shown.json(), { user: { id: user.id }, credential: { kind: 'session' }, ip: '192.0.2.1' })
  t.notOk('hashed_password' in shown.json().user)
})

t.test('each kind of account has its own pages, which follow its registration', async (t) => {
  const { client } = await registerAndLogInUser(app)
  t.equal((await client.get('/admins/settings')).headers.location, '/admins/log-in')
  const admin = await admins.createUser({ email: 'pages@example.com' })
  const link = `/admins/log-in/${await admins.createLogInToken(admin)}`
  t.equal((await submitForm(client, link, link)).headers.location, '/admins/settings')
  await submitForm(client, '/', '/users/log-out')
  t.match((await client.get('/admins/settings')).body, '<h1>Admin settings')
  t.equal((await client.get('/users/settings')).headers.location, '/users/log-in')

  t.match((await client.get('/kitchen_staff/log-in')).body, '/kitchen_staff/register')
  t.notMatch((await client.get('/clients/log-in')).body, '/register')
  t.equal((await client.get('/clients/register')).statusCode, 404)
  t.equal((await postForm(client, '/clients/register', {})).statusCode, 404)
})

t.test('a failure is a page that hides its cause, and /api stays JSON', async (t) => {
  const browser = createClient(app, { accept: 'text/html' })
  for (const [response, status] of [
    [await browser.get('/broken'), 500],
    [await browser.get('/nowhere'), 404],
    [await browser.post('/users/log-in', { email: 'ada@example.com' }), 415],
    [await postForm(browser, '/users/log-in', { email: 'ada@example.com', _csrf: 'old' }), 403],
  ] as const) {
    t.match(response, { statusCode: status, body: `Error ${status}` })
    t.notMatch(response.body, 'A cause')
    t.match(response.headers['content-security-policy'], /^default-src 'self';(?!.*unsafe)/)
  }
  t.equal((await browser.get('/api/nowhere')).json().statusCode, 404)
  t.equal((await browser.get('/api/orgs')).json().statusCode, 401)
})
