import { choicesFrom, hiddenChoices } from '@fastify-scopes/pages/forms'
import type { OrganizationScope } from '../accounts/scope.js'
import { db } from '../db/index.js'

/** The rows that issues may refer to, and the column that names each. */
export function issueChoices(scope: OrganizationScope) {
  const handle = db.for(scope)
  return {
    project_id: scope.can('projects:read')
      ? choicesFrom(handle.selectFrom('projects'), 'name')
      : hiddenChoices,
    assignee_id: scope.can('memberships:read')
      ? choicesFrom(handle.selectFrom('users'), 'email')
      : hiddenChoices,
    author_id: scope.can('memberships:read')
      ? choicesFrom(handle.selectFrom('users'), 'email')
      : hiddenChoices,
    labels: scope.can('labels:read')
      ? choicesFrom(handle.selectFrom('labels'), 'name')
      : hiddenChoices,
  }
}
