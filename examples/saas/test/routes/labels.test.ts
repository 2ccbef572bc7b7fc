import '../support/database.js'
import t from 'tap'
import * as tracker from '../../src/tracker/index.js'
import { form } from '../../src/views/labels/form.js'
import { buildTestApp } from '../support/app.js'
import { createClient } from '../support/client.js'
import { labelFixture, labelInput } from '../support/fixtures/labels.js'
import { registerAndLogInUserWithOrg } from '../support/organizations.js'
import { follow, postForm, submitForm } from '../support/pages.js'

const app = await buildTestApp(t)

async function logIn() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return { client, scope, path: app.scopePath('organization', scope, '/labels') }
}

t.test('lists labels', async (t) => {
  const { client, scope, path } = await logIn()
  t.match((await client.get(path)).body, 'No labels yet')

  const label = await labelFixture(scope)
  t.match((await client.get(path)).body, `/labels/${label.id}`)
})

t.test('creates and shows labels', async (t) => {
  const { client, scope, path } = await logIn()
  const input = await labelInput()
  const response = await submitForm(client, `${path}/new`, path, form.toText(input))

  t.match((await follow(client, response)).body, 'Label created.')
  t.hasStrict((await tracker.listLabels(scope)).data, [input])
})

t.test('updates labels', async (t) => {
  const { client, scope, path } = await logIn()
  const label = await labelFixture(scope)
  const url = `${path}/${label.id}`
  const input = await labelInput()
  const response = await submitForm(client, `${url}/edit`, url, form.toText(input))

  t.match((await follow(client, response)).body, 'Label updated.')
  t.hasStrict((await tracker.listLabels(scope)).data, [input])
})

t.test('deletes labels', async (t) => {
  const { client, scope, path } = await logIn()
  const label = await labelFixture(scope)
  const url = `${path}/${label.id}`
  const response = await submitForm(client, url, `${url}/delete`)

  t.match((await follow(client, response)).body, 'Label deleted.')
  t.equal((await client.get(url)).statusCode, 404)
})

t.test('names every bad field', async (t) => {
  const { client, scope, path } = await logIn()
  const fields = { name: '\0' }
  const response = await submitForm(client, `${path}/new`, path, fields)

  t.equal(response.statusCode, 422)
  t.equal(response.body.match(/class="fault"/g)?.length, Object.keys(fields).length)
  t.strictSame((await tracker.listLabels(scope)).data, [])
})

t.test('refuses a form without its CSRF token', async (t) => {
  const { client, scope, path } = await logIn()
  const label = await labelFixture(scope)
  const url = `${path}/${label.id}`
  const fields = form.toText(await labelInput())

  for (const action of [path, url, `${url}/delete`]) {
    t.equal((await postForm(client, action, fields)).statusCode, 403)
  }
  t.strictSame((await tracker.listLabels(scope)).data, [label])
})

t.test('hides labels from another tenant', async (t) => {
  const { scope, path } = await logIn()
  const other = await logIn()
  const label = await labelFixture(scope)
  const fields = form.toText(await labelInput())

  t.notMatch((await other.client.get(other.path)).body, `/labels/${label.id}`)
  for (const url of [`${path}/${label.id}`, `${other.path}/${label.id}`]) {
    for (const response of [
      await other.client.get(url),
      await other.client.get(`${url}/edit`),
      await submitForm(other.client, `${other.path}/new`, url, fields),
      await submitForm(other.client, `${other.path}/new`, `${url}/delete`),
    ]) {
      t.equal(response.statusCode, 404)
    }
  }
  t.strictSame((await tracker.listLabels(scope)).data, [label])
})

t.test('keeps an anonymous visitor out', async (t) => {
  const { scope, path } = await logIn()
  const stranger = createClient(app)
  const label = await labelFixture(scope)
  const url = `${path}/${label.id}`

  // A visitor is sent to log in, refused or, as with sessions, given an empty scope of their own.
  t.notMatch((await stranger.get(path)).body, `/labels/${label.id}`)
  for (const response of [await stranger.get(url), await stranger.get(`${url}/edit`)]) {
    t.ok([303, 401, 403, 404].includes(response.statusCode), `refused with ${response.statusCode}`)
  }
})

t.test('ignores a forged owner', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const fields = form.toText(await labelInput())
  await submitForm(client, `${path}/new`, path, {
    ...fields,
    org_id: String(other.scope.organization?.id),
  })

  t.equal((await tracker.listLabels(scope)).data.length, 1)
  t.strictSame((await tracker.listLabels(other.scope)).data, [])
})
