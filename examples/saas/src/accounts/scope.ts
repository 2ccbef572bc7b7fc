// scopes.config.ts imports this file, so nothing that it imports may use the scoped `db`.
import type { Credential } from '@fastify-scopes/auth'
import type { Role } from '@fastify-scopes/organizations'
import type { ScopeRequest } from 'fastify-scopes'
import type { Organization } from './organization.js'
import { organizations } from './organizations.js'
import type { User } from './user.js'
import { userAuth } from './user-auth.js'
import { users } from './users.js'

/** On whose behalf code runs. Add whatever yours needs to know, such as a locale. */
export interface Scope {
  user: User
  /** The log-in or API token that a request came with. */
  credential?: Credential
  /** The address that a request came from. */
  ip?: string
}

export const Scope = {
  for: loadScope,
  forUser,
  putOrganization,
}

function forUser(user: User, details: Omit<Scope, 'user'> = {}): Scope {
  return { ...details, user }
}

/**
 * For the console and for jobs. `user` is an id or an email address.
 * It asks for no proof, so never pass it a request's input.
 */
async function loadUserScope(keys: { user: string }): Promise<Scope> {
  const user = await users.findUser(keys.user)
  if (!user) throw new Error(`No user has the id or email address '${keys.user}'.`)
  return forUser(user)
}

export async function resolveUserScope(request: ScopeRequest): Promise<Scope | null> {
  const found = await userAuth.authenticate(request)
  return found && forUser(found.user, { credential: found.credential, ip: request.ip })
}

/** A job may act for an organization alone, and then has no user and no role. */
export interface OrganizationScope extends Partial<Scope> {
  organization: Organization
  role?: Role
}

/** A user in one of their organizations, as in every request under /orgs/:org. */
export interface MemberScope extends Scope {
  organization: Organization
  role: Role
}

function putOrganization(scope: Scope, organization: Organization, role: Role): MemberScope {
  return { ...scope, organization, role }
}

/**
 * For the console and for jobs. `user` is an id or an email address, and `org` an id or a slug.
 * With both, the user must be a member. It asks for no proof, so never pass it a request's input.
 */
async function loadScope(keys: { user: string; org: string }): Promise<MemberScope>
async function loadScope(keys: { org: string }): Promise<OrganizationScope>
async function loadScope(keys: { user: string }): Promise<Scope>
async function loadScope(
  keys: { user: string } | { org: string } | { user: string; org: string },
): Promise<Scope | OrganizationScope> {
  if (!('org' in keys)) return loadUserScope(keys)
  const organization = await organizations.find(keys.org)
  if (!organization) throw new Error(`No organization has the id or slug '${keys.org}'.`)
  // A `user` that is there but undefined is an error, and does not skip the check.
  if (!('user' in keys)) return { organization }

  const scope = await loadUserScope(keys)
  const membership = await organizations.findMembership(scope.user, organization.slug)
  if (!membership) throw new Error(`'${keys.user}' is not a member of '${keys.org}'.`)
  return putOrganization(scope, membership.organization, membership.role)
}

export async function resolveOrganizationScope(
  request: ScopeRequest<'org'>,
  scope: Scope,
): Promise<MemberScope | null> {
  // Slugs are stored in lower case, and people type them in either.
  const slug = request.params.org.toLowerCase()
  const membership = await organizations.findMembership(scope.user, slug)
  return membership && putOrganization(scope, membership.organization, membership.role)
}
