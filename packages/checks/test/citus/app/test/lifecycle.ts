import './support/database.js'
import { createLive } from '@fastify-scopes/live'
import { sql } from 'kysely'
import t from 'tap'
import { deleteOrganization, exportOrganization } from '../src/accounts/organization-data.js'
import { organizations } from '../src/accounts/organizations.js'
import { deleteUser } from '../src/accounts/user-deletion.js'
import { users } from '../src/accounts/users.js'
import { db } from '../src/db/index.js'
import { getIssue } from '../src/tracker/index.js'
import { uniqueUserEmail, userScopeFixture } from './support/accounts.js'
import { buildTestApp } from './support/app.js'
import { createClient } from './support/client.js'
import { commentFixture } from './support/fixtures/comments.js'
import { issueLabelFixture } from './support/fixtures/issue-labels.js'
import { issueFixture } from './support/fixtures/issues.js'
import { noteFixture } from './support/fixtures/notes.js'
import {
  memberScopeFixture,
  organizationScopeFixture,
  registerAndLogInUserWithOrg,
} from './support/organizations.js'

const all = db.unscoped('a test')
const rowsOf = async (query, handle: object = all) => (await query.execute(handle)).rows

t.test('the workers hold raw SQL to its scope', async (t) => {
  const scopes = []
  for (let left = 8; left > 0; left--) scopes.push(await organizationScopeFixture())
  for (const scope of scopes) await issueFixture(scope)
  for (const scope of scopes) {
    const [handle, { organization, user }] = [db.for(scope), scope]
    const member = await memberScopeFixture(scope)
    t.same(await rowsOf(sql`select org_id from issues`, handle), [{ org_id: organization.id }])
    const ids = [user.id, member.user.id].sort().map((id) => ({ id }))
    t.same(await rowsOf(sql`select id from users order by id`, handle), ids)
    const joined = sql`select id from users join memberships on user_id = id order by id`
    t.same(await rowsOf(joined, handle), ids)
    const changed = await rowsOf(sql`update issues set title = 'Mine' returning org_id`, handle)
    t.same(changed, [{ org_id: organization.id }])
  }
  await t.rejects(sql`select hashed_password from users`.execute(db.for(scopes[0])))
})

t.test('a member who is removed is taken off the rows of that organization alone', async (t) => {
  const [owner, other] = [await organizationScopeFixture(), await organizationScopeFixture()]
  const { user } = await memberScopeFixture(owner)
  await organizations.addMember(other.organization, user, 'member')
  const theirs = await issueFixture(owner, { assignee_id: user.id })
  const owners = await issueFixture(owner, { assignee_id: owner.user.id })
  const elsewhere = await issueFixture(other, { assignee_id: user.id })

  await organizations.removeMember(owner, user.id)
  t.strictSame(await getIssue(owner, theirs.id), { ...theirs, assignee_id: null })
  t.strictSame(await getIssue(owner, owners.id), owners)
  t.strictSame(await getIssue(other, elsewhere.id), elsewhere)
  await t.rejects(issueFixture(owner, { assignee_id: user.id }), { statusCode: 422 })
})

t.test("a deleted account takes what it owns, and leaves others' rows whole", async (t) => {
  const [owner, leaver] = [await organizationScopeFixture(), await organizationScopeFixture()]
  await organizations.addMember(owner.organization, leaver.user, 'member')
  const asMember = { ...owner, user: leaver.user }
  const issue = await issueFixture(asMember, { assignee_id: leaver.user.id })
  await issueFixture(leaver, { assignee_id: leaver.user.id })
  await noteFixture(leaver)

  await deleteUser(leaver)
  t.strictSame(await getIssue(owner, issue.id), { ...issue, assignee_id: null, author_id: null })
  t.equal(await organizations.find(leaver.organization.id), null)
  t.same(await rowsOf(sql`select from notes where user_id = ${leaver.user.id}`), [])
})

t.test('an organization is exported, and deleted with all of its rows', async (t) => {
  const scope = await organizationScopeFixture()
  await issueFixture(scope, { assignee_id: scope.user.id })
  await commentFixture(scope)
  await issueLabelFixture(scope)
  const tables = new Set<string>()
  for await (const lines of await exportOrganization(scope))
    for (const line of lines.trim().split('\n')) tables.add(JSON.parse(line).table)
  t.ok(['memberships', 'comments', 'issue_labels'].every((it) => tables.has(it)))

  await deleteOrganization(scope)
  tables.delete('organizations')
  for (const table of tables) {
    const left = sql`select from ${sql.table(table)} where org_id = ${scope.organization.id}`
    t.same(await rowsOf(left), [], table)
  }
})

t.test('keys to reference tables still cascade', async (t) => {
  const [scope, { user }] = [await organizationScopeFixture(), await userScopeFixture()]
  await issueFixture(scope, { assignee_id: scope.user.id })
  await all.deleteFrom('organizations').where('id', '=', scope.organization.id).execute()
  t.same(await rowsOf(sql`select from issues where org_id = ${scope.organization.id}`), [])

  await users.createApiToken(user, { name: 'A token' })
  await all.deleteFrom('users').where('id', '=', user.id).execute()
  t.same(await rowsOf(sql`select from users_tokens where user_id = ${user.id}`), [])
})

t.test('what has expired is cleaned up', async (t) => {
  for (const scope of [await organizationScopeFixture(), await organizationScopeFixture()]) {
    await organizations.invite(scope, { email: uniqueUserEmail(), role: 'member' })
    await users.createLogInToken(scope.user)
  }
  for (const table of ['invitations', 'users_tokens'])
    await sql`update ${sql.table(table)} set expires_at = '2000-01-01'`.execute(all)
  t.equal(await organizations.deleteExpiredInvitations(), 2)
  t.equal(await users.deleteExpiredTokens(), 2)
})

t.test("an organization's id does not pass for its slug", async (t) => {
  const { user, organization } = await organizationScopeFixture()
  t.ok(await organizations.findMembership(user, organization.slug))
  t.equal(await organizations.findMembership(user, organization.id), null)
  t.equal(
    await organizations.findMembership((await userScopeFixture()).user, organization.slug),
    null,
  )
})

t.test('requests that arrive together each get their own scope', async (t) => {
  const app = await buildTestApp(t)
  const callers = []
  for (let left = 4; left > 0; left--) {
    const { client, scope } = await registerAndLogInUserWithOrg(app)
    const { token } = await users.createApiToken(scope.user, { name: 'A token' })
    const { id } = await issueFixture(scope)
    const url = `/api/orgs/${scope.organization.slug}/issues`
    for (const it of [client, createClient(app, { authorization: `Bearer ${token}` })])
      callers.push({ id, list: async () => (await it.get(url)).json().data?.[0]?.id })
  }
  for (let left = 10; left > 0; left--) {
    t.same(
      await Promise.all(callers.map(({ list }) => list())),
      callers.map(({ id }) => id),
    )
  }
})

t.test('events are refused without Redis', async (t) => {
  const live = createLive({ connection: process.env.DATABASE_URL })
  t.teardown(() => live.close())
  await t.rejects(
    live.topic('plans', 'shared').subscribe(() => {}),
    {
      code: 'FST_SCOPES_LIVE_NEEDS_REDIS',
    },
  )
})
