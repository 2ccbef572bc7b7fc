import { OptionError, RoleTooLowError } from './errors.js'

/** The roles of an app that names none. */
export type Role = 'owner' | 'admin' | 'member'

type Wildcards<Permission> = Permission extends `${infer Resource}:${infer Action}`
  ? `${Resource}:*` | `*:${Action}`
  : never

/**
 * What each role may do. In a permission, `*` stands for any resource or any action.
 *
 * @example
 * const roles = { owner: ['*'], viewer: ['*:read'] } satisfies Roles<Permission>
 */
export type Roles<Permission extends string = `${string}:${string}`> = Readonly<
  Record<'owner' | (string & {}), readonly (Permission | Wildcards<Permission> | '*' | '*:*')[]>
>

/** An owner always has them. Their action is none of a resource's, so `*:update` does not reach them. */
const TEAM_PERMISSIONS = ['members:manage', 'keys:manage', 'organization:manage'] as const

type TeamPermission = (typeof TEAM_PERMISSIONS)[number]

type Can = (permission: string) => boolean

const DEFAULT_ROLES: Roles = {
  owner: ['*'],
  admin: ['*'],
  member: ['*:read', '*:create', '*:update', '*:delete'],
}

const NAME = /^[A-Za-z][\w-]{0,62}$/
const PERMISSION = /^(\*|[^\s:*]+):(\*|[^\s:*]+)$/
const NOTHING: Can = () => false

/** An app's roles. One that it does not name, such as a stored one that it has dropped, holds nothing. */
export class RoleTable {
  readonly names: readonly string[]
  readonly #roles = new Map<string, { grants: readonly string[]; can: Can }>()

  constructor(roles: Roles = DEFAULT_ROLES) {
    for (const [name, given] of Object.entries(roles)) {
      const grants = [...readGrants(name, given), ...(name === 'owner' ? TEAM_PERMISSIONS : [])]
      this.#roles.set(name, { grants, can: checkerOf(grants) })
    }
    this.names = Object.freeze([...this.#roles.keys()])
    if (!this.#roles.has('owner') || this.names.some((name) => !this.mayGrant('owner', name))) {
      throw new OptionError(
        "'roles' needs an owner who holds all that others do, as in owner: ['*']",
      )
    }
  }

  /** The same function each time, so that equal scopes compare equal. */
  can(role: string | undefined): Can {
    return this.#roles.get(role ?? '')?.can ?? NOTHING
  }

  /** Whether `role` holds no more than `own`. Only an owner stands level with an owner. */
  mayGrant(own: string | undefined, role: string): boolean {
    if (role === 'owner') return own === 'owner'
    return (this.#roles.get(role)?.grants ?? []).every(this.can(own))
  }

  /** Whether `own` may use one of the team's permissions, on someone or something with `role`. */
  allows(own: string | undefined, permission: TeamPermission, role?: string): boolean {
    return this.can(own)(permission) && (role === undefined || this.mayGrant(own, role))
  }

  assert(own: string | undefined, permission: TeamPermission, role?: string): void {
    if (this.allows(own, permission, role)) return
    throw new RoleTooLowError(this.allows('admin', permission, role) ? 'admin or owner' : 'owner')
  }

  managedBy(own: string | undefined, permission: TeamPermission): readonly string[] {
    return this.names.filter((role) => this.allows(own, permission, role))
  }
}

export function assertOwner(own: string): void {
  if (own !== 'owner') throw new RoleTooLowError('owner')
}

function readGrants(name: string, given: unknown): string[] {
  if (!NAME.test(name)) {
    throw new OptionError(`rename the role '${name}' to at most 63 letters, digits, '_' or '-'`)
  }
  const grants = Array.isArray(given) ? given.map((it) => (it === '*' ? '*:*' : it)) : [undefined]
  if (grants.every((it) => typeof it === 'string' && PERMISSION.test(it))) return grants
  throw new OptionError(`give the role '${name}' a list such as ['posts:*', '*:read']`)
}

function checkerOf(grants: readonly string[]): Can {
  const held = new Set(grants)
  return (permission) => {
    const [, resource, action] = PERMISSION.exec(permission) ?? []
    if (!resource) return false
    return (
      held.has('*:*') ||
      held.has(permission) ||
      held.has(`${resource}:*`) ||
      held.has(`*:${action}`)
    )
  }
}

export const defaultRoles = new RoleTable()

/** Of the default roles, those that someone may grant, change and remove. */
export function rolesManagedBy(role: Role | undefined): readonly Role[] {
  return defaultRoles.managedBy(role, 'members:manage') as Role[]
}
