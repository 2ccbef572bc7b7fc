import * as control from '@fastify-scopes/pages/controls'
import { ResourceForm } from '@fastify-scopes/pages/forms'
import type { OrganizationScope } from '../../accounts/scope.js'
import { IssueInput } from '../../tracker/issue.js'
import { issueChoices } from '../../tracker/issue-choices.js'

export function formFor(scope: OrganizationScope) {
  const choices = issueChoices(scope)
  return new ResourceForm(
    IssueInput,
    {
      project_id: control.reference('Project', choices.project_id),
      title: control.text('Title'),
      body: control.textarea('Body'),
      state: control.select('State', ['open', 'in_progress', 'done']),
      assignee_id: control.person('Assignee', choices.assignee_id),
      due_on: control.date('Due on'),
    },
    { author_id: control.person('Author', choices.author_id) },
  )
}
