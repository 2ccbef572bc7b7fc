import * as control from '@fastify-scopes/pages/controls'
import { ResourceForm } from '@fastify-scopes/pages/forms'
import type { OrganizationScope } from '../../accounts/scope.js'
import { CommentInput } from '../../tracker/comment.js'
import { commentChoices } from '../../tracker/comment-choices.js'

export function formFor(scope: OrganizationScope) {
  const choices = commentChoices(scope)
  return new ResourceForm(
    CommentInput,
    {
      issue_id: control.reference('Issue', choices.issue_id),
      body: control.textarea('Body'),
    },
    { author_id: control.person('Author', choices.author_id) },
  )
}
