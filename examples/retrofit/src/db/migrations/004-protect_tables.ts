import { protectTables, through, unprotectTable } from '@fastify-scopes/kysely'
import type { Kysely } from 'kysely'

// These are copies, so that this migration does the same after the app's rules have changed.
const scopes = {
  user: { accessPath: ['user', 'id'], schemaKey: 'user_id' },
  organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id' },
  session: { accessPath: ['id'], schemaKey: 'session_id' },
}

const tables = {
  cart_items: 'session',
  comments: through({ post_id: 'posts.id' }),
  likes: through({ comment_id: 'comments.id' }),
  memberships: 'organization',
  notes: 'user',
  organizations: { organization: 'id' },
  posts: 'organization',
  sessions: 'private',
  user_tokens: 'private',
  users: { user: 'id' },
}

export async function up(db: Kysely<unknown>): Promise<void> {
  await protectTables(db, { scopes, tables })
}

export async function down(db: Kysely<unknown>): Promise<void> {
  // An earlier migration protected these. To restore its rules, call its `up`.
  const kept = ['cart_items', 'notes', 'posts']
  for (const table of Object.keys(tables).reverse()) {
    if (!kept.includes(table)) await unprotectTable(db, table)
  }
}
