// For every sample that has no `Register` of its own: examples/saas.
import type { RouteHandlerMethod } from 'fastify'
import type { Transaction } from 'kysely'
import type { MemberScope } from './src/accounts/scope.js'
import type { Database } from './src/db/tables.js'
import './src/plugins/pages.js'

export { default as config } from './scopes.config.js'
export * as accounts from './src/accounts/index.js'
export { organizations } from './src/accounts/organizations.js'
export { organizationsApi } from './src/accounts/organizations-api.js'
export type { Permission } from './src/accounts/roles.js'
export { Scope } from './src/accounts/scope.js'
export { userAuth } from './src/accounts/user-auth.js'
export { mails } from './src/accounts/user-mails.js'
export { kysely } from './src/db/connection.js'
export { db } from './src/db/index.js'
export { live } from './src/db/live.js'
export * as tracker from './src/tracker/index.js'

export declare const scope: MemberScope
export declare const user: MemberScope['user']
export declare const trx: Transaction<Database>
export declare const id: string, userId: string, organizationId: string
export declare const sessionId: string, tokenId: string
export declare const showBilling: RouteHandlerMethod
