// examples/retrofit, with the tables that docs/guides/existing-app.md names.
import { scopeDatabase } from '@fastify-scopes/kysely'
import type { SessionScope } from 'fastify-scopes'
import type { Kysely } from 'kysely'
import '../../../../../examples/retrofit/src/app.js'
import type { Tables as AllTables } from '../../../../../examples/retrofit/src/db/tables.js'
import config from '../../../../../examples/retrofit/src/scopes.config.js'
import type { User } from './src/domain/scope.js'

export { default as cookie } from '@fastify/cookie'
export { default as session } from '@fastify/session'
export type { OrganizationScope, UserScope } from './src/domain/scope.js'
export { config }

export type Tables = Pick<AllTables, 'notes' | 'posts' | 'users' | 'memberships'>

export declare function findUser(authorization: string | undefined): Promise<User | null>
export declare const carts: { listItems(scope: SessionScope): Promise<AllTables['cart_items'][]> }
export declare const kysely: Kysely<Tables>
export const tables = {
  notes: 'user',
  posts: 'organization',
  users: 'private',
  memberships: 'private',
} as const
export const db = scopeDatabase(kysely, { scopes: config.scopes, tables })
