import '../support/database.js'
import t from 'tap'
import * as tracker from '../../src/tracker/index.js'
import { issueLabelFixture } from '../support/fixtures/issue-labels.js'
import { labelFixture } from '../support/fixtures/labels.js'
import { organizationScopeFixture } from '../support/organizations.js'

t.test('adds, lists and removes labels', async (t) => {
  const scope = await organizationScopeFixture()
  const { issue, label } = await issueLabelFixture(scope)
  const second = await labelFixture(scope)
  await tracker.addIssueLabel(scope, issue.id, second.id)
  await tracker.addIssueLabel(scope, issue.id, second.id)

  t.strictSame(await tracker.listIssueLabels(scope, issue.id, { limit: 1 }), {
    data: [label],
    nextCursor: label.id,
  })
  t.strictSame(await tracker.listIssueLabels(scope, issue.id, { cursor: label.id }), {
    data: [second],
    nextCursor: null,
  })
  await tracker.removeIssueLabel(scope, issue.id, label.id)
  t.strictSame((await tracker.listIssueLabels(scope, issue.id)).data, [second])
})

t.test("takes no part of another tenant's", async (t) => {
  const scope = await organizationScopeFixture()
  const { issue, label } = await issueLabelFixture(scope)
  const other = await organizationScopeFixture()
  const foreign = await labelFixture(other)
  const error = { code: 'NOT_FOUND' }

  await t.rejects(tracker.listIssueLabels(other, issue.id), error)
  await t.rejects(tracker.addIssueLabel(scope, issue.id, foreign.id), error)
  await t.rejects(tracker.addIssueLabel(other, issue.id, foreign.id), error)
  await t.rejects(tracker.removeIssueLabel(other, issue.id, label.id), error)
  t.strictSame((await tracker.listIssueLabels(scope, issue.id)).data, [label])
})

t.test('refuses a scope that may not update the issue', async (t) => {
  const scope = await organizationScopeFixture()
  const { issue, label } = await issueLabelFixture(scope)
  const withoutUpdate = { ...scope, can: (asked: string) => asked !== 'issues:update' }
  const error = { code: 'FST_SCOPES_FORBIDDEN' }

  await t.rejects(tracker.addIssueLabel(withoutUpdate, issue.id, label.id), error)
  await t.rejects(tracker.removeIssueLabel(withoutUpdate, issue.id, label.id), error)
  t.strictSame((await tracker.listIssueLabels(withoutUpdate, issue.id)).data, [label])
})
