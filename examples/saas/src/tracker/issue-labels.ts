// Generated as: join issues labels

import {
  authorize,
  PAGE_SIZE,
  type Page,
  type PageOptions,
  pageOptionsSchema,
  toPage,
  validate,
} from '@fastify-scopes/resources'
import type { OrganizationScope } from '../accounts/scope.js'
import { db } from '../db/index.js'
import { getIssue, issuesTopic } from './issues.js'
import { type Label, LabelId } from './label.js'
import { getLabel, listLabels } from './labels.js'

export interface IssueLabelsTable {
  org_id: string
  issue_id: string
  label_id: string
}

const pageOptions = pageOptionsSchema(LabelId)

/** The labels of one issue, oldest first, one page at a time. */
export async function listIssueLabels(
  scope: OrganizationScope,
  issueId: string,
  options: PageOptions = {},
  tx = db,
): Promise<Page<Label>> {
  const ids = await listIssueLabelIds(scope, issueId, options, tx)
  const page = await listLabels(
    scope,
    { id: ids.data.map(({ id }) => id), limit: options.limit },
    tx,
  )
  // Large rows end a page before its ids do.
  return { data: page.data, nextCursor: page.nextCursor ?? ids.nextCursor }
}

/** The same, with only the id of each. */
export async function listIssueLabelIds(
  scope: OrganizationScope,
  issueId: string,
  options: PageOptions = {},
  tx = db,
): Promise<Page<{ id: string }>> {
  authorize(scope, 'issues:read', 'labels:read')
  const { limit = PAGE_SIZE, cursor } = validate(pageOptions, options)
  await getIssue(scope, issueId, tx)
  let query = tx
    .for(scope)
    .selectFrom('issue_labels')
    .select('label_id as id')
    .where('issue_id', '=', issueId)
  if (cursor !== undefined) query = query.where('label_id', '>', cursor)
  return toPage(
    await query
      .orderBy('label_id')
      .limit(limit + 1)
      .execute(),
    limit,
  )
}

/** Adding one twice changes nothing. */
export async function addIssueLabel(
  scope: OrganizationScope,
  issueId: string,
  labelId: string,
  tx = db,
): Promise<void> {
  authorize(scope, 'issues:update', 'labels:read')
  await getIssue(scope, issueId, tx)
  await getLabel(scope, labelId, tx)
  await issuesTopic(scope).write(tx.for(scope), 'updated', (handle) =>
    handle
      .insertInto('issue_labels')
      .values({ issue_id: issueId, label_id: labelId })
      .onConflict((conflict) => conflict.doNothing())
      .returning('issue_id as id'),
  )
}

/** Both rows stay. */
export async function removeIssueLabel(
  scope: OrganizationScope,
  issueId: string,
  labelId: string,
  tx = db,
): Promise<void> {
  authorize(scope, 'issues:update', 'labels:read')
  await getIssue(scope, issueId, tx)
  await getLabel(scope, labelId, tx)
  await issuesTopic(scope).write(tx.for(scope), 'updated', (handle) =>
    handle
      .deleteFrom('issue_labels')
      .where('issue_id', '=', issueId)
      .where('label_id', '=', labelId)
      .returning('issue_id as id'),
  )
}
