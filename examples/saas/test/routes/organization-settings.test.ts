import '../support/database.js'
import t from 'tap'
import { organizations } from '../../src/accounts/organizations.js'
import { logInUser } from '../support/accounts.js'
import { buildTestApp } from '../support/app.js'
import { memberScopeFixture, registerAndLogInUserWithOrg } from '../support/organizations.js'
import { submitForm } from '../support/pages.js'

const app = await buildTestApp(t)

t.test('shows a new key once, and revokes it', async (t) => {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  const page = app.scopePath('organization', scope, '/keys')
  const { body } = await submitForm(client, page, page, { name: 'Backups', role: 'owner' })
  const token = body.match(/fst_key_[\w-]+/)?.[0]
  const found = await organizations.findKey(token)
  t.equal(found?.organization.id, scope.organization.id)
  t.notMatch((await client.get(page)).body, 'fst_key_')

  await submitForm(client, page, `${page}/${found?.key.id}/delete`)
  t.equal(await organizations.findKey(token), null)
})

t.test('renames an organization', async (t) => {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  const page = app.scopePath('organization', scope, '/settings')
  t.equal(
    (await submitForm(client, page, page, { name: 'Renamed', slug: 'No slug' })).statusCode,
    422,
  )
  const saved = await submitForm(client, page, page, { name: 'Renamed', slug: 'renamed' })
  t.match((await client.get(String(saved.headers.location))).body, 'value="Renamed"')
  t.equal((await client.get(page)).statusCode, 404)
})

t.test('deletes an organization for an owner who types its slug', async (t) => {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  const member = await logInUser(app, await memberScopeFixture(scope))
  const page = app.scopePath('organization', scope, '/settings/delete')
  const { id, slug } = scope.organization
  t.equal((await member.get(page)).statusCode, 403)
  t.equal((await submitForm(client, page, page, { confirmation: 'yes' })).statusCode, 422)
  t.ok(await organizations.find(id))

  t.equal((await submitForm(client, page, page, { confirmation: slug })).headers.location, '/orgs')
  t.equal(await organizations.find(id), null)
})
