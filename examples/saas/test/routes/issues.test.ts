import '../support/database.js'
import t from 'tap'
import * as tracker from '../../src/tracker/index.js'
import { formFor } from '../../src/views/issues/form.js'
import { buildTestApp } from '../support/app.js'
import { createClient } from '../support/client.js'
import { issueFixture, issueInput } from '../support/fixtures/issues.js'
import { projectFixture } from '../support/fixtures/projects.js'
import { registerAndLogInUserWithOrg } from '../support/organizations.js'
import { follow, postForm, submitForm } from '../support/pages.js'

const app = await buildTestApp(t)

async function logIn() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return { client, scope, path: app.scopePath('organization', scope, '/issues') }
}

t.test('lists issues', async (t) => {
  const { client, scope, path } = await logIn()
  t.match((await client.get(path)).body, 'No issues yet')

  const issue = await issueFixture(scope)
  t.match((await client.get(path)).body, `/issues/${issue.id}`)
})

t.test('shows issues on the page of their project', async (t) => {
  const { client, scope, path } = await logIn()
  const issue = await issueFixture(scope)
  const elsewhere = await issueFixture(scope)
  const url = path.replace(/issues$/, `projects/${issue.project_id}`)

  for (const { body } of [await client.get(url), await client.get(`${url}/issues`)]) {
    t.match(body, `/issues/${issue.id}`)
    t.notMatch(body, `/issues/${elsewhere.id}`)
  }
})

t.test('creates and shows issues', async (t) => {
  const { client, scope, path } = await logIn()
  const input = await issueInput(scope)
  const response = await submitForm(client, `${path}/new`, path, formFor(scope).toText(input))

  t.match((await follow(client, response)).body, 'Issue created.')
  t.hasStrict((await tracker.listIssues(scope)).data, [input])
})

t.test('updates issues', async (t) => {
  const { client, scope, path } = await logIn()
  const issue = await issueFixture(scope)
  const url = `${path}/${issue.id}`
  const input = await issueInput(scope)
  const response = await submitForm(client, `${url}/edit`, url, formFor(scope).toText(input))

  t.match((await follow(client, response)).body, 'Issue updated.')
  t.hasStrict((await tracker.listIssues(scope)).data, [input])
})

t.test('deletes issues', async (t) => {
  const { client, scope, path } = await logIn()
  const issue = await issueFixture(scope)
  const url = `${path}/${issue.id}`
  const response = await submitForm(client, url, `${url}/delete`)

  t.match((await follow(client, response)).body, 'Issue deleted.')
  t.equal((await client.get(url)).statusCode, 404)
})

t.test('names every bad field', async (t) => {
  const { client, scope, path } = await logIn()
  const fields = {
    project_id: '\0',
    title: '\0',
    body: '\0',
    state: '\0',
    assignee_id: '\0',
    due_on: '\0',
  }
  const response = await submitForm(client, `${path}/new`, path, fields)

  t.equal(response.statusCode, 422)
  t.equal(response.body.match(/class="fault"/g)?.length, Object.keys(fields).length)
  t.strictSame((await tracker.listIssues(scope)).data, [])
})

t.test('refuses a form without its CSRF token', async (t) => {
  const { client, scope, path } = await logIn()
  const issue = await issueFixture(scope)
  const url = `${path}/${issue.id}`
  const fields = formFor(scope).toText(await issueInput(scope))

  for (const action of [path, url, `${url}/delete`]) {
    t.equal((await postForm(client, action, fields)).statusCode, 403)
  }
  t.strictSame((await tracker.listIssues(scope)).data, [issue])
})

t.test('hides issues from another tenant', async (t) => {
  const { scope, path } = await logIn()
  const other = await logIn()
  const issue = await issueFixture(scope)
  const fields = formFor(other.scope).toText(await issueInput(other.scope))

  t.notMatch((await other.client.get(other.path)).body, `/issues/${issue.id}`)
  for (const url of [`${path}/${issue.id}`, `${other.path}/${issue.id}`]) {
    for (const response of [
      await other.client.get(url),
      await other.client.get(`${url}/edit`),
      await submitForm(other.client, `${other.path}/new`, url, fields),
      await submitForm(other.client, `${other.path}/new`, `${url}/delete`),
    ]) {
      t.equal(response.statusCode, 404)
    }
  }
  t.strictSame((await tracker.listIssues(scope)).data, [issue])
})

t.test('keeps an anonymous visitor out', async (t) => {
  const { scope, path } = await logIn()
  const stranger = createClient(app)
  const issue = await issueFixture(scope)
  const url = `${path}/${issue.id}`

  // A visitor is sent to log in, refused or, as with sessions, given an empty scope of their own.
  t.notMatch((await stranger.get(path)).body, `/issues/${issue.id}`)
  for (const response of [await stranger.get(url), await stranger.get(`${url}/edit`)]) {
    t.ok([303, 401, 403, 404].includes(response.statusCode), `refused with ${response.statusCode}`)
  }
})

t.test('ignores a forged owner', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const fields = formFor(scope).toText(await issueInput(scope))
  await submitForm(client, `${path}/new`, path, {
    ...fields,
    org_id: String(other.scope.organization?.id),
  })

  t.equal((await tracker.listIssues(scope)).data.length, 1)
  t.strictSame((await tracker.listIssues(other.scope)).data, [])
})

t.test("neither offers nor takes another tenant's row as project_id", async (t) => {
  const { client, scope, path } = await logIn()
  const foreign = await projectFixture((await logIn()).scope)
  const fields = { ...formFor(scope).toText(await issueInput(scope)), project_id: foreign.id }
  const response = await submitForm(client, `${path}/new`, path, fields)

  t.equal(response.statusCode, 422)
  t.match(response.body, 'does not exist')
  t.notMatch(
    response.body.match(/<select[^>]* name="project_id".*?<\/select>/s)?.[0],
    `value="${foreign.id}"`,
  )
})
