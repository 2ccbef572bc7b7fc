// Runs with citus.multi_task_query_log_level = warning: Citus then reports each query that asks several shards.
import { sql } from 'kysely'
import t from 'tap'
import { exportOrganization } from '../src/accounts/organization-data.js'
import { organizations } from '../src/accounts/organizations.js'
import { getPool } from '../src/db/connection.js'
import { db } from '../src/db/index.js'
import { commentChoices } from '../src/tracker/comment-choices.js'
import { issueChoices } from '../src/tracker/issue-choices.js'
import { uniqueUserEmail } from './support/accounts.js'
import { buildTestApp } from './support/app.js'
import { commentInput } from './support/fixtures/comments.js'
import { issueFixture, issueInput } from './support/fixtures/issues.js'
import { labelFixture, labelInput } from './support/fixtures/labels.js'
import { noteInput } from './support/fixtures/notes.js'
import { projectInput } from './support/fixtures/projects.js'
import { memberScopeFixture, registerAndLogInUserWithOrg } from './support/organizations.js'

let fanOuts = 0
const watched = new WeakSet<object>()
getPool().on('acquire', (client) => {
  if (watched.has(client)) return
  watched.add(client)
  client.on('notice', ({ message }) => {
    if (message?.includes('multi-task')) fanOuts++
  })
})

async function count(work: () => Promise<unknown>): Promise<number> {
  const before = fanOuts
  await work()
  return fanOuts - before
}

const app = await buildTestApp(t)
const { client, scope } = await registerAndLogInUserWithOrg(app)
const member = await memberScopeFixture(scope)
const org = `/api/orgs/${scope.organization.slug}`
// The first look-up of a membership learns that this is Citus.
await client.get(org)

/** Often enough for a statement to be prepared, and for Postgres to keep a plan of it. */
const REPEATS = 8

async function call(t, method: string, url: string, payload?: object) {
  let body = ''
  const asked = await count(async () => {
    for (let left = method === 'GET' ? REPEATS : 1; left > 0; left--) {
      const response = await client.inject({ method, url, payload })
      if (response.statusCode >= 300) throw new Error(`${method} ${url}: ${response.body}`)
      body = response.body
    }
  })
  t.equal(asked, 0, `${method} ${url}`)
  return body && JSON.parse(body).data
}

t.test('a query that asks every shard is noticed', async (t) => {
  t.equal(await count(() => sql`select from issues`.execute(db.unscoped('a control'))), 1)
})

for (const [path, input, lists] of [
  ['/api/notes', () => noteInput(), ['sort=-id']],
  [`${org}/projects`, () => projectInput(), ['q=some', 'sort=name']],
  [`${org}/issues`, () => issueInput(scope), ['q=some', 'state=open', 'sort=-due_on']],
  [`${org}/comments`, () => commentInput(scope), [`author_id=${scope.user.id}`]],
  [`${org}/labels`, () => labelInput(), ['sort=name']],
] as const) {
  t.test(path, async (t) => {
    let url = ''
    for (let left = REPEATS; left > 0; left--) {
      url = `${path}/${(await call(t, 'POST', path, await input())).id}`
      await call(t, 'PATCH', url, await input())
    }
    await call(t, 'GET', url)
    for (const query of ['limit=2', ...lists]) await call(t, 'GET', `${path}?${query}`)
    await call(t, 'PUT', url, await input())
    await call(t, 'DELETE', url)
  })
}

t.test('joins and nested lists', async (t) => {
  const [issue, label] = [await issueFixture(scope), await labelFixture(scope)]
  await call(t, 'PUT', `${org}/issues/${issue.id}/labels/${label.id}`)
  await call(t, 'GET', `${org}/issues/${issue.id}/labels`)
  await call(t, 'DELETE', `${org}/issues/${issue.id}/labels/${label.id}`)
  await call(t, 'GET', `${org}/projects/${issue.project_id}/issues`)
})

t.test("the choices of pages, an organization's users among them", async (t) => {
  for (const [name, choices] of Object.entries({
    ...issueChoices(scope),
    ...commentChoices(scope),
  })) {
    const work = async () => choices.find((await choices.list()).map(({ value }) => value))
    t.equal(await count(work), 0, name)
  }
})

t.test('the export', async (t) => {
  const work = async () => {
    for await (const _ of await exportOrganization(scope));
  }
  t.equal(await count(work), 0)
})

t.test('members, invitations and keys', async (t) => {
  const { invitation } = await organizations.invite(scope, {
    email: uniqueUserEmail(),
    role: 'member',
  })
  const key = await call(t, 'POST', `${org}/keys`, { name: 'A key', role: 'member' })
  for (const list of ['members', 'invitations', 'keys']) await call(t, 'GET', `${org}/${list}`)
  await call(t, 'PATCH', `${org}/members/${member.user.id}`, { role: 'admin' })
  for (const it of [`keys/${key.id}`, `invitations/${invitation.id}`, `members/${member.user.id}`])
    await call(t, 'DELETE', `${org}/${it}`)
})
