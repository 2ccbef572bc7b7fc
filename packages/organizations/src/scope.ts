import { IncompleteScopeError, NeedsUserError } from './errors.js'

export interface User {
  readonly id: string | number | bigint
  /** An address that the user is known to own. */
  readonly email: string
}

export interface UserScope {
  readonly user?: User | null | undefined
}

export interface OrganizationScope extends UserScope {
  readonly organization?: { readonly id: string } | null | undefined
  /** The key that calls, in a scope that has no user. */
  readonly key?: { readonly id: string } | null | undefined
}

/** The ids of a user in an organization. */
export interface MemberIds {
  organizationId: string
  userId: string
}

export type CallerIds = MemberIds | { organizationId: string; keyId: string; userId?: undefined }

export function readId(holder: { id: unknown } | null | undefined, name: string): string {
  const id = holder?.id
  const valid =
    typeof id === 'string' ? id !== '' : typeof id === 'bigint' || Number.isSafeInteger(id)
  if (!valid) throw new IncompleteScopeError(`${name}.id`)
  return String(id)
}

export function readUser(scope: UserScope | null | undefined): { id: string; email: string } {
  const id = readId(scope?.user, 'scope.user')
  const email = scope?.user?.email
  if (typeof email !== 'string') throw new IncompleteScopeError('scope.user.email')
  return { id, email }
}

export function readCallerIds(scope: OrganizationScope | null | undefined): CallerIds {
  const caller = isKey(scope)
    ? { keyId: readId(scope?.key, 'scope.key') }
    : { userId: readId(scope?.user, 'scope.user') }
  return { ...caller, organizationId: readId(scope?.organization, 'scope.organization') }
}

export function assertUser(scope: OrganizationScope | null | undefined): void {
  if (isKey(scope)) throw new NeedsUserError()
}

function isKey(scope: OrganizationScope | null | undefined): boolean {
  return Boolean(scope?.key && !scope.user)
}
