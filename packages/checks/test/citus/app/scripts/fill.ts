// Gives the tables rows before they are distributed.
import { createIssue, createProject } from '../src/tracker/index.js'
import { organizationScopeFixture } from '../test/support/organizations.js'
import { withDatabase } from './with-database.js'

await withDatabase(async () => {
  const scope = await organizationScopeFixture()
  const project = await createProject(scope, { name: 'Before' })
  await createIssue(scope, { project_id: project.id, title: 'Before', assignee_id: scope.user.id })
})
