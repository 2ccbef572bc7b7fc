// The issue tracker of docs/guides/ownership.md.
import { access, anyOf, scopeDatabase, through } from '@fastify-scopes/kysely'
import type { Generated, Kysely } from 'kysely'
import config from './scopes.config.js'

export { access, allOf, anyOf, through, where } from '@fastify-scopes/kysely'

interface Database {
  projects: { id: number; org_id: string }
  issues: { id: Generated<number>; project_id: number; title: string }
  comments: { issue_id: number; author_id: string; body: string }
  dashboards: { name: string; user_id: string | null; team_id: string | null }
  users: { id: string; email: string; hashed_password: string }
  boards: { id: string; org_id: string; name: string }
  board_members: { board_id: string; user_id: string }
}

export declare const kysely: Kysely<Database>
export declare const ownProject: number, theirProject: number, theirTeam: string
export const { scopes } = config
export const tables = {
  projects: 'organization',
  issues: through({ project_id: 'projects.id' }),
  comments: through({ issue_id: 'issues.id' }),
  dashboards: anyOf({ user: 'user_id' }, { organization: 'team_id' }),
  users: access({ read: { user: 'id' }, columns: ['id', 'email'] }),
  boards: 'organization',
  board_members: through({ board_id: 'boards.id' }),
} as const
export const db = scopeDatabase(kysely, { scopes, tables })
