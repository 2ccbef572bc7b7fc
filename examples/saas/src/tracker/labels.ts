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
import { type Label, LabelChanges, LabelId, LabelInput, LabelList } from './label.js'

const columns = [
  'id',
  'name',
  read('created_at', 'datetime'),
  read('updated_at', 'datetime'),
] as const

const constraints: Constraints = {
  labels__name_key: 'name',
}

/** Where each change to the scope's labels is published. */
export function labelsTopic(scope: OrganizationScope) {
  return live.topic('labels', { organization: scope.organization?.id })
}

/** Hears the changes that any process commits. It resolves to a function that unsubscribes. */
export async function subscribeLabels(
  scope: OrganizationScope,
  listener: Listener,
): Promise<() => void> {
  authorize(scope, 'labels:read')
  return labelsTopic(scope).subscribe(listener)
}

// Each function below takes the `tx` of `db.transaction` last, to run in that transaction.

/** One page at a time, oldest first unless it is sorted. */
export async function listLabels(
  scope: OrganizationScope,
  options: LabelList = {},
  tx = db,
): Promise<Page<Label>> {
  authorize(scope, 'labels:read')
  const list = readList(LabelList, options)
  return list.page('labels', tx.for(scope, list.handle).selectFrom('labels').select(columns))
}

export async function getLabel(scope: OrganizationScope, id: string, tx = db): Promise<Label> {
  authorize(scope, 'labels:read')
  const label = await tx
    .for(scope)
    .selectFrom('labels')
    .select(columns)
    .where('id', '=', validateId(LabelId, id))
    .executeTakeFirst()
  return found(label)
}

export async function createLabel(
  scope: OrganizationScope,
  input: LabelInput,
  tx = db,
): Promise<Label> {
  authorize(scope, 'labels:create')
  const values = validate(LabelInput, input)
  const scoped = tx.for(scope)
  const [label] = await labelsTopic(scope)
    .write(scoped, 'created', (handle) =>
      handle.insertInto('labels').values(values).returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(label)
}

/** Changes the given fields, and leaves the rest. It returns them all, so it is a read too. */
export async function updateLabel(
  scope: OrganizationScope,
  id: string,
  changes: LabelChanges,
  tx = db,
): Promise<Label> {
  authorize(scope, 'labels:update', 'labels:read')
  const values = validate(LabelChanges, changes)
  const scoped = tx.for(scope)
  const [label] = await labelsTopic(scope)
    .write(scoped, 'updated', (handle) =>
      handle
        .updateTable('labels')
        .set(values)
        .set('updated_at', sql`now()`)
        .where('id', '=', validateId(LabelId, id))
        .returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(label)
}

export async function deleteLabel(scope: OrganizationScope, id: string, tx = db): Promise<Label> {
  authorize(scope, 'labels:delete')
  const scoped = tx.for(scope)
  const [label] = await labelsTopic(scope)
    .write(scoped, 'deleted', (handle) =>
      handle.deleteFrom('labels').where('id', '=', validateId(LabelId, id)).returning(columns),
    )
    .catch(explainDelete)
  return found(label)
}
