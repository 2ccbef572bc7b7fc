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
import { type Project, ProjectChanges, ProjectId, ProjectInput, ProjectList } from './project.js'

const columns = [
  'id',
  'name',
  'description',
  read('created_at', 'datetime'),
  read('updated_at', 'datetime'),
] as const

const constraints: Constraints = {
  projects__name_key: 'name',
}

/** Where each change to the scope's projects is published. */
export function projectsTopic(scope: OrganizationScope) {
  return live.topic('projects', { organization: scope.organization?.id })
}

/** Hears the changes that any process commits. It resolves to a function that unsubscribes. */
export async function subscribeProjects(
  scope: OrganizationScope,
  listener: Listener,
): Promise<() => void> {
  authorize(scope, 'projects:read')
  return projectsTopic(scope).subscribe(listener)
}

// Each function below takes the `tx` of `db.transaction` last, to run in that transaction.

/** One page at a time, oldest first unless it is sorted. */
export async function listProjects(
  scope: OrganizationScope,
  options: ProjectList = {},
  tx = db,
): Promise<Page<Project>> {
  authorize(scope, 'projects:read')
  const list = readList(ProjectList, options)
  return list.page('projects', tx.for(scope, list.handle).selectFrom('projects').select(columns))
}

export async function getProject(scope: OrganizationScope, id: string, tx = db): Promise<Project> {
  authorize(scope, 'projects:read')
  const project = await tx
    .for(scope)
    .selectFrom('projects')
    .select(columns)
    .where('id', '=', validateId(ProjectId, id))
    .executeTakeFirst()
  return found(project)
}

export async function createProject(
  scope: OrganizationScope,
  input: ProjectInput,
  tx = db,
): Promise<Project> {
  authorize(scope, 'projects:create')
  const values = validate(ProjectInput, input)
  const scoped = tx.for(scope)
  const [project] = await projectsTopic(scope)
    .write(scoped, 'created', (handle) =>
      handle.insertInto('projects').values(values).returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(project)
}

/** Changes the given fields, and leaves the rest. It returns them all, so it is a read too. */
export async function updateProject(
  scope: OrganizationScope,
  id: string,
  changes: ProjectChanges,
  tx = db,
): Promise<Project> {
  authorize(scope, 'projects:update', 'projects:read')
  const values = validate(ProjectChanges, changes)
  const scoped = tx.for(scope)
  const [project] = await projectsTopic(scope)
    .write(scoped, 'updated', (handle) =>
      handle
        .updateTable('projects')
        .set(values)
        .set('updated_at', sql`now()`)
        .where('id', '=', validateId(ProjectId, id))
        .returning(columns),
    )
    .catch(explainWrite(scoped, constraints, values))
  return found(project)
}

export async function deleteProject(
  scope: OrganizationScope,
  id: string,
  tx = db,
): Promise<Project> {
  authorize(scope, 'projects:delete')
  const scoped = tx.for(scope)
  const [project] = await projectsTopic(scope)
    .write(scoped, 'deleted', (handle) =>
      handle.deleteFrom('projects').where('id', '=', validateId(ProjectId, id)).returning(columns),
    )
    .catch(explainDelete)
  return found(project)
}
