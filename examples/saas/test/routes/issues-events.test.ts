import '../support/database.js'
import t from 'tap'
import * as tracker from '../../src/tracker/index.js'
import { buildTestApp } from '../support/app.js'
import { openEvents } from '../support/events.js'
import { issueFixture } from '../support/fixtures/issues.js'
import { registerAndLogInUserWithOrg } from '../support/organizations.js'

const app = await buildTestApp(t)

async function logIn() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return { client, scope, path: app.scopePath('organization', scope, '/issues') }
}

t.test('tells the pages of each change', async (t) => {
  const { client, scope, path } = await logIn()
  const heard = await openEvents(t, client, `${path}/events`)
  const { id } = await issueFixture(scope)

  for (const url of [path, `${path}/${id}`]) {
    t.match((await client.get(url)).body, `data-events="${path}/events"`)
  }
  await tracker.updateIssue(scope, id, {})
  await tracker.deleteIssue(scope, id)
  for (const type of ['created', 'updated', 'deleted']) {
    t.strictSame(await heard.next(), { type, id })
  }
})

t.test('tells another tenant nothing', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const heard = await openEvents(t, client, `${path}/events`)
  await issueFixture(other.scope)
  const { id } = await issueFixture(scope)

  // Events keep their order, so a foreign one would have come first.
  t.strictSame(await heard.next(), { type: 'created', id })
})
