import '../support/database.js'
import t from 'tap'
import * as tracker from '../../src/tracker/index.js'
import { form } from '../../src/views/projects/form.js'
import { buildTestApp } from '../support/app.js'
import { createClient } from '../support/client.js'
import { projectFixture, projectInput } from '../support/fixtures/projects.js'
import { registerAndLogInUserWithOrg } from '../support/organizations.js'
import { follow, postForm, submitForm } from '../support/pages.js'

const app = await buildTestApp(t)

async function logIn() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return { client, scope, path: app.scopePath('organization', scope, '/projects') }
}

t.test('lists projects', async (t) => {
  const { client, scope, path } = await logIn()
  t.match((await client.get(path)).body, 'No projects yet')

  const project = await projectFixture(scope)
  t.match((await client.get(path)).body, `/projects/${project.id}`)
})

t.test('creates and shows projects', async (t) => {
  const { client, scope, path } = await logIn()
  const input = await projectInput()
  const response = await submitForm(client, `${path}/new`, path, form.toText(input))

  t.match((await follow(client, response)).body, 'Project created.')
  t.hasStrict((await tracker.listProjects(scope)).data, [input])
})

t.test('updates projects', async (t) => {
  const { client, scope, path } = await logIn()
  const project = await projectFixture(scope)
  const url = `${path}/${project.id}`
  const input = await projectInput()
  const response = await submitForm(client, `${url}/edit`, url, form.toText(input))

  t.match((await follow(client, response)).body, 'Project updated.')
  t.hasStrict((await tracker.listProjects(scope)).data, [input])
})

t.test('deletes projects', async (t) => {
  const { client, scope, path } = await logIn()
  const project = await projectFixture(scope)
  const url = `${path}/${project.id}`
  const response = await submitForm(client, url, `${url}/delete`)

  t.match((await follow(client, response)).body, 'Project deleted.')
  t.equal((await client.get(url)).statusCode, 404)
})

t.test('names every bad field', async (t) => {
  const { client, scope, path } = await logIn()
  const fields = { name: '\0', description: '\0' }
  const response = await submitForm(client, `${path}/new`, path, fields)

  t.equal(response.statusCode, 422)
  t.equal(response.body.match(/class="fault"/g)?.length, Object.keys(fields).length)
  t.strictSame((await tracker.listProjects(scope)).data, [])
})

t.test('refuses a form without its CSRF token', async (t) => {
  const { client, scope, path } = await logIn()
  const project = await projectFixture(scope)
  const url = `${path}/${project.id}`
  const fields = form.toText(await projectInput())

  for (const action of [path, url, `${url}/delete`]) {
    t.equal((await postForm(client, action, fields)).statusCode, 403)
  }
  t.strictSame((await tracker.listProjects(scope)).data, [project])
})

t.test('hides projects from another tenant', async (t) => {
  const { scope, path } = await logIn()
  const other = await logIn()
  const project = await projectFixture(scope)
  const fields = form.toText(await projectInput())

  t.notMatch((await other.client.get(other.path)).body, `/projects/${project.id}`)
  for (const url of [`${path}/${project.id}`, `${other.path}/${project.id}`]) {
    for (const response of [
      await other.client.get(url),
      await other.client.get(`${url}/edit`),
      await submitForm(other.client, `${other.path}/new`, url, fields),
      await submitForm(other.client, `${other.path}/new`, `${url}/delete`),
    ]) {
      t.equal(response.statusCode, 404)
    }
  }
  t.strictSame((await tracker.listProjects(scope)).data, [project])
})

t.test('keeps an anonymous visitor out', async (t) => {
  const { scope, path } = await logIn()
  const stranger = createClient(app)
  const project = await projectFixture(scope)
  const url = `${path}/${project.id}`

  // A visitor is sent to log in, refused or, as with sessions, given an empty scope of their own.
  t.notMatch((await stranger.get(path)).body, `/projects/${project.id}`)
  for (const response of [await stranger.get(url), await stranger.get(`${url}/edit`)]) {
    t.ok([303, 401, 403, 404].includes(response.statusCode), `refused with ${response.statusCode}`)
  }
})

t.test('ignores a forged owner', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const fields = form.toText(await projectInput())
  await submitForm(client, `${path}/new`, path, {
    ...fields,
    org_id: String(other.scope.organization?.id),
  })

  t.equal((await tracker.listProjects(scope)).data.length, 1)
  t.strictSame((await tracker.listProjects(other.scope)).data, [])
})
