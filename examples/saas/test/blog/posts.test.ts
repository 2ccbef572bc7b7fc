import '../support/database.js'
import t from 'tap'
import * as blog from '../../src/blog/index.js'
import { db } from '../../src/db/index.js'
import { InvalidInputError } from '../../src/lib/errors.js'
import { collectEvents } from '../support/events.js'
import { postFixture, postInput } from '../support/fixtures/posts.js'
import { organizationScopeFixture } from '../support/organizations.js'

const NOT_FOUND = { code: 'NOT_FOUND' }

async function errorsOf(call: Promise<unknown>) {
  const outcome = await call.catch((error) => error)
  return outcome instanceof InvalidInputError ? outcome.errors : {}
}

t.test('creates and reads posts', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await postInput()
  const post = await blog.createPost(scope, input)

  t.hasStrict(post, input)
  t.strictSame(await blog.getPost(scope, post.id), post)
})

t.test('takes part in a transaction', async (t) => {
  const scope = await organizationScopeFixture()
  const input = await postInput()
  const undone = db.transaction(async (tx) => {
    const post = await blog.createPost(scope, input, tx)
    t.strictSame(await blog.getPost(scope, post.id, tx), post)
    throw new Error('undone')
  })

  await t.rejects(undone, /undone/)
  t.strictSame(await blog.listPosts(scope), { data: [], nextCursor: null })
})

t.test('lists posts a page at a time', async (t) => {
  const scope = await organizationScopeFixture()
  const first = await postFixture(scope)
  const second = await postFixture(scope)

  t.strictSame(await blog.listPosts(scope, { limit: 1 }), { data: [first], nextCursor: first.id })
  t.strictSame(await blog.listPosts(scope, { cursor: first.id }), {
    data: [second],
    nextCursor: null,
  })
})

t.test('refuses a page that is too large', async (t) => {
  const scope = await organizationScopeFixture()
  t.hasProp(await errorsOf(blog.listPosts(scope, { limit: 1_000_000 })), 'limit')
})

t.test('updates posts', async (t) => {
  const scope = await organizationScopeFixture()
  const post = await postFixture(scope)
  const input = await postInput()
  await blog.updatePost(scope, post.id, input)

  t.hasStrict(await blog.getPost(scope, post.id), input)
})

t.test('deletes posts', async (t) => {
  const scope = await organizationScopeFixture()
  const post = await postFixture(scope)
  await blog.deletePost(scope, post.id)

  await t.rejects(blog.getPost(scope, post.id), NOT_FOUND)
})

t.test('publishes each change', async (t) => {
  const scope = await organizationScopeFixture()
  const heard = await collectEvents(t, (listener) => blog.subscribePosts(scope, listener))
  const post = await postFixture(scope)
  await blog.updatePost(scope, post.id, await postInput())
  await blog.deletePost(scope, post.id)

  for (const type of ['created', 'updated', 'deleted']) {
    t.strictSame(await heard.next(), { type, id: post.id })
  }
})

t.test('hides posts from another tenant', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const post = await postFixture(scope)

  t.strictSame((await blog.listPosts(other)).data, [])
  await t.rejects(blog.getPost(other, post.id), NOT_FOUND)
  await t.rejects(blog.updatePost(other, post.id, await postInput()), NOT_FOUND)
  await t.rejects(blog.deletePost(other, post.id), NOT_FOUND)
  await postFixture(other)
  t.strictSame((await blog.listPosts(scope)).data, [post])
})

t.test('refuses a caller without a scope', async (t) => {
  const scope = await organizationScopeFixture()
  const post = await postFixture(scope)
  const input = await postInput()
  // @ts-expect-error: only untyped code can get this far
  const nobody: typeof scope = null
  const error = { code: 'FST_SCOPES_MISSING_SCOPE' }

  await t.rejects(blog.listPosts(nobody), error)
  await t.rejects(blog.getPost(nobody, post.id), error)
  await t.rejects(blog.createPost(nobody, input), error)
  await t.rejects(blog.updatePost(nobody, post.id, input), error)
  await t.rejects(blog.deletePost(nobody, post.id), error)
})

t.test('refuses a forged owner', async (t) => {
  const scope = await organizationScopeFixture()
  const other = await organizationScopeFixture()
  const post = await postFixture(scope)
  const forged = { ...(await postInput()), org_id: other.organization?.id }
  const errors = { org_id: ['is not a field that can be set'] }

  t.strictSame(await errorsOf(blog.createPost(scope, forged)), errors)
  t.strictSame(await errorsOf(blog.updatePost(scope, post.id, forged)), errors)
  t.strictSame((await blog.listPosts(other)).data, [])
})
