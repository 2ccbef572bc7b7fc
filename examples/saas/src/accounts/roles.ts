import type { Roles } from '@fastify-scopes/organizations'
import type { Database } from '../db/tables.js'

/** These change only through `organizations`, which asks for the `manage` permissions. */
type Managed = 'organizations' | 'invitations' | 'organization_keys'

/** Add any of your own, such as `| 'posts:publish'`. */
export type Permission =
  | `${Exclude<keyof Database, Managed>}:${'read' | 'create' | 'update' | 'delete'}`
  | `${'members' | 'keys' | 'organization'}:manage`

/**
 * What members and keys of each role may do. `*` stands for any resource or any action.
 * Forms suggest the last role, so keep the narrowest there.
 */
export const roles = {
  owner: ['*'],
  admin: ['*'],
  member: ['*:read', '*:create', '*:update', '*:delete'],
  viewer: ['*:read'],
} as const satisfies Roles<Permission>

export type Role = keyof typeof roles
