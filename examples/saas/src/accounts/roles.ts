import type { Roles } from '@fastify-scopes/organizations'
import type { Database } from '../db/tables.js'

/** Add any of your own, such as `| 'posts:publish'`. */
export type Permission =
  | `${keyof Database}:${'read' | 'create' | 'update' | 'delete'}`
  | `${'members' | 'keys' | 'organization'}:manage`

/** What members and keys of each role may do. `*` stands for any resource or any action. */
export const roles = {
  owner: ['*'],
  admin: ['*'],
  member: ['*:read', '*:create', '*:update', '*:delete'],
  viewer: ['*:read'],
} as const satisfies Roles<Permission>

export type Role = keyof typeof roles
