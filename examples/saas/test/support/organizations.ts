import { randomUUID } from 'node:crypto'
import type { FastifyInstance } from 'fastify'
import { organizations } from '../../src/accounts/organizations.js'
import type { Role } from '../../src/accounts/roles.js'
import { type MemberScope, type OrganizationScope, Scope } from '../../src/accounts/scope.js'
import { logInUser, uniqueUserEmail, userScopeFixture } from './accounts.js'

/** The scope of a new user who owns a new organization. */
export async function organizationScopeFixture(): Promise<MemberScope> {
  const scope = await userScopeFixture()
  const input = { name: 'Some organization', slug: `org-${randomUUID()}` }
  const { organization, role } = await organizations.create(scope, input)
  return Scope.putOrganization(scope, organization, role)
}

/** The scope of a new user in the organization of another scope. */
export async function memberScopeFixture(
  { organization }: OrganizationScope,
  role: Role = 'member',
): Promise<MemberScope> {
  const scope = await userScopeFixture()
  await organizations.addMember(organization, scope.user, role)
  return Scope.putOrganization(scope, organization, role)
}

/** What the isolation check needs besides the rows of resources. */
export async function organizationRowsFixture(scope: MemberScope): Promise<void> {
  await memberScopeFixture(scope)
  await organizations.invite(scope, { email: uniqueUserEmail(), role: 'member' })
  await organizations.createKey(scope, { name: `Key ${randomUUID()}`, role: 'member' })
}

/** Whom else the isolation check calls as: a member of each other role, and a key. */
export async function organizationCallersFixture(app: FastifyInstance, owner: MemberScope) {
  const { organization } = owner
  const callers = []
  for (const role of organizations.roles.filter((name) => name !== 'owner')) {
    const scope = await memberScopeFixture(owner, role)
    const { cookies } = await logInUser(app, scope)
    callers.push({ name: role, scope, cookies: Object.fromEntries(cookies) })
  }
  const { token, role } = await organizations.createKey(owner, {
    name: `Key ${randomUUID()}`,
    role: 'owner',
  })
  return [
    ...callers,
    { name: 'key', scope: { organization, role }, headers: { authorization: `Bearer ${token}` } },
  ]
}

export async function registerAndLogInUserWithOrg(app: FastifyInstance) {
  const scope = await organizationScopeFixture()
  return { client: await logInUser(app, scope), scope }
}
