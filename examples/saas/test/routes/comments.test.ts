import '../support/database.js'
import t from 'tap'
import * as tracker from '../../src/tracker/index.js'
import { formFor } from '../../src/views/comments/form.js'
import { buildTestApp } from '../support/app.js'
import { createClient } from '../support/client.js'
import { commentFixture, commentInput } from '../support/fixtures/comments.js'
import { issueFixture } from '../support/fixtures/issues.js'
import { registerAndLogInUserWithOrg } from '../support/organizations.js'
import { follow, postForm, submitForm } from '../support/pages.js'

const app = await buildTestApp(t)

async function logIn() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return { client, scope, path: app.scopePath('organization', scope, '/comments') }
}

t.test('lists comments', async (t) => {
  const { client, scope, path } = await logIn()
  t.match((await client.get(path)).body, 'No comments yet')

  const comment = await commentFixture(scope)
  t.match((await client.get(path)).body, `/comments/${comment.id}`)
})

t.test('shows comments on the page of their issue', async (t) => {
  const { client, scope, path } = await logIn()
  const comment = await commentFixture(scope)
  const elsewhere = await commentFixture(scope)
  const url = path.replace(/comments$/, `issues/${comment.issue_id}`)

  for (const { body } of [await client.get(url), await client.get(`${url}/comments`)]) {
    t.match(body, `/comments/${comment.id}`)
    t.notMatch(body, `/comments/${elsewhere.id}`)
  }
})

t.test('creates and shows comments', async (t) => {
  const { client, scope, path } = await logIn()
  const input = await commentInput(scope)
  const response = await submitForm(client, `${path}/new`, path, formFor(scope).toText(input))

  t.match((await follow(client, response)).body, 'Comment created.')
  t.hasStrict((await tracker.listComments(scope)).data, [input])
})

t.test('updates comments', async (t) => {
  const { client, scope, path } = await logIn()
  const comment = await commentFixture(scope)
  const url = `${path}/${comment.id}`
  const input = await commentInput(scope)
  const response = await submitForm(client, `${url}/edit`, url, formFor(scope).toText(input))

  t.match((await follow(client, response)).body, 'Comment updated.')
  t.hasStrict((await tracker.listComments(scope)).data, [input])
})

t.test('deletes comments', async (t) => {
  const { client, scope, path } = await logIn()
  const comment = await commentFixture(scope)
  const url = `${path}/${comment.id}`
  const response = await submitForm(client, url, `${url}/delete`)

  t.match((await follow(client, response)).body, 'Comment deleted.')
  t.equal((await client.get(url)).statusCode, 404)
})

t.test('names every bad field', async (t) => {
  const { client, scope, path } = await logIn()
  const fields = { issue_id: '\0', body: '\0' }
  const response = await submitForm(client, `${path}/new`, path, fields)

  t.equal(response.statusCode, 422)
  t.equal(response.body.match(/class="fault"/g)?.length, Object.keys(fields).length)
  t.strictSame((await tracker.listComments(scope)).data, [])
})

t.test('refuses a form without its CSRF token', async (t) => {
  const { client, scope, path } = await logIn()
  const comment = await commentFixture(scope)
  const url = `${path}/${comment.id}`
  const fields = formFor(scope).toText(await commentInput(scope))

  for (const action of [path, url, `${url}/delete`]) {
    t.equal((await postForm(client, action, fields)).statusCode, 403)
  }
  t.strictSame((await tracker.listComments(scope)).data, [comment])
})

t.test('hides comments from another tenant', async (t) => {
  const { scope, path } = await logIn()
  const other = await logIn()
  const comment = await commentFixture(scope)
  const fields = formFor(other.scope).toText(await commentInput(other.scope))

  t.notMatch((await other.client.get(other.path)).body, `/comments/${comment.id}`)
  for (const url of [`${path}/${comment.id}`, `${other.path}/${comment.id}`]) {
    for (const response of [
      await other.client.get(url),
      await other.client.get(`${url}/edit`),
      await submitForm(other.client, `${other.path}/new`, url, fields),
      await submitForm(other.client, `${other.path}/new`, `${url}/delete`),
    ]) {
      t.equal(response.statusCode, 404)
    }
  }
  t.strictSame((await tracker.listComments(scope)).data, [comment])
})

t.test('keeps an anonymous visitor out', async (t) => {
  const { scope, path } = await logIn()
  const stranger = createClient(app)
  const comment = await commentFixture(scope)
  const url = `${path}/${comment.id}`

  // A visitor is sent to log in, refused or, as with sessions, given an empty scope of their own.
  t.notMatch((await stranger.get(path)).body, `/comments/${comment.id}`)
  for (const response of [await stranger.get(url), await stranger.get(`${url}/edit`)]) {
    t.ok([303, 401, 403, 404].includes(response.statusCode), `refused with ${response.statusCode}`)
  }
})

t.test('ignores a forged owner', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const fields = formFor(scope).toText(await commentInput(scope))
  await submitForm(client, `${path}/new`, path, {
    ...fields,
    org_id: String(other.scope.organization?.id),
  })

  t.equal((await tracker.listComments(scope)).data.length, 1)
  t.strictSame((await tracker.listComments(other.scope)).data, [])
})

t.test("neither offers nor takes another tenant's row as issue_id", async (t) => {
  const { client, scope, path } = await logIn()
  const foreign = await issueFixture((await logIn()).scope)
  const fields = { ...formFor(scope).toText(await commentInput(scope)), issue_id: foreign.id }
  const response = await submitForm(client, `${path}/new`, path, fields)

  t.equal(response.statusCode, 422)
  t.match(response.body, 'does not exist')
  t.notMatch(
    response.body.match(/<select[^>]* name="issue_id".*?<\/select>/s)?.[0],
    `value="${foreign.id}"`,
  )
})
