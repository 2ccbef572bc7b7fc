import type { Listener } from '@fastify-scopes/live'
import { sql } from 'kysely'
import type { OrganizationScope } from '../accounts/scope.js'
import { db } from '../db/index.js'
import { live } from '../db/live.js'
import { read } from '../lib/columns.js'
import { type Constraints, explainDelete, explainWrite } from '../lib/constraints.js'
import { found } from '../lib/errors.js'
import { PAGE_SIZE, type Page, type PageOptions, pageOptionsSchema, toPage } from '../lib/paging.js'
import { validate, validateId } from '../lib/validate.js'
import { type Post, PostChanges, PostId, PostInput } from './post.js'

const columns = [
  'id',
  'title',
  'body',
  read('created_at', 'datetime'),
  read('updated_at', 'datetime'),
] as const

const constraints: Constraints = {}

const pageOptions = pageOptionsSchema(PostId)

/** Where each change to the scope's posts is published. */
export function postsTopic(scope: OrganizationScope) {
  return live.topic('posts', { organization: scope.organization?.id })
}

/** Hears the changes that any process commits. It resolves to a function that unsubscribes. */
export async function subscribePosts(
  scope: OrganizationScope,
  listener: Listener,
): Promise<() => void> {
  return postsTopic(scope).subscribe(listener)
}

// Each function below takes the `tx` of `db.transaction` last, to run in that transaction.

/** Oldest first, one page at a time. */
export async function listPosts(
  scope: OrganizationScope,
  options: PageOptions = {},
  tx = db,
): Promise<Page<Post>> {
  const { limit = PAGE_SIZE, cursor } = validate(pageOptions, options)
  let query = tx.for(scope).selectFrom('posts').select(columns).orderBy('id')
  if (cursor !== undefined) query = query.where('id', '>', cursor)
  return toPage(await query.limit(limit + 1).execute(), limit)
}

export async function getPost(scope: OrganizationScope, id: string, tx = db): Promise<Post> {
  const post = await tx
    .for(scope)
    .selectFrom('posts')
    .select(columns)
    .where('id', '=', validateId(PostId, id))
    .executeTakeFirst()
  return found(post)
}

export async function createPost(
  scope: OrganizationScope,
  input: PostInput,
  tx = db,
): Promise<Post> {
  const values = validate(PostInput, input)
  const scoped = tx.for(scope)
  const [post] = await postsTopic(scope)
    .write(scoped, 'created', (handle) =>
      handle.insertInto('posts').values(values).returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(post)
}

/** Changes the given fields, and leaves the rest. */
export async function updatePost(
  scope: OrganizationScope,
  id: string,
  changes: PostChanges,
  tx = db,
): Promise<Post> {
  const values = validate(PostChanges, changes)
  const scoped = tx.for(scope)
  const [post] = await postsTopic(scope)
    .write(scoped, 'updated', (handle) =>
      handle
        .updateTable('posts')
        .set(values)
        .set('updated_at', sql`now()`)
        .where('id', '=', validateId(PostId, id))
        .returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(post)
}

export async function deletePost(scope: OrganizationScope, id: string, tx = db): Promise<Post> {
  const scoped = tx.for(scope)
  const [post] = await postsTopic(scope)
    .write(scoped, 'deleted', (handle) =>
      handle.deleteFrom('posts').where('id', '=', validateId(PostId, id)).returning(columns),
    )
    .catch(explainDelete)
  return found(post)
}
