import type { Listener } from '@fastify-scopes/live'
import {
  authorize,
  type Constraints,
  explainDelete,
  explainWrite,
  found,
  type Page,
  read,
  readList,
  validate,
  validateId,
} from '@fastify-scopes/resources'
import { sql } from 'kysely'
import type { OrganizationScope } from '../accounts/scope.js'
import { db } from '../db/index.js'
import { live } from '../db/live.js'
import { type Comment, CommentChanges, CommentId, CommentInput, CommentList } from './comment.js'

const columns = [
  'id',
  'issue_id',
  'body',
  'author_id',
  read('created_at', 'datetime'),
  read('updated_at', 'datetime'),
] as const

const constraints: Constraints = {
  comments__issue_id_fkey: 'issue_id',
}

/** Where each change to the scope's comments is published. */
export function commentsTopic(scope: OrganizationScope) {
  return live.topic('comments', { organization: scope.organization?.id })
}

/** Hears the changes that any process commits. It resolves to a function that unsubscribes. */
export async function subscribeComments(
  scope: OrganizationScope,
  listener: Listener,
): Promise<() => void> {
  authorize(scope, 'comments:read')
  return commentsTopic(scope).subscribe(listener)
}

// Each function below takes the `tx` of `db.transaction` last, to run in that transaction.

/** One page at a time, oldest first unless it is sorted. */
export async function listComments(
  scope: OrganizationScope,
  options: CommentList = {},
  tx = db,
): Promise<Page<Comment>> {
  authorize(scope, 'comments:read')
  const list = readList(CommentList, options)
  return list.page('comments', tx.for(scope, list.handle).selectFrom('comments').select(columns))
}

export async function getComment(scope: OrganizationScope, id: string, tx = db): Promise<Comment> {
  authorize(scope, 'comments:read')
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
  authorize(scope, 'comments:create')
  const values = validate(CommentInput, input)
  const scoped = tx.for(scope)
  const [comment] = await commentsTopic(scope)
    .write(scoped, 'created', (handle) =>
      handle
        .insertInto('comments')
        .values({ author_id: scope.user?.id, ...values })
        .returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(comment)
}

/** Changes the given fields, and leaves the rest. It returns them all, so it is a read too. */
export async function updateComment(
  scope: OrganizationScope,
  id: string,
  changes: CommentChanges,
  tx = db,
): Promise<Comment> {
  authorize(scope, 'comments:update', 'comments:read')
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
  authorize(scope, 'comments:delete')
  const scoped = tx.for(scope)
  const [comment] = await commentsTopic(scope)
    .write(scoped, 'deleted', (handle) =>
      handle.deleteFrom('comments').where('id', '=', validateId(CommentId, id)).returning(columns),
    )
    .catch(explainDelete)
  return found(comment)
}
