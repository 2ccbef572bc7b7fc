import '../support/database.js'
import t from 'tap'
import { organizations } from '../../src/accounts/organizations.js'
import { logInUser, registerAndLogInUser, userScopeFixture } from '../support/accounts.js'
import { buildTestApp } from '../support/app.js'
import { createClient } from '../support/client.js'
import { mailedToken } from '../support/mailbox.js'
import { memberScopeFixture, registerAndLogInUserWithOrg } from '../support/organizations.js'
import { follow, submitForm } from '../support/pages.js'

const LOG_IN = '/users/log-in'

const app = await buildTestApp(t)

async function logInOwner() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  const base = app.scopePath('organization', scope)
  return { client, scope, base, page: `${base}/members` }
}

t.test('creates an organization, which nobody else sees', async (t) => {
  const { client } = await registerAndLogInUser(app)
  const other = await registerAndLogInUser(app)
  const fields = { name: '<Acme>', slug: 'acme' }
  const home = String((await submitForm(client, '/orgs/new', '/orgs', fields)).headers.location)
  t.match(home, 'acme')
  t.match((await client.get(home)).body, '<h1>&lt;Acme&gt;</h1>')
  t.match((await client.get('/orgs')).body, `href="${home}"`)

  t.notMatch((await other.client.get('/orgs')).body, 'Acme')
  t.equal((await other.client.get(`${home}/members`)).statusCode, 404)
  t.equal((await createClient(app).get(home)).headers.location, LOG_IN)
  t.match(await submitForm(other.client, '/orgs/new', '/orgs', fields), {
    statusCode: 422,
    body: 'value="acme"',
  })
})

t.test(
  'an invitation leads through the log-in, and admits the invited address alone',
  async (t) => {
    const { client, scope, base, page } = await logInOwner()
    const { user } = await userScopeFixture()
    await submitForm(client, page, `${base}/invitations`, { email: user.email, role: 'admin' })
    const link = `/invitations/${await mailedToken(app, user.email)}`
    const other = await registerAndLogInUser(app)
    t.equal((await submitForm(other.client, link, link)).statusCode, 403)

    const invited = createClient(app)
    await submitForm(invited, link, LOG_IN, { email: user.email })
    const logInLink = `${LOG_IN}/${await mailedToken(app, user.email)}`
    t.equal((await submitForm(invited, logInLink, logInLink)).headers.location, link)
    t.equal((await submitForm(invited, link, link)).headers.location, base)
    t.equal((await organizations.findMembership(user, scope.organization.slug))?.role, 'admin')
    t.equal((await invited.get(link)).statusCode, 404)
  },
)

t.test('revokes an invitation', async (t) => {
  const { client, scope, base, page } = await logInOwner()
  const { invitation, token } = await organizations.invite(scope, {
    email: 'ada@example.com',
    role: 'member',
  })
  t.match((await client.get(page)).body, 'ada@example.com')
  await submitForm(client, page, `${base}/invitations/${invitation.id}/delete`)
  t.equal((await client.get(`/invitations/${token}`)).statusCode, 404)
})

t.test('an owner changes a role and removes a member, and a member cannot', async (t) => {
  const { client, scope, page } = await logInOwner()
  const memberScope = await memberScopeFixture(scope)
  const member = await logInUser(app, memberScope)
  const row = `${page}/${memberScope.user.id}`
  t.notMatch((await member.get(page)).body, 'name="role"')
  t.equal((await submitForm(member, page, row, { role: 'admin' })).statusCode, 403)
  t.equal((await submitForm(member, page, `${page}/${scope.user.id}/delete`)).statusCode, 403)

  await submitForm(client, page, row, { role: 'admin' })
  t.match((await member.get(page)).body, 'name="role"')
  await submitForm(client, page, `${row}/delete`)
  t.equal((await member.get(page)).statusCode, 404)
})

t.test('lists members 50 to a page', async (t) => {
  const { client, scope, page } = await logInOwner()
  for (let count = 1; count <= 50; count++) await memberScopeFixture(scope)
  const { body } = await client.get(page)
  t.equal(body.match(/Joined/g)?.length, 50)

  const next = await client.get(String(body.match(/rel="next" href="(.+?)"/)?.[1]))
  t.equal(next.body.match(/Joined/g)?.length, 1)
})

t.test('an owner can leave, unless they are the last', async (t) => {
  const { client, scope, page } = await logInOwner()
  const leave = () => submitForm(client, page, `${page}/${scope.user.id}/delete`)
  t.match((await follow(client, await leave())).body, 'needs an owner')

  await memberScopeFixture(scope, 'owner')
  t.equal((await leave()).headers.location, '/orgs')
  t.equal((await client.get(page)).statusCode, 404)
})
