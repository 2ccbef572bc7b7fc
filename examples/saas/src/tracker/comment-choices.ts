import { choicesFrom, hiddenChoices } from '@fastify-scopes/pages/forms'
import type { OrganizationScope } from '../accounts/scope.js'
import { db } from '../db/index.js'

/** The rows that comments may refer to, and the column that names each. */
export function commentChoices(scope: OrganizationScope) {
  const handle = db.for(scope)
  return {
    issue_id: scope.can('issues:read')
      ? choicesFrom(handle.selectFrom('issues'), 'title')
      : hiddenChoices,
    author_id: scope.can('memberships:read')
      ? choicesFrom(handle.selectFrom('users'), 'email')
      : hiddenChoices,
  }
}
