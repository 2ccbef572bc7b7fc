// scopes.config.ts imports this file, so nothing that it imports may use the scoped `db`.
import type { Credential } from '@fastify-scopes/auth'
import type { ScopeRequest } from 'fastify-scopes'
import type { Organization } from './organization.js'
import { organizations } from './organizations.js'
import type { Permission, Role } from './roles.js'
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

/** A job may act for an organization alone. It then has no user and no role, and may do everything. */
export interface OrganizationScope extends Partial<Scope> {
  organization: Organization
  role?: Role
  can(permission: Permission): boolean
}

/** A user in one of their organizations, as in most requests under /orgs/:org. */
export interface MemberScope extends Scope {
  organization: Organization
  role: Role
  can(permission: Permission): boolean
}

/** A request with one of the organization's keys. No user is behind it. */
export interface KeyScope extends OrganizationScope {
  user?: undefined
  key: { id: string; name: string }
  role: Role
}

function putOrganization(scope: Scope, organization: Organization, role: Role): MemberScope {
  return { ...scope, organization, role, can: organizations.can(role) }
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
  if (!('user' in keys)) return { organization, can: organizations.can('owner') }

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

/** The plugin asks this when no user is logged in, and holds the key to the route's organization. */
export async function resolveKeyScope(request: ScopeRequest): Promise<KeyScope | null> {
  const found = await organizations.findKey(request.headers.authorization)
  if (!found) return null
  const credential = { id: found.key.id, kind: 'api', expiresAt: null } as const
  return { ...found, can: organizations.can(found.role), credential, ip: request.ip }
}
