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
import { type Issue, IssueChanges, IssueId, IssueInput, IssueList } from './issue.js'

const columns = [
  'id',
  'project_id',
  'title',
  'body',
  'state',
  'assignee_id',
  read('due_on', 'date'),
  'author_id',
  read('created_at', 'datetime'),
  read('updated_at', 'datetime'),
] as const

const constraints: Constraints = {
  issues__project_id_fkey: 'project_id',
  issues__assignee_id_fkey: 'assignee_id',
}

/** Where each change to the scope's issues is published. */
export function issuesTopic(scope: OrganizationScope) {
  return live.topic('issues', { organization: scope.organization?.id })
}

/** Hears the changes that any process commits. It resolves to a function that unsubscribes. */
export async function subscribeIssues(
  scope: OrganizationScope,
  listener: Listener,
): Promise<() => void> {
  authorize(scope, 'issues:read')
  return issuesTopic(scope).subscribe(listener)
}

// Each function below takes the `tx` of `db.transaction` last, to run in that transaction.

/** One page at a time, oldest first unless it is sorted. */
export async function listIssues(
  scope: OrganizationScope,
  options: IssueList = {},
  tx = db,
): Promise<Page<Issue>> {
  authorize(scope, 'issues:read')
  const list = readList(IssueList, options)
  return list.page('issues', tx.for(scope, list.handle).selectFrom('issues').select(columns))
}

export async function getIssue(scope: OrganizationScope, id: string, tx = db): Promise<Issue> {
  authorize(scope, 'issues:read')
  const issue = await tx
    .for(scope)
    .selectFrom('issues')
    .select(columns)
    .where('id', '=', validateId(IssueId, id))
    .executeTakeFirst()
  return found(issue)
}

export async function createIssue(
  scope: OrganizationScope,
  input: IssueInput,
  tx = db,
): Promise<Issue> {
  authorize(scope, 'issues:create')
  const values = validate(IssueInput, input)
  const scoped = tx.for(scope)
  const [issue] = await issuesTopic(scope)
    .write(scoped, 'created', (handle) =>
      handle
        .insertInto('issues')
        .values({ author_id: scope.user?.id, ...values })
        .returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(issue)
}

/** Changes the given fields, and leaves the rest. It returns them all, so it is a read too. */
export async function updateIssue(
  scope: OrganizationScope,
  id: string,
  changes: IssueChanges,
  tx = db,
): Promise<Issue> {
  authorize(scope, 'issues:update', 'issues:read')
  const values = validate(IssueChanges, changes)
  const scoped = tx.for(scope)
  const [issue] = await issuesTopic(scope)
    .write(scoped, 'updated', (handle) =>
      handle
        .updateTable('issues')
        .set(values)
        .set('updated_at', sql`now()`)
        .where('id', '=', validateId(IssueId, id))
        .returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(issue)
}

export async function deleteIssue(scope: OrganizationScope, id: string, tx = db): Promise<Issue> {
  authorize(scope, 'issues:delete')
  const scoped = tx.for(scope)
  const [issue] = await issuesTopic(scope)
    .write(scoped, 'deleted', (handle) =>
      handle.deleteFrom('issues').where('id', '=', validateId(IssueId, id)).returning(columns),
    )
    .catch(explainDelete)
  return found(issue)
}
