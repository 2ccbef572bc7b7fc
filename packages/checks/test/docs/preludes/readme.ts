import type { FastifyRequest } from 'fastify'
import type { Kysely } from 'kysely'
import type { UserScope } from './own-config.js'
import type { Database as Saas } from './src/db/tables.js'
import type { Database } from './three-tables.js'

export { putOrganizationIfMember } from './own-config.js'

export declare function findUser(request: FastifyRequest): Promise<UserScope | null>
export declare const kysely: Kysely<Pick<Saas, 'notes'> & Pick<Database, 'posts' | 'plans'>>
