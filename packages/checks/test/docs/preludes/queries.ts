// The app that docs/guides/queries.md sets up in its first sample.
import { scopeDatabase } from '@fastify-scopes/kysely'
import type { Generated, Kysely } from 'kysely'
import config from './scopes.config.js'
import type { Database as ThreeTables } from './three-tables.js'

export interface Database extends Pick<ThreeTables, 'posts' | 'plans'> {
  drafts: { org_id: string; author_id: string; id: Generated<number> }
  organizations: { id: Generated<string>; name: string }
}

export declare const kysely: Kysely<Database>
export declare const id: number, otherScope: object
export const { scopes } = config
export const tables = {
  posts: 'organization',
  drafts: { organization: 'org_id', user: 'author_id' },
  plans: 'shared',
  organizations: 'private',
} as const
export const db = scopeDatabase(kysely, { scopes, tables })
