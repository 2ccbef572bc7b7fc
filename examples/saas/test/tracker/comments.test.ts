import '../support/database.js'
import { InvalidInputError } from '@fastify-scopes/resources'
import t from 'tap'
import { db } from '../../src/db/index.js'
import * as tracker from '../../src/tracker/index.js'
import { collectEvents } from '../support/events.js'
import { commentFixture, commentInput } from '../support/fixtures/comments.js'
import { issueFixture } from '../support/fixtures/issues.js'
import { organizationScopeFixture } from '../support/organizations.js'

const NOT_FOUND = { code: 'NOT_FOUND' }

async function errorsOf(call: Promise<unknown>) {
  const outcome = await call.catch((error) => error)
  return outcome instanceof InvalidInputError ? outcome.errors : {}
}

t.test('creates and reads comments', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await commentInput(scope)
  const comment = await tracker.createComment(scope, input)

  t.hasStrict(comment, input)
  t.strictSame(await tracker.getComment(scope, comment.id), comment)
})

t.test('takes part in a transaction', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await commentInput(scope)
  const undone = db.transaction(async (tx) => {
    const comment = await tracker.createComment(scope, input, tx)
    t.strictSame(await tracker.getComment(scope, comment.id, tx), comment)
    throw new Error('undone')
  })

  await t.rejects(undone, /undone/)
  t.strictSame(await tracker.listComments(scope), { data: [], nextCursor: null })
})

t.test('lists comments a page at a time', async (t) => {
  const scope = await organizationScopeFixture()
  const first = await commentFixture(scope)
  const second = await commentFixture(scope)

  t.strictSame(await tracker.listComments(scope, { limit: 1 }), {
    data: [first],
    nextCursor: first.id,
  })
  t.strictSame(await tracker.listComments(scope, { cursor: first.id }), {
    data: [second],
    nextCursor: null,
  })
})

t.test('refuses a page that is too large', async (t) => {
  const scope = await organizationScopeFixture()
  t.hasProp(await errorsOf(tracker.listComments(scope, { limit: 1_000_000 })), 'limit')
})

t.test('updates comments', async (t) => {
  const scope = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  const input = await commentInput(scope)
  await tracker.updateComment(scope, comment.id, input)

  t.hasStrict(await tracker.getComment(scope, comment.id), input)
})

t.test('deletes comments', async (t) => {
  const scope = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  await tracker.deleteComment(scope, comment.id)

  await t.rejects(tracker.getComment(scope, comment.id), NOT_FOUND)
})

t.test('publishes each change', async (t) => {
  const scope = await organizationScopeFixture()
  const heard = await collectEvents(t, (listener) => tracker.subscribeComments(scope, listener))
  const comment = await commentFixture(scope)
  await tracker.updateComment(scope, comment.id, await commentInput(scope))
  await tracker.deleteComment(scope, comment.id)

  for (const type of ['created', 'updated', 'deleted']) {
    t.strictSame(await heard.next(), { type, id: comment.id })
  }
})

t.test('takes author_id from the scope, and never from input', async (t) => {
  const scope = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  const forged = { ...(await commentInput(scope)), author_id: comment.author_id }

  t.equal(comment.author_id, String(scope.user?.id))
  t.hasProp(await errorsOf(tracker.createComment(scope, forged)), 'author_id')
})

t.test('hides comments from another tenant', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const comment = await commentFixture(scope)

  t.strictSame((await tracker.listComments(other)).data, [])
  await t.rejects(tracker.getComment(other, comment.id), NOT_FOUND)
  await t.rejects(tracker.updateComment(other, comment.id, await commentInput(other)), NOT_FOUND)
  await t.rejects(tracker.deleteComment(other, comment.id), NOT_FOUND)
  await commentFixture(other)
  t.strictSame((await tracker.listComments(scope)).data, [comment])
})

t.test('refuses a caller without a scope', async (t) => {
  const scope = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  const input = await commentInput(scope)
  // @ts-expect-error: only untyped code can get this far
  const nobody: typeof scope = null
  const error = { code: 'FST_SCOPES_MISSING_SCOPE' }

  await t.rejects(tracker.listComments(nobody), error)
  await t.rejects(tracker.getComment(nobody, comment.id), error)
  await t.rejects(tracker.createComment(nobody, input), error)
  await t.rejects(tracker.updateComment(nobody, comment.id, input), error)
  await t.rejects(tracker.deleteComment(nobody, comment.id), error)
})

t.test('refuses a scope that lacks the permission', async (t) => {
  const scope = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  const input = await commentInput(scope)
  const without = (denied: string) => ({ ...scope, can: (asked: string) => asked !== denied })
  const error = { code: 'FST_SCOPES_FORBIDDEN' }

  await t.rejects(tracker.listComments(without('comments:read')), error)
  await t.rejects(tracker.getComment(without('comments:read'), comment.id), error)
  await t.rejects(tracker.createComment(without('comments:create'), input), error)
  await t.rejects(tracker.updateComment(without('comments:update'), comment.id, input), error)
  await t.rejects(tracker.deleteComment(without('comments:delete'), comment.id), error)
  t.strictSame((await tracker.listComments(scope)).data, [comment])
})

t.test('refuses a forged owner', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  const forged = { ...(await commentInput(scope)), org_id: other.organization?.id }
  const errors = { org_id: ['is not a field that can be set'] }

  t.strictSame(await errorsOf(tracker.createComment(scope, forged)), errors)
  t.strictSame(await errorsOf(tracker.updateComment(scope, comment.id, forged)), errors)
  t.strictSame((await tracker.listComments(other)).data, [])
})

t.test("refuses another tenant's row as issue_id", async (t) => {
  const scope = await organizationScopeFixture()
  const foreign = await issueFixture(await organizationScopeFixture())
  const comment = await commentFixture(scope)
  const changes = { issue_id: foreign.id }
  const errors = { issue_id: ['does not exist'] }

  t.strictSame(await errorsOf(commentFixture(scope, changes)), errors)
  t.strictSame(await errorsOf(tracker.updateComment(scope, comment.id, changes)), errors)
})
