// Copied into the app that ../permissions.test.ts generates.
import './support/database.js'
import { authorize } from '@fastify-scopes/resources'
import t from 'tap'
import { redacted } from '../src/db/redacted.js'
import * as tracker from '../src/tracker/index.js'
import { logInUser } from './support/accounts.js'
import { buildTestApp } from './support/app.js'
import { type Client, createClient } from './support/client.js'
import { commentFixture } from './support/fixtures/comments.js'
import { memberScopeFixture, registerAndLogInUserWithOrg } from './support/organizations.js'
import { follow, submitForm } from './support/pages.js'

type Role = NonNullable<Parameters<typeof memberScopeFixture>[1]>

const app = await buildTestApp(t)
const { scope, client: owner } = await registerAndLogInUserWithOrg(app)
const base = `/orgs/${scope.organization.slug}`
const project = await tracker.createProject(scope, { name: 'Secret project' })
const input = { project_id: project.id, title: 'An issue', assignee_id: scope.user.id }
const issue = await tracker.createIssue(scope, input)
const label = await tracker.createLabel(scope, { name: 'Secret label' })
await tracker.createLabel(scope, { name: 'Secret spare' })
await tracker.addIssueLabel(scope, issue.id, label.id)
await commentFixture(scope, { issue_id: issue.id, body: 'Secret comment' })
const url = `${base}/issues/${issue.id}`

export function misspell(): void {
  // @ts-expect-error: no such table
  authorize(scope, 'isues:read')
  // @ts-expect-error: no such column
  redacted.issues = ['pim']
}

async function logIn(role: Role): Promise<Client> {
  return logInUser(app, await memberScopeFixture(scope, role))
}

/** Opens every page of the resources that links lead to, and gives their text and their forms. */
async function crawl(client: Client) {
  const isOurs = new RegExp(`^${base}/(projects|issues|comments|labels)`)
  const pages = new Set([`${base}/issues`])
  const forms = new Set<string>()
  let text = ''
  for (const page of pages) {
    const { statusCode, body } = await client.get(page)
    if (statusCode !== 200) throw new Error(`A link leads to ${page}, which answers ${statusCode}`)
    text += body
    for (const [, href = ''] of body.matchAll(/href="([^"]*)"/g)) {
      if (isOurs.test(href)) pages.add(href)
    }
    for (const [, action = ''] of body.matchAll(/method="post" action="([^"]*)"/g)) {
      if (isOurs.test(action)) forms.add(action.slice(base.length).replace(/[\da-f-]{36}/g, ':id'))
    }
  }
  return { text, forms: [...forms].sort() }
}

t.test('pages offer each role what it may do, and nothing else', async (t) => {
  const offered = async (role: Role) => (await crawl(await logIn(role))).forms
  t.equal((await offered('member')).length, 14)
  t.strictSame(await offered('viewer'), [])
  t.strictSame(await offered('triager'), ['/issues/:id'])
  t.strictSame(await offered('planner'), [
    '/issues/:id/delete',
    '/projects',
    '/projects/:id',
    '/projects/:id/delete',
  ])
})

t.test('they name no row of a table that the role may not read', async (t) => {
  const secrets = ['Secret project', 'Secret label', 'Secret comment', scope.user.email]
  const viewed = await crawl(await logIn('viewer'))
  const triaged = await crawl(await logIn('triager'))
  for (const secret of [...secrets, 'comments/events']) {
    t.ok(viewed.text.includes(secret), secret)
    t.notOk(triaged.text.includes(secret), secret)
  }
})

t.test('a form keeps the references that it hides', async (t) => {
  const client = await logIn('triager')
  const { body } = await client.get(`${url}/edit`)
  const chosen = [...body.matchAll(/<option value="([^"]*)" selected>Hidden</g)].map(([, id]) => id)
  t.strictSame(chosen, [project.id, scope.user.id])

  t.equal(
    (await submitForm(client, `${url}/edit`, url, { ...input, title: 'New' })).statusCode,
    303,
  )
  t.match(await tracker.getIssue(scope, issue.id), { ...input, title: 'New' })
})

t.test('a deletion leads to a page that the role may open', async (t) => {
  const client = await logIn('janitor')
  const doomed = `${base}/issues/${(await tracker.createIssue(scope, input)).id}`
  const deleted = await submitForm(client, doomed, `${doomed}/delete`)
  t.match(await follow(client, deleted), { statusCode: 200, body: /Issue deleted/ })
})

t.test('routes refuse before they look at the body or the row', async (t) => {
  const refused: Partial<Record<Role, string[]>> = {
    viewer: [
      `POST /api${base}/issues`,
      `POST /api${base}/projects/x/issues`,
      ...['PATCH', 'PUT', 'DELETE'].map((method) => `${method} /api${base}/issues/x`),
      ...['PUT', 'DELETE'].map((method) => `${method} /api${url}/labels/x`),
      ...[`${base}/issues/new`, `${base}/projects/x/issues/new`, `${url}/edit`].map(get),
    ],
    reporter: [
      ...['/issues', '/issues/x', '/issues/events'].map((path) => get(`/api${base}${path}`)),
      ...['/issues', '/issues/x', '/issues/events', '/issues/new'].map((path) => get(base + path)),
    ],
    triager: [`/api${url}/labels`, `/api${base}/projects/${project.id}/issues`].map(get),
  }
  for (const [role, requests] of Object.entries(refused)) {
    const client = await logIn(role as Role)
    for (const request of requests) {
      const [method, url] = request.split(' ') as ['GET', string]
      const payload = method === 'GET' ? undefined : { nonsense: 1 }
      t.equal((await client.inject({ method, url, payload })).statusCode, 403, `${role} ${request}`)
    }
  }
  const posted = await submitForm(await logIn('viewer'), url, `${url}/delete`)
  t.equal(posted.statusCode, 403)
})

function get(path: string): string {
  return `GET ${path}`
}

t.test('a role may create without reading, but not update', async (t) => {
  t.equal((await (await logIn('reporter')).post(`/api${base}/issues`, input)).statusCode, 201)
  const patched = await (await logIn('editor')).patch(`/api${url}`, {})
  t.match(patched.json(), { statusCode: 403, code: 'FST_SCOPES_FORBIDDEN' })
})

t.test('a key has its role, and its rows no author', async (t) => {
  const keyOf = async (role: Role) => {
    const { token } = (await owner.post(`/api${base}/keys`, { name: role, role })).json().data
    return createClient(app, { authorization: `Bearer ${token}` })
  }
  const created = await (await keyOf('member')).post(`/api${base}/issues`, input)
  t.equal(created.statusCode, 201)
  t.equal(created.json().data.author_id, null)
  t.equal((await owner.get(`${base}/issues/${created.json().data.id}`)).statusCode, 200)
  t.equal((await (await keyOf('viewer')).post(`/api${base}/issues`, input)).statusCode, 403)
})

t.test('an export leaves out redacted fields', async (t) => {
  await tracker.createIssue(scope, { ...input, title: 'Pinned', pin: 'never shown' })
  const { body } = await owner.get(`/api${base}/export`)
  t.match(body, 'Pinned')
  t.notMatch(body, 'never shown')
})
