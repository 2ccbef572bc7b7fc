import '../support/database.js'
import t from 'tap'
import * as blog from '../../src/blog/index.js'
import { db } from '../../src/db/index.js'
import { InvalidInputError } from '../../src/lib/errors.js'
import { collectEvents } from '../support/events.js'
import { commentFixture, commentInput } from '../support/fixtures/comments.js'
import { postFixture } from '../support/fixtures/posts.js'
import { organizationScopeFixture } from '../support/organizations.js'

const NOT_FOUND = { code: 'NOT_FOUND' }

async function errorsOf(call: Promise<unknown>) {
  const outcome = await call.catch((error) => error)
  return outcome instanceof InvalidInputError ? outcome.errors : {}
}

t.test('creates and reads comments', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await commentInput(scope)
  const comment = await blog.createComment(scope, input)

  t.hasStrict(comment, input)
  t.strictSame(await blog.getComment(scope, comment.id), comment)
})

t.test('takes part in a transaction', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await commentInput(scope)
  const undone = db.transaction(async (tx) => {
    const comment = await blog.createComment(scope, input, tx)
    t.strictSame(await blog.getComment(scope, comment.id, tx), comment)
    throw new Error('undone')
  })

  await t.rejects(undone, /undone/)
  t.strictSame(await blog.listComments(scope), { data: [], nextCursor: null })
})

t.test('lists comments a page at a time', async (t) => {
  const scope = await organizationScopeFixture()
  const first = await commentFixture(scope)
  const second = await commentFixture(scope)

  t.strictSame(await blog.listComments(scope, { limit: 1 }), {
    data: [first],
    nextCursor: first.id,
  })
  t.strictSame(await blog.listComments(scope, { cursor: first.id }), {
    data: [second],
    nextCursor: null,
  })
})

t.test('refuses a page that is too large', async (t) => {
  const scope = await organizationScopeFixture()
  t.hasProp(await errorsOf(blog.listComments(scope, { limit: 1_000_000 })), 'limit')
})

t.test('updates comments', async (t) => {
  const scope = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  const input = await commentInput(scope)
  await blog.updateComment(scope, comment.id, input)

  t.hasStrict(await blog.getComment(scope, comment.id), input)
})

t.test('deletes comments', async (t) => {
  const scope = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  await blog.deleteComment(scope, comment.id)

  await t.rejects(blog.getComment(scope, comment.id), NOT_FOUND)
})

t.test('publishes each change', async (t) => {
  const scope = await organizationScopeFixture()
  const heard = await collectEvents(t, (listener) => blog.subscribeComments(scope, listener))
  const comment = await commentFixture(scope)
  await blog.updateComment(scope, comment.id, await commentInput(scope))
  await blog.deleteComment(scope, comment.id)

  for (const type of ['created', 'updated', 'deleted']) {
    t.strictSame(await heard.next(), { type, id: comment.id })
  }
})

t.test('hides comments from another tenant', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const comment = await commentFixture(scope)

  t.strictSame((await blog.listComments(other)).data, [])
  await t.rejects(blog.getComment(other, comment.id), NOT_FOUND)
  await t.rejects(blog.updateComment(other, comment.id, await commentInput(other)), NOT_FOUND)
  await t.rejects(blog.deleteComment(other, comment.id), NOT_FOUND)
  await commentFixture(other)
  t.strictSame((await blog.listComments(scope)).data, [comment])
})

t.test('refuses a caller without a scope', async (t) => {
  const scope = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  const input = await commentInput(scope)
  // @ts-expect-error: only untyped code can get this far
  const nobody: typeof scope = null
  const error = { code: 'FST_SCOPES_MISSING_SCOPE' }

  await t.rejects(blog.listComments(nobody), error)
  await t.rejects(blog.getComment(nobody, comment.id), error)
  await t.rejects(blog.createComment(nobody, input), error)
  await t.rejects(blog.updateComment(nobody, comment.id, input), error)
  await t.rejects(blog.deleteComment(nobody, comment.id), error)
})

t.test('refuses a forged owner', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const comment = await commentFixture(scope)
  const forged = { ...(await commentInput(scope)), org_id: other.organization?.id }
  const errors = { org_id: ['is not a field that can be set'] }

  t.strictSame(await errorsOf(blog.createComment(scope, forged)), errors)
  t.strictSame(await errorsOf(blog.updateComment(scope, comment.id, forged)), errors)
  t.strictSame((await blog.listComments(other)).data, [])
})

t.test("refuses another tenant's row as post_id", async (t) => {
  const scope = await organizationScopeFixture()
  const foreign = await postFixture(await organizationScopeFixture())
  const comment = await commentFixture(scope)
  const changes = { post_id: foreign.id }
  const errors = { post_id: ['does not exist'] }

  t.strictSame(await errorsOf(commentFixture(scope, changes)), errors)
  t.strictSame(await errorsOf(blog.updateComment(scope, comment.id, changes)), errors)
})
