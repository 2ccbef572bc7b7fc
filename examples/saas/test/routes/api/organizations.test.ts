import '../../support/database.js'
import t from 'tap'
import { logInUser, registerAndLogInUser } from '../../support/accounts.js'
import { buildTestApp } from '../../support/app.js'
import { createClient } from '../../support/client.js'
import { mailedToken } from '../../support/mailbox.js'
import { memberScopeFixture, registerAndLogInUserWithOrg } from '../../support/organizations.js'

const app = await buildTestApp(t)

async function logInOwner() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return { client, scope, path: app.scopePath('organization', scope, '', { prefix: '/api' }) }
}

t.test('whoever creates an organization owns it, and nobody else sees it', async (t) => {
  const { client } = await registerAndLogInUser(app)
  const other = await registerAndLogInUser(app)
  const created = await client.post('/api/orgs', { name: 'Acme', slug: 'acme' })
  const { data } = created.json()
  const path = String(created.headers.location)

  t.equal(created.statusCode, 201)
  t.hasStrict(data, { name: 'Acme', slug: 'acme', role: 'owner' })
  t.strictSame((await client.get('/api/orgs')).json().data, [data])
  t.strictSame((await client.get(`${path.replace('acme', 'Acme')}/`)).json(), { data })
  t.strictSame((await other.client.get('/api/orgs')).json().data, [])
  t.equal((await other.client.get(path)).statusCode, 404)
  t.equal((await createClient(app).get(path)).statusCode, 401)
})

t.test('an invitation admits the invited address alone', async (t) => {
  const { client, path } = await logInOwner()
  const invited = await registerAndLogInUser(app)
  const other = await registerAndLogInUser(app)
  const { email } = invited.scope.user
  t.equal((await client.post(`${path}/invitations`, { email, role: 'admin' })).statusCode, 201)

  const token = await mailedToken(app, email)
  t.equal((await other.client.post('/api/invitations/accept', { token })).statusCode, 403)
  t.equal((await invited.client.post('/api/invitations/accept', { token })).statusCode, 200)
  t.equal((await invited.client.get(path)).json().data.role, 'admin')
})

t.test('nobody grants a role above their own', async (t) => {
  const { scope, path } = await logInOwner()
  const admin = await logInUser(app, await memberScopeFixture(scope, 'admin'))
  const { user } = await memberScopeFixture(scope)

  t.equal((await admin.patch(`${path}/members/${user.id}`, { role: 'owner' })).statusCode, 403)
  t.equal((await admin.patch(`${path}/members/${user.id}`, { role: 'admin' })).statusCode, 200)
})

t.test('a removed member is a stranger from the next request on', async (t) => {
  const { client, scope, path } = await logInOwner()
  const memberScope = await memberScopeFixture(scope)
  const member = await logInUser(app, memberScope)

  t.equal((await member.get(path)).statusCode, 200)
  t.equal((await client.delete(`${path}/members/${memberScope.user.id}`)).statusCode, 204)
  t.equal((await member.get(path)).statusCode, 404)
})

t.test('the last owner cannot leave', async (t) => {
  const { client, scope, path } = await logInOwner()
  t.equal((await client.delete(`${path}/members/${scope.user.id}`)).statusCode, 409)
})
