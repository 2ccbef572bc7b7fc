import { organizations, Scope, users } from '../src/accounts/index.js'
import type { OrganizationScope } from '../src/accounts/scope.js'
import * as notebook from '../src/notebook/index.js'
import * as tracker from '../src/tracker/index.js'
import type { IssueInput } from '../src/tracker/issue.js'

const ONE_DAY = 24 * 60 * 60 * 1000
const TOKEN_NAME = 'Demo'

export interface Tenant {
  /** An API token that lasts a day, or until the next start. */
  token: string
  /** The end of a log-in link. */
  logInToken: string
  slug: string
  issueId: string
}

/** Makes whatever is missing of two tenants. */
export async function seed(): Promise<{ ada: Tenant; bob: Tenant }> {
  return {
    ada: await seedTenant('ada@example.com', 'Acme', 'alan@example.com'),
    bob: await seedTenant('bob@example.com', 'Globex', 'barbara@example.com'),
  }
}

async function seedTenant(email: string, name: string, colleague: string): Promise<Tenant> {
  const slug = name.toLowerCase()
  const user = await userFor(email)
  const existing = await organizations.find(slug)
  if (existing) await organizations.addMember(existing, user, 'owner')
  else await organizations.create(Scope.forUser(user), { name, slug })
  const scope = await Scope.for({ user: email, org: slug })

  let issueId = (await tracker.listIssues(scope)).data[0]?.id
  if (!issueId) {
    await organizations.addMember(scope.organization, await userFor(colleague), 'member')
    issueId = await seedTracker(scope, await Scope.for({ user: colleague, org: slug }))
    await notebook.createNote(scope, { title: 'To do', body: `Invite the rest of ${name}.` })
  }

  for (const earlier of await users.listApiTokens(user)) {
    if (earlier.name === TOKEN_NAME) await users.revokeApiToken(user, earlier.id)
  }
  const { token } = await users.createApiToken(user, {
    name: TOKEN_NAME,
    expires_at: new Date(Date.now() + ONE_DAY).toISOString(),
  })
  return { token, logInToken: await users.createLogInToken(user), slug, issueId }
}

/** Returns the id of the first issue. */
async function seedTracker(owner: OrganizationScope, member: OrganizationScope): Promise<string> {
  const website = await projectFor(owner, 'Website', 'The public pages, and the shop.')
  const mobile = await projectFor(owner, 'Mobile app', 'One app for iOS and Android.')
  const billing = await projectFor(owner, 'Billing', 'Plans, invoices and taxes.')
  const bug = await labelFor(owner, 'Bug')
  const design = await labelFor(owner, 'Design')
  const urgent = await labelFor(owner, 'Urgent')

  const first = await open(owner, [design, urgent], {
    project_id: website,
    title: `Launch the ${owner.organization.name} home page`,
    body: 'The texts are ready.\nWe still need the pictures, and a last look on a phone.',
    state: 'in_progress',
    assignee_id: member.user?.id ?? null,
    due_on: inDays(3),
  })
  await tracker.createComment(member, { issue_id: first, body: 'The pictures come tomorrow.' })
  await tracker.createComment(owner, { issue_id: first, body: 'Good. I will check it on a phone.' })

  await open(member, [bug], {
    project_id: website,
    title: 'The basket forgets its items after a log-in',
    body: 'Put something into the basket as a guest, then log in. The basket is empty.',
    assignee_id: owner.user?.id ?? null,
    due_on: inDays(7),
  })
  await open(owner, [], { project_id: website, title: 'Renew the certificate', state: 'done' })
  await open(member, [design], { project_id: mobile, title: 'Offer a dark theme' })
  await open(owner, [bug, urgent], {
    project_id: mobile,
    title: 'The app closes when the phone is turned',
    state: 'in_progress',
    assignee_id: owner.user?.id ?? null,
    due_on: inDays(1),
  })
  await open(owner, [], { project_id: billing, title: 'Send invoices as PDF', due_on: inDays(30) })
  await open(member, [bug], {
    project_id: billing,
    title: 'Tax is rounded twice',
    state: 'done',
    assignee_id: member.user?.id ?? null,
  })
  return first
}

async function open(author: OrganizationScope, labelIds: string[], input: IssueInput) {
  const { id } = await tracker.createIssue(author, input)
  for (const labelId of labelIds) await tracker.addIssueLabel(author, id, labelId)
  return id
}

async function userFor(email: string) {
  return (await users.findUser(email)) ?? users.createUser({ email })
}

// Names are unique, and these rows are still there when someone has deleted every issue.

async function projectFor(scope: OrganizationScope, name: string, description: string) {
  const [existing] = (await tracker.listProjects(scope, { name })).data
  return (existing ?? (await tracker.createProject(scope, { name, description }))).id
}

async function labelFor(scope: OrganizationScope, name: string) {
  const [existing] = (await tracker.listLabels(scope, { name })).data
  return (existing ?? (await tracker.createLabel(scope, { name }))).id
}

function inDays(days: number): string {
  return new Date(Date.now() + days * ONE_DAY).toISOString().slice(0, 10)
}
