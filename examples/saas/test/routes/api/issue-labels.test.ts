import '../../support/database.js'
import t from 'tap'
import { buildTestApp } from '../../support/app.js'
import { issueLabelFixture } from '../../support/fixtures/issue-labels.js'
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

t.test('removes, adds and lists labels', async (t) => {
  const { client, scope, path } = await logIn()
  const { issue, label } = await issueLabelFixture(scope)
  const url = `${path}/${issue.id}/labels`

  t.equal((await client.delete(`${url}/${label.id}`)).statusCode, 204)
  t.strictSame((await client.get(url)).json().data, [])
  t.equal((await client.put(`${url}/${label.id}`)).statusCode, 204)
  t.strictSame((await client.get(url)).json().data, [label])
  t.strictSame((await client.get(`${url}?limit=1&cursor=`)).json().data, [label])
  t.match((await client.get(`${url}?limt=1`)).json().errors, { limt: ["Did you mean 'limit'?"] })
})

t.test('hides them from another tenant', async (t) => {
  const { issue, label } = await issueLabelFixture((await logIn()).scope)
  const { client, path } = await logIn()
  const url = `${path}/${issue.id}/labels`

  t.equal((await client.get(url)).statusCode, 404)
  t.equal((await client.put(`${url}/${label.id}`)).statusCode, 404)
  t.equal((await client.delete(`${url}/${label.id}`)).statusCode, 404)
})
