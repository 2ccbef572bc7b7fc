import '../support/database.js'
import t from 'tap'
import * as tracker from '../../src/tracker/index.js'
import { buildTestApp } from '../support/app.js'
import { openEvents } from '../support/events.js'
import { commentFixture } from '../support/fixtures/comments.js'
import { registerAndLogInUserWithOrg } from '../support/organizations.js'

const app = await buildTestApp(t)

async function logIn() {
  const { client, scope } = await registerAndLogInUserWithOrg(app)
  return { client, scope, path: app.scopePath('organization', scope, '/comments') }
}

t.test('tells the pages of each change', async (t) => {
  const { client, scope, path } = await logIn()
  const heard = await openEvents(t, client, `${path}/events`)
  const { id } = await commentFixture(scope)

  for (const url of [path, `${path}/${id}`]) {
    t.match((await client.get(url)).body, `data-events="${path}/events"`)
  }
  await tracker.updateComment(scope, id, {})
  await tracker.deleteComment(scope, id)
  for (const type of ['created', 'updated', 'deleted']) {
    t.strictSame(await heard.next(), { type, id })
  }
})

t.test('tells another tenant nothing', async (t) => {
  const { client, scope, path } = await logIn()
  const other = await logIn()
  const heard = await openEvents(t, client, `${path}/events`)
  await commentFixture(other.scope)
  const { id } = await commentFixture(scope)

  // Events keep their order, so a foreign one would have come first.
  t.strictSame(await heard.next(), { type: 'created', id })
})
