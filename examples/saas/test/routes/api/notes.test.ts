import '../../support/database.js'
import t from 'tap'
import { registerAndLogInUser } from '../../support/accounts.js'
import { buildTestApp } from '../../support/app.js'
import { createClient } from '../../support/client.js'
import { openEvents } from '../../support/events.js'
import { noteFixture, noteInput } from '../../support/fixtures/notes.js'

const app = await buildTestApp(t)

async function logIn() {
  const { client, scope } = await registerAndLogInUser(app)
  return { client, scope, path: app.scopePath('user', scope, '/notes', { prefix: '/api' }) }
}

t.test('creates and reads notes', async (t) => {
  const { client, path } = await logIn()
  const input = await noteInput()
  const created = await client.post(path, input)
  const { data } = created.json()

  t.equal(created.statusCode, 201)
  t.equal(created.headers.location, `${path}/${data.id}`)
  t.hasStrict(data, input)
  t.strictSame((await client.get(`${path}/${data.id}`)).json(), { data })
  t.strictSame((await client.get(path)).json(), { data: [data], nextCursor: null })
})

for (const method of ['patch', 'put'] as const) {
  t.test(`updates notes by ${method}`, async (t) => {
    const { client, scope, path } = await logIn()
    const note = await noteFixture(scope)
    const url = `${path}/${note.id}`
    const input = await noteInput()

    t.equal((await client[method](url, input)).statusCode, 200)
    t.hasStrict((await client.get(url)).json().data, input)
  })
}

t.test('takes back by put what it gave', async (t) => {
  const { client, scope, path } = await logIn()
  const note = await noteFixture(scope)
  const url = `${path}/${note.id}`

  t.equal((await client.put(url, (await client.get(url)).json().data)).statusCode, 200)
})

t.test('filters and sorts the list', async (t) => {
  const { client, scope, path } = await logIn()
  const first = await noteFixture(scope)
  const second = await noteFixture(scope)
  const list = async (query: string) => (await client.get(`${path}?${query}`)).json()

  t.strictSame((await list(`id=${second.id}`)).data, [second])
  t.strictSame((await list('sort=-id')).data, [second, first])
  t.hasProp((await list('no-such-field=1')).errors, 'no-such-field')
})

t.test('deletes notes', async (t) => {
  const { client, scope, path } = await logIn()
  const note = await noteFixture(scope)
  const url = `${path}/${note.id}`

  t.equal((await client.delete(url)).statusCode, 204)
  t.equal((await client.get(url)).statusCode, 404)
})

t.test('streams changes', async (t) => {
  const { client, scope, path } = await logIn()
  const heard = await openEvents(t, client, `${path}/events`)
  const note = await noteFixture(scope)
  await client.delete(`${path}/${note.id}`)

  t.strictSame(await heard.next(), { type: 'created', id: note.id })
  t.strictSame(await heard.next(), { type: 'deleted', id: note.id })
})

t.test('names every bad field', async (t) => {
  const { client, path } = await logIn()
  const input = { title: '\0', body: '\0' }
  const response = await client.post(path, input)

  t.equal(response.statusCode, 422)
  t.strictSame(Object.keys(response.json().errors), Object.keys(input))
})

t.test('hides notes from another tenant', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const note = await noteFixture(scope)
  const url = `${other.path}/${note.id}`
  const input = await noteInput()

  t.strictSame((await other.client.get(other.path)).json().data, [])
  t.equal((await other.client.get(url)).statusCode, 404)
  t.equal((await other.client.patch(url, input)).statusCode, 404)
  t.equal((await other.client.put(url, input)).statusCode, 404)
  t.equal((await other.client.delete(url)).statusCode, 404)
  t.equal((await other.client.post(other.path, input)).statusCode, 201)
  t.strictSame((await client.get(path)).json().data, [note])
})

t.test('streams nothing to another tenant', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const overheard = await openEvents(t, other.client, `${other.path}/events`)
  const note = await noteFixture(scope)
  const url = `${path}/${note.id}`
  await client.patch(url, await noteInput())
  await client.delete(url)

  // Events come in order, so any of those three would come before this one.
  const { id } = await noteFixture(other.scope)
  t.strictSame(await overheard.next(), { type: 'created', id })
})

t.test('keeps an anonymous caller out', async (t) => {
  const stranger = createClient(app)
  const { client, scope, path } = await logIn()
  const note = await noteFixture(scope)
  const url = `${path}/${note.id}`
  const input = await noteInput()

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
  t.strictSame((await client.get(path)).json().data, [note])
})

t.test('refuses a forged owner', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const note = await noteFixture(scope)
  const url = `${path}/${note.id}`
  const forged = { ...(await noteInput()), user_id: String(other.scope.user?.id) }

  for (const response of [
    await client.post(path, forged),
    await client.patch(url, forged),
    await client.put(url, forged),
  ]) {
    t.equal(response.statusCode, 422)
    t.strictSame(Object.keys(response.json().errors), ['user_id'])
  }
  t.strictSame((await other.client.get(other.path)).json().data, [])
})
