import '../../support/database.js'
import t from 'tap'
import { organizations } from '../../../src/accounts/organizations.js'
import { logInUser } from '../../support/accounts.js'
import { buildTestApp } from '../../support/app.js'
import { createClient } from '../../support/client.js'
import {
  memberScopeFixture,
  organizationScopeFixture,
  registerAndLogInUserWithOrg,
} from '../../support/organizations.js'

const app = await buildTestApp(t)

async function logInOwner() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return { client, scope, path: app.scopePath('organization', scope, '', { prefix: '/api' }) }
}

t.test('a key reaches its organization alone, until it is revoked', async (t) => {
  const [{ client, path }, other] = [await logInOwner(), await logInOwner()]
  const { data } = (await client.post(`${path}/keys`, { name: 'Backups', role: 'owner' })).json()
  const script = createClient(app, { authorization: `Bearer ${data.token}` })

  t.equal((await script.get(path)).statusCode, 200)
  t.equal((await script.get(other.path)).statusCode, 404)
  t.equal((await script.get('/api/users/me')).statusCode, 401)
  t.notMatch((await client.get(`${path}/keys`)).body, data.token)
  t.equal((await client.delete(`${path}/keys/${data.id}`)).statusCode, 204)
  t.equal((await script.get(path)).statusCode, 401)
})

t.test('an owner exports and deletes an organization, and a member cannot', async (t) => {
  const { client, scope, path } = await logInOwner()
  const member = await logInUser(app, await memberScopeFixture(scope))
  await organizations.createKey(scope, { name: 'Backups', role: 'owner' })
  t.equal((await member.get(`${path}/export`)).statusCode, 403)
  t.equal((await member.delete(path)).statusCode, 403)

  const { body } = await client.get(`${path}/export`)
  t.match(body, '"table":"organization_keys"')
  t.notMatch(body, 'token_hash')
  t.equal((await client.delete(path)).statusCode, 204)
  t.strictSame((await member.get('/api/orgs')).json().data, [])
})

t.test('an account takes along the organizations that have nobody else', async (t) => {
  const { client, scope } = await logInOwner()
  const shared = await organizationScopeFixture()
  await organizations.addMember(shared.organization, scope.user, 'member')
  const lastOwner = await logInUser(app, shared)
  t.equal((await lastOwner.delete('/api/users/me')).statusCode, 409)

  t.equal((await client.delete('/api/users/me')).statusCode, 204)
  t.equal(await organizations.find(scope.organization.id), null)
  t.equal((await organizations.listMembers(shared)).data.length, 1)
})
