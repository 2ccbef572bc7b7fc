import '../support/database.js'
import { InvalidInputError } from '@fastify-scopes/resources'
import t from 'tap'
import { db } from '../../src/db/index.js'
import * as tracker from '../../src/tracker/index.js'
import { collectEvents } from '../support/events.js'
import { issueFixture, issueInput } from '../support/fixtures/issues.js'
import { projectFixture } from '../support/fixtures/projects.js'
import { organizationScopeFixture } from '../support/organizations.js'

const NOT_FOUND = { code: 'NOT_FOUND' }

async function errorsOf(call: Promise<unknown>) {
  const outcome = await call.catch((error) => error)
  return outcome instanceof InvalidInputError ? outcome.errors : {}
}

t.test('creates and reads issues', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await issueInput(scope)
  const issue = await tracker.createIssue(scope, input)

  t.hasStrict(issue, input)
  t.strictSame(await tracker.getIssue(scope, issue.id), issue)
})

t.test('takes part in a transaction', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await issueInput(scope)
  const undone = db.transaction(async (tx) => {
    const issue = await tracker.createIssue(scope, input, tx)
    t.strictSame(await tracker.getIssue(scope, issue.id, tx), issue)
    throw new Error('undone')
  })

  await t.rejects(undone, /undone/)
  t.strictSame(await tracker.listIssues(scope), { data: [], nextCursor: null })
})

t.test('lists issues a page at a time', async (t) => {
  const scope = await organizationScopeFixture()
  const first = await issueFixture(scope)
  const second = await issueFixture(scope)

  t.strictSame(await tracker.listIssues(scope, { limit: 1 }), {
    data: [first],
    nextCursor: first.id,
  })
  t.strictSame(await tracker.listIssues(scope, { cursor: first.id }), {
    data: [second],
    nextCursor: null,
  })
})

t.test('refuses a page that is too large', async (t) => {
  const scope = await organizationScopeFixture()
  t.hasProp(await errorsOf(tracker.listIssues(scope, { limit: 1_000_000 })), 'limit')
})

t.test('updates issues', async (t) => {
  const scope = await organizationScopeFixture()
  const issue = await issueFixture(scope)
  const input = await issueInput(scope)
  await tracker.updateIssue(scope, issue.id, input)

  t.hasStrict(await tracker.getIssue(scope, issue.id), input)
})

t.test('deletes issues', async (t) => {
  const scope = await organizationScopeFixture()
  const issue = await issueFixture(scope)
  await tracker.deleteIssue(scope, issue.id)

  await t.rejects(tracker.getIssue(scope, issue.id), NOT_FOUND)
})

t.test('publishes each change', async (t) => {
  const scope = await organizationScopeFixture()
  const heard = await collectEvents(t, (listener) => tracker.subscribeIssues(scope, listener))
  const issue = await issueFixture(scope)
  await tracker.updateIssue(scope, issue.id, await issueInput(scope))
  await tracker.deleteIssue(scope, issue.id)

  for (const type of ['created', 'updated', 'deleted']) {
    t.strictSame(await heard.next(), { type, id: issue.id })
  }
})

t.test('searches title', async (t) => {
  const scope = await organizationScopeFixture()
  await issueFixture(scope)
  const issue = await issueFixture(scope, { title: 'A needle in here' })

  t.strictSame((await tracker.listIssues(scope, { q: 'NEED' })).data, [issue])
})

t.test('searches body', async (t) => {
  const scope = await organizationScopeFixture()
  await issueFixture(scope)
  const issue = await issueFixture(scope, { body: 'A needle in here' })

  t.strictSame((await tracker.listIssues(scope, { q: 'NEED' })).data, [issue])
})

t.test('takes only a member as assignee_id', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const { assignee_id } = await issueFixture(other)

  t.strictSame(await errorsOf(issueFixture(scope, { assignee_id })), {
    assignee_id: ['does not exist'],
  })
})

t.test('takes author_id from the scope, and never from input', async (t) => {
  const scope = await organizationScopeFixture()
  const issue = await issueFixture(scope)
  const forged = { ...(await issueInput(scope)), author_id: issue.author_id }

  t.equal(issue.author_id, String(scope.user?.id))
  t.hasProp(await errorsOf(tracker.createIssue(scope, forged)), 'author_id')
})

t.test('hides issues from another tenant', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const issue = await issueFixture(scope)

  t.strictSame((await tracker.listIssues(other)).data, [])
  await t.rejects(tracker.getIssue(other, issue.id), NOT_FOUND)
  await t.rejects(tracker.updateIssue(other, issue.id, await issueInput(other)), NOT_FOUND)
  await t.rejects(tracker.deleteIssue(other, issue.id), NOT_FOUND)
  await issueFixture(other)
  t.strictSame((await tracker.listIssues(scope)).data, [issue])
})

t.test('refuses a caller without a scope', async (t) => {
  const scope = await organizationScopeFixture()
  const issue = await issueFixture(scope)
  const input = await issueInput(scope)
  // @ts-expect-error: only untyped code can get this far
  const nobody: typeof scope = null
  const error = { code: 'FST_SCOPES_MISSING_SCOPE' }

  await t.rejects(tracker.listIssues(nobody), error)
  await t.rejects(tracker.getIssue(nobody, issue.id), error)
  await t.rejects(tracker.createIssue(nobody, input), error)
  await t.rejects(tracker.updateIssue(nobody, issue.id, input), error)
  await t.rejects(tracker.deleteIssue(nobody, issue.id), error)
})

t.test('refuses a scope that lacks the permission', async (t) => {
  const scope = await organizationScopeFixture()
  const issue = await issueFixture(scope)
  const input = await issueInput(scope)
  const without = (denied: string) => ({ ...scope, can: (asked: string) => asked !== denied })
  const error = { code: 'FST_SCOPES_FORBIDDEN' }

  await t.rejects(tracker.listIssues(without('issues:read')), error)
  await t.rejects(tracker.getIssue(without('issues:read'), issue.id), error)
  await t.rejects(tracker.createIssue(without('issues:create'), input), error)
  await t.rejects(tracker.updateIssue(without('issues:update'), issue.id, input), error)
  await t.rejects(tracker.deleteIssue(without('issues:delete'), issue.id), error)
  t.strictSame((await tracker.listIssues(scope)).data, [issue])
})

t.test('refuses a forged owner', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const issue = await issueFixture(scope)
  const forged = { ...(await issueInput(scope)), org_id: other.organization?.id }
  const errors = { org_id: ['is not a field that can be set'] }

  t.strictSame(await errorsOf(tracker.createIssue(scope, forged)), errors)
  t.strictSame(await errorsOf(tracker.updateIssue(scope, issue.id, forged)), errors)
  t.strictSame((await tracker.listIssues(other)).data, [])
})

t.test("refuses another tenant's row as project_id", async (t) => {
  const scope = await organizationScopeFixture()
  const foreign = await projectFixture(await organizationScopeFixture())
  const issue = await issueFixture(scope)
  const changes = { project_id: foreign.id }
  const errors = { project_id: ['does not exist'] }

  t.strictSame(await errorsOf(issueFixture(scope, changes)), errors)
  t.strictSame(await errorsOf(tracker.updateIssue(scope, issue.id, changes)), errors)
})
