// Run as a process of its own, since the example's modules read DATABASE_URL.
import { organizations, Scope, users } from '../../../../examples/saas/src/accounts/index.js'
import { disconnect } from '../../../../examples/saas/src/db/connection.js'
import { createIssue, createProject } from '../../../../examples/saas/src/tracker/index.js'

const tenants = []
for (let number = 0; number < Number(process.argv[2]); number++) {
  const mark = `mark-${number}-`
  const slug = `org-${number}`
  const user = await users.createUser({ email: `${mark}owner@example.com` })
  await organizations.create(Scope.forUser(user), { name: mark, slug })
  const scope = await Scope.for({ org: slug })
  const project = await createProject(scope, { name: mark })
  const issue = await createIssue(scope, { project_id: project.id, title: mark, body: 'seeded' })
  const { token } = await users.createApiToken(user, { name: mark })
  const link = await users.createLogInToken(user)
  tenants.push({ number, mark, slug, projectId: project.id, issueId: issue.id, token, link })
}
await disconnect()
console.log(JSON.stringify(tenants))
