import { choicesFrom } from '@fastify-scopes/pages/forms'
import type { OrganizationScope } from '../accounts/scope.js'
import { db } from '../db/index.js'

/** The rows that issues may refer to, and the column that names each. */
export function issueChoices(scope: OrganizationScope) {
  const handle = db.for(scope)
  return {
    project_id: choicesFrom(handle.selectFrom('projects'), 'name'),
    assignee_id: choicesFrom(handle.selectFrom('users'), 'email'),
    author_id: choicesFrom(handle.selectFrom('users'), 'email'),
    labels: choicesFrom(handle.selectFrom('labels'), 'name'),
  }
}
