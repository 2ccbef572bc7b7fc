import '../../support/database.js'
import t from 'tap'
import { buildTestApp } from '../../support/app.js'
import { createClient } from '../../support/client.js'
import { openEvents } from '../../support/events.js'
import { issueFixture, issueInput } from '../../support/fixtures/issues.js'
import { projectFixture } from '../../support/fixtures/projects.js'
import { registerAndLogInUserWithOrg } from '../../support/organizations.js'

const app = await buildTestApp(t)

async function logIn() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return {
    client,
    scope,
    path: app.scopePath('organization', scope, '/issues', { prefix: '/api' }),
  }
}

t.test('creates and reads issues', async (t) => {
  const { client, scope, path } = await logIn()
  const input = await issueInput(scope)
  const created = await client.post(path, input)
  const { data } = created.json()

  t.equal(created.statusCode, 201)
  t.equal(created.headers.location, `${path}/${data.id}`)
  t.hasStrict(data, input)
  t.strictSame((await client.get(`${path}/${data.id}`)).json(), { data })
  t.strictSame((await client.get(path)).json(), { data: [data], nextCursor: null })
})

for (const method of ['patch', 'put'] as const) {
  t.test(`updates issues by ${method}`, async (t) => {
    const { client, scope, path } = await logIn()
    const issue = await issueFixture(scope)
    const url = `${path}/${issue.id}`
    const input = await issueInput(scope)

    t.equal((await client[method](url, input)).statusCode, 200)
    t.hasStrict((await client.get(url)).json().data, input)
  })
}

t.test('takes back by put what it gave', async (t) => {
  const { client, scope, path } = await logIn()
  const issue = await issueFixture(scope)
  const url = `${path}/${issue.id}`

  t.equal((await client.put(url, (await client.get(url)).json().data)).statusCode, 200)
})

t.test('filters and sorts the list', async (t) => {
  const { client, scope, path } = await logIn()
  const first = await issueFixture(scope)
  const second = await issueFixture(scope)
  const list = async (query: string) => (await client.get(`${path}?${query}`)).json()

  t.strictSame((await list(`id=${second.id}`)).data, [second])
  t.strictSame((await list('sort=-id')).data, [second, first])
  t.hasProp((await list('no-such-field=1')).errors, 'no-such-field')
})

t.test('nests issues in their project', async (t) => {
  const { client, scope, path } = await logIn()
  await issueFixture(scope)
  const { project_id, ...input } = await issueInput(scope)
  const url = path.replace(/issues$/, `projects/${project_id}/$&`)
  const { data } = (await client.post(url, input)).json()

  t.equal(data.project_id, project_id)
  t.strictSame((await client.get(url)).json().data, [data])
})

t.test('deletes issues', async (t) => {
  const { client, scope, path } = await logIn()
  const issue = await issueFixture(scope)
  const url = `${path}/${issue.id}`

  t.equal((await client.delete(url)).statusCode, 204)
  t.equal((await client.get(url)).statusCode, 404)
})

t.test('streams changes', async (t) => {
  const { client, scope, path } = await logIn()
  const heard = await openEvents(t, client, `${path}/events`)
  const issue = await issueFixture(scope)
  await client.delete(`${path}/${issue.id}`)

  t.strictSame(await heard.next(), { type: 'created', id: issue.id })
  t.strictSame(await heard.next(), { type: 'deleted', id: issue.id })
})

t.test('names every bad field', async (t) => {
  const { client, path } = await logIn()
  const input = {
    project_id: '\0',
    title: '\0',
    body: '\0',
    state: '\0',
    assignee_id: '\0',
    due_on: '\0',
  }
  const response = await client.post(path, input)

  t.equal(response.statusCode, 422)
  t.strictSame(Object.keys(response.json().errors), Object.keys(input))
})

t.test('hides issues from another tenant', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const issue = await issueFixture(scope)
  const url = `${other.path}/${issue.id}`
  const input = await issueInput(other.scope)

  t.strictSame((await other.client.get(other.path)).json().data, [])
  t.equal((await other.client.get(url)).statusCode, 404)
  t.equal((await other.client.patch(url, input)).statusCode, 404)
  t.equal((await other.client.put(url, input)).statusCode, 404)
  t.equal((await other.client.delete(url)).statusCode, 404)
  t.equal((await other.client.post(other.path, input)).statusCode, 201)
  t.strictSame((await client.get(path)).json().data, [issue])
})

t.test('streams nothing to another tenant', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const overheard = await openEvents(t, other.client, `${other.path}/events`)
  const issue = await issueFixture(scope)
  const url = `${path}/${issue.id}`
  await client.patch(url, await issueInput(scope))
  await client.delete(url)

  // Events come in order, so any of those three would come before this one.
  const { id } = await issueFixture(other.scope)
  t.strictSame(await overheard.next(), { type: 'created', id })
  const { statusCode } = await other.client.get(`${path}/events`)
  t.ok([401, 403, 404].includes(statusCode), `refused with ${statusCode}`)
})

const strangers = {
  'an anonymous caller': async () => createClient(app),
  "another tenant at this one's path": async () => (await logIn()).client,
}

for (const [who, arrive] of Object.entries(strangers)) {
  t.test(`keeps ${who} out`, async (t) => {
    const stranger = await arrive()
    const { client, scope, path } = await logIn()
    const issue = await issueFixture(scope)
    const url = `${path}/${issue.id}`
    const input = await issueInput(scope)

    // A caller is either refused or, as with sessions, given an empty scope of their own.
    t.strictSame((await stranger.get(path)).json().data ?? [], [])
    for (const response of [
      await stranger.get(url),
      await stranger.patch(url, input),
      await stranger.put(url, input),
      await stranger.delete(url),
    ]) {
      t.ok([401, 403, 404].includes(response.statusCode), `refused with ${response.statusCode}`)
    }
    await stranger.post(path, input)
    t.strictSame((await client.get(path)).json().data, [issue])
  })
}

t.test('refuses a forged owner', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const issue = await issueFixture(scope)
  const url = `${path}/${issue.id}`
  const forged = { ...(await issueInput(scope)), org_id: String(other.scope.organization?.id) }

  for (const response of [
    await client.post(path, forged),
    await client.patch(url, forged),
    await client.put(url, forged),
  ]) {
    t.equal(response.statusCode, 422)
    t.strictSame(Object.keys(response.json().errors), ['org_id'])
  }
  t.strictSame((await other.client.get(other.path)).json().data, [])
})

t.test("refuses another tenant's row as project_id", async (t) => {
  const { client, scope, path } = await logIn()
  const foreign = await projectFixture((await logIn()).scope)
  const issue = await issueFixture(scope)
  const url = `${path}/${issue.id}`
  const input = { ...(await issueInput(scope)), project_id: foreign.id }

  for (const response of [
    await client.post(path, input),
    await client.patch(url, input),
    await client.put(url, input),
  ]) {
    t.equal(response.statusCode, 422)
    t.strictSame(response.json().errors, { project_id: ['does not exist'] })
  }
})
