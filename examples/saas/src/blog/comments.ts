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
import { type Comment, CommentChanges, CommentId, CommentInput } from './comment.js'

const columns = [
  'id',
  'post_id',
  'body',
  read('created_at', 'datetime'),
  read('updated_at', 'datetime'),
] as const

const constraints: Constraints = {
  comments__post_id_fkey: 'post_id',
}

const pageOptions = pageOptionsSchema(CommentId)

/** Where each change to the scope's comments is published. */
export function commentsTopic(scope: OrganizationScope) {
  return live.topic('comments', { organization: scope.organization?.id })
}

/** Hears the changes that any process commits. It resolves to a function that unsubscribes. */
export async function subscribeComments(
  scope: OrganizationScope,
  listener: Listener,
): Promise<() => void> {
  return commentsTopic(scope).subscribe(listener)
}

// Each function below takes the `tx` of `db.transaction` last, to run in that transaction.

/** Oldest first, one page at a time. */
export async function listComments(
  scope: OrganizationScope,
  options: PageOptions = {},
  tx = db,
): Promise<Page<Comment>> {
  const { limit = PAGE_SIZE, cursor } = validate(pageOptions, options)
  let query = tx.for(scope).selectFrom('comments').select(columns).orderBy('id')
  if (cursor !== undefined) query = query.where('id', '>', cursor)
  return toPage(await query.limit(limit + 1).execute(), limit)
}

export async function getComment(scope: OrganizationScope, id: string, tx = db): Promise<Comment> {
  const comment = await tx
    .for(scope)
    .selectFrom('comments')
    .select(columns)
    .where('id', '=', validateId(CommentId, id))
    .executeTakeFirst()
  return found(comment)
}

export async function createComment(
  scope: OrganizationScope,
  input: CommentInput,
  tx = db,
): Promise<Comment> {
  const values = validate(CommentInput, input)
  const scoped = tx.for(scope)
  const [comment] = await commentsTopic(scope)
    .write(scoped, 'created', (handle) =>
      handle.insertInto('comments').values(values).returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(comment)
}

/** Changes the given fields, and leaves the rest. */
export async function updateComment(
  scope: OrganizationScope,
  id: string,
  changes: CommentChanges,
  tx = db,
): Promise<Comment> {
  const values = validate(CommentChanges, changes)
  const scoped = tx.for(scope)
  const [comment] = await commentsTopic(scope)
    .write(scoped, 'updated', (handle) =>
      handle
        .updateTable('comments')
        .set(values)
        .set('updated_at', sql`now()`)
        .where('id', '=', validateId(CommentId, id))
        .returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(comment)
}

export async function deleteComment(
  scope: OrganizationScope,
  id: string,
  tx = db,
): Promise<Comment> {
  const scoped = tx.for(scope)
  const [comment] = await commentsTopic(scope)
    .write(scoped, 'deleted', (handle) =>
      handle.deleteFrom('comments').where('id', '=', validateId(CommentId, id)).returning(columns),
    )
    .catch(explainDelete)
  return found(comment)
}
