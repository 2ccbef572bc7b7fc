// Runs inside an app with users, organizations, admins and the session scope.
import './support/database.js'
import { text } from 'node:stream/consumers'
import { sql } from 'kysely'
import t from 'tap'
import { organizations, users } from '../src/accounts/index.js'
import { kysely } from '../src/db/connection.js'
import { logInUser, registerAndLogInUser } from './support/accounts.js'
import { buildTestApp } from './support/app.js'
import { registerAndLogInAdmin } from './support/backoffice.js'
import { type Client, createClient } from './support/client.js'
import { openEvents } from './support/events.js'
import { organizationScopeFixture } from './support/organizations.js'
import { submitForm } from './support/pages.js'

// One app holds the streams, and access ends on the other.
const [holder, other] = [await buildTestApp(t), await buildTestApp(t)]

/** A stream under the client's cookies. `ended` waits until the server has closed it. */
async function hold(client: Client, url: string, headers = {}) {
  const cookies = Object.fromEntries(client.cookies)
  const response = await holder.inject({ url, cookies, headers, payloadAsStream: true })
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}`)
  return { ended: text(response.stream()) }
}

async function logInMember() {
  const { client, scope } = await registerAndLogInUser(other)
  const owner = await organizationScopeFixture()
  await organizations.addMember(owner.organization, scope.user, 'member')
  return { client, scope, owner, url: `/api/orgs/${owner.organization.slug}/projects/events` }
}

t.test("a new visitor's first request may be a stream", async (t) => {
  const client = createClient(holder)
  const heard = await openEvents(t, client, '/api/scraps/events')
  const { id } = (await client.post('/api/scraps', { title: 'Hi' })).json().data
  t.strictSame(await heard.next(), { type: 'created', id })
})

t.test('log-out ends a stream, for each kind of account', async (t) => {
  const { client, url } = await logInMember()
  const admin = await registerAndLogInAdmin(other)
  const streams = [await hold(client, url), await hold(admin.client, '/api/reports/events')]
  await client.delete('/api/users/log-out')
  await admin.client.delete('/api/admins/log-out')
  for (const { ended } of streams) await t.resolves(ended)
})

t.test("a password change ends the streams of the user's other sessions", async (t) => {
  const { client, scope, url } = await logInMember()
  const { ended } = await hold(await logInUser(other, scope), url)
  await client.put('/api/users/password', { password: 'a long and unusual phrase' })
  await t.resolves(ended)
})

t.test('deleting an account ends its streams', async (t) => {
  const { client } = await registerAndLogInAdmin(other)
  await client.post('/api/reports', { title: 'Mine' })
  const { ended } = await hold(client, '/api/reports/events')
  t.equal((await client.delete('/api/admins/me')).statusCode, 204)
  await t.resolves(ended)
})

t.test('a token ends its streams when it is revoked', async (t) => {
  const { scope, url } = await logInMember()
  const { id, token } = await users.createApiToken(scope.user, { name: 'Script' })
  const { ended } = await hold(createClient(other), url, { authorization: `Bearer ${token}` })
  await users.revokeApiToken(scope.user, id)
  await t.resolves(ended)
})

t.test('a token ends its streams when it expires', async (t) => {
  const { scope, url } = await logInMember()
  const expires_at = new Date(Date.now() + 3000).toISOString()
  const { token } = await users.createApiToken(scope.user, { name: 'Script', expires_at })
  const { ended } = await hold(createClient(other), url, { authorization: `Bearer ${token}` })
  await t.resolves(ended)
})

t.test('removal from the organization ends a stream', async (t) => {
  const { client, scope, owner, url } = await logInMember()
  const { ended } = await hold(client, url)
  await organizations.removeMember(owner, scope.user.id)
  await t.resolves(ended)
  t.equal((await client.get(url)).statusCode, 404)
})

t.test('an account that cannot be deleted keeps its streams, and its page says why', async (t) => {
  const { client, scope } = await registerAndLogInAdmin(other)
  await sql`create table audits (admin_id uuid references admins)`.execute(kysely)
  t.teardown(async () => void (await sql`drop table audits`.execute(kysely)))
  await sql`insert into audits values (${scope.admin.id})`.execute(kysely)
  const heard = await openEvents(t, client, '/api/reports/events')

  const page = '/admins/settings/delete'
  const refused = await submitForm(client, page, page, { email: scope.admin.email })
  t.match(refused, { statusCode: 409, body: /role="alert">Nothing was deleted/ })
  const { id } = (await client.post('/api/reports', { title: 'Still here' })).json().data
  t.strictSame(await heard.next(), { type: 'created', id })
})
