import './support/database.js'
import t from 'tap'
import { buildTestApp } from './support/app.js'
import { createClient } from './support/client.js'
import { projectFixture, projectInput } from './support/fixtures/projects.js'
import { ticketFixture, ticketInput } from './support/fixtures/tickets.js'
import { registerAndLogInUserWithOrg } from './support/organizations.js'

const app = await buildTestApp(t)
const { client, scope } = await registerAndLogInUserWithOrg(app)
const other = await registerAndLogInUserWithOrg(app)
const api = `/api${app.scopePath('organization', scope, '')}`.replace(/\/$/, '')

async function errorsOf(request: ReturnType<typeof client.get>) {
  const response = await request
  return response.statusCode === 422 ? response.json().errors : response.statusCode
}

t.test('the author and the times are not the caller’s to give', async (t) => {
  const project = await projectFixture(scope)
  t.equal(project.creator_id, scope.user.id)
  t.ok(Math.abs(Date.parse(project.created_at) - Date.now()) < 1_800_000, 'in UTC, in any zone')
  t.notOk('api_token' in project)
  t.strictSame(
    await errorsOf(client.patch(`${api}/projects/${project.id}`, { creator_id: scope.user.id })),
    { creator_id: ['is not a field that can be set'] },
  )
})

t.test('what the table refuses is a 422', async (t) => {
  const { name } = await projectFixture(scope)
  const post = async (changes: object) =>
    errorsOf(client.post(`${api}/projects`, await projectInput(changes)))
  t.strictSame(await post({ budget: '-1' }), { budget: ['is not allowed'] })
  t.strictSame(await post({ budget: '1234567' }), { $: ['holds a number that is too large'] })
  t.strictSame(await post({ name: name.toUpperCase() }), { name: ['is already taken'] })
  t.strictSame(await post({ key: 'too long' }), { key: ['must be at most 6 character(s) long'] })
})

t.test('defaults apply, also to what a PUT leaves out', async (t) => {
  const { project_id, title } = await ticketInput(scope)
  const defaults = { status: 'open', rank: -1, moods: [], extra: { a: [1] }, length: title.length }
  const { data } = (await client.post(`${api}/tickets`, { project_id, title })).json()
  t.hasStrict(data, defaults)

  const url = `${api}/tickets/${data.id}`
  const changes = { status: 'done', moods: ['cross'], due: '2030-01-31T14:30:00+02:00' }
  t.hasStrict((await client.patch(url, changes)).json().data, {
    ...changes,
    due: '2030-01-31T12:30:00.000Z',
  })
  t.strictSame((await client.put(url, { project_id, title })).json().data, data)
})

t.test('a plain foreign key takes no row of another tenant', async (t) => {
  const url = `${api}/tickets/${(await ticketFixture(scope)).id}`
  t.strictSame(await errorsOf(client.patch(url, { assignee_id: other.scope.user.id })), {
    assignee_id: ['does not exist'],
  })
  t.equal(await errorsOf(client.patch(url, { assignee_id: scope.user.id })), 200)
})

t.test('whole numbers are listed in their order, not as text', async (t) => {
  const ids = []
  for (let count = 0; count < 12; count++) ids.push((await projectFixture(other.scope)).id)
  const path = `/api${app.scopePath('organization', other.scope, '/projects')}`
  const { data } = (await other.client.get(`${path}?cursor=${ids[0]}`)).json()
  t.strictSame(
    data.map(({ id }: { id: string }) => id),
    ids.slice(1),
  )
})

t.test('rows of no scope are written with a scope, unless they are public', async (t) => {
  const stranger = createClient(app)
  const url = String((await client.post('/api/plans', { name: 'Free' })).headers.location)
  t.equal((await stranger.get(url)).json().data.name, 'Free')
  for (const response of [
    await stranger.post('/api/plans', { name: 'Mine' }),
    await stranger.patch(url, { name: 'Mine' }),
    await stranger.put(url, { name: 'Mine' }),
    await stranger.delete(url),
  ]) {
    t.equal(response.statusCode, 401)
  }
  t.equal((await stranger.get('/plans/new')).statusCode, 401)
  t.equal((await stranger.post('/api/notices', { text: 'Hello' })).statusCode, 201)
})
