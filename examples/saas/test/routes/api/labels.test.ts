import '../../support/database.js'
import t from 'tap'
import { buildTestApp } from '../../support/app.js'
import { createClient } from '../../support/client.js'
import { openEvents } from '../../support/events.js'
import { labelFixture, labelInput } from '../../support/fixtures/labels.js'
import { registerAndLogInUserWithOrg } from '../../support/organizations.js'

const app = await buildTestApp(t)

async function logIn() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return {
    client,
    scope,
    path: app.scopePath('organization', scope, '/labels', { prefix: '/api' }),
  }
}

t.test('creates and reads labels', async (t) => {
  const { client, path } = await logIn()
  const input = await labelInput()
  const created = await client.post(path, input)
  const { data } = created.json()

  t.equal(created.statusCode, 201)
  t.equal(created.headers.location, `${path}/${data.id}`)
  t.hasStrict(data, input)
  t.strictSame((await client.get(`${path}/${data.id}`)).json(), { data })
  t.strictSame((await client.get(path)).json(), { data: [data], nextCursor: null })
})

for (const method of ['patch', 'put'] as const) {
  t.test(`updates labels by ${method}`, async (t) => {
    const { client, scope, path } = await logIn()
    const label = await labelFixture(scope)
    const url = `${path}/${label.id}`
    const input = await labelInput()

    t.equal((await client[method](url, input)).statusCode, 200)
    t.hasStrict((await client.get(url)).json().data, input)
  })
}

t.test('takes back by put what it gave', async (t) => {
  const { client, scope, path } = await logIn()
  const label = await labelFixture(scope)
  const url = `${path}/${label.id}`

  t.equal((await client.put(url, (await client.get(url)).json().data)).statusCode, 200)
})

t.test('filters and sorts the list', async (t) => {
  const { client, scope, path } = await logIn()
  const first = await labelFixture(scope)
  const second = await labelFixture(scope)
  const list = async (query: string) => (await client.get(`${path}?${query}`)).json()

  t.strictSame((await list(`id=${second.id}`)).data, [second])
  t.strictSame((await list('sort=-id')).data, [second, first])
  t.hasProp((await list('no-such-field=1')).errors, 'no-such-field')
})

t.test('deletes labels', async (t) => {
  const { client, scope, path } = await logIn()
  const label = await labelFixture(scope)
  const url = `${path}/${label.id}`

  t.equal((await client.delete(url)).statusCode, 204)
  t.equal((await client.get(url)).statusCode, 404)
})

t.test('streams changes', async (t) => {
  const { client, scope, path } = await logIn()
  const heard = await openEvents(t, client, `${path}/events`)
  const label = await labelFixture(scope)
  await client.delete(`${path}/${label.id}`)

  t.strictSame(await heard.next(), { type: 'created', id: label.id })
  t.strictSame(await heard.next(), { type: 'deleted', id: label.id })
})

t.test('names every bad field', async (t) => {
  const { client, path } = await logIn()
  const input = { name: '\0' }
  const response = await client.post(path, input)

  t.equal(response.statusCode, 422)
  t.strictSame(Object.keys(response.json().errors), Object.keys(input))
})

t.test('hides labels from another tenant', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const label = await labelFixture(scope)
  const url = `${other.path}/${label.id}`
  const input = await labelInput()

  t.strictSame((await other.client.get(other.path)).json().data, [])
  t.equal((await other.client.get(url)).statusCode, 404)
  t.equal((await other.client.patch(url, input)).statusCode, 404)
  t.equal((await other.client.put(url, input)).statusCode, 404)
  t.equal((await other.client.delete(url)).statusCode, 404)
  t.equal((await other.client.post(other.path, input)).statusCode, 201)
  t.strictSame((await client.get(path)).json().data, [label])
})

t.test('streams nothing to another tenant', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const overheard = await openEvents(t, other.client, `${other.path}/events`)
  const label = await labelFixture(scope)
  const url = `${path}/${label.id}`
  await client.patch(url, await labelInput())
  await client.delete(url)

  // Events come in order, so any of those three would come before this one.
  const { id } = await labelFixture(other.scope)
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
    const label = await labelFixture(scope)
    const url = `${path}/${label.id}`
    const input = await labelInput()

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
    t.strictSame((await client.get(path)).json().data, [label])
  })
}

t.test('refuses a forged owner', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const label = await labelFixture(scope)
  const url = `${path}/${label.id}`
  const forged = { ...(await labelInput()), org_id: String(other.scope.organization?.id) }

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
