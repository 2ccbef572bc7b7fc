import { through } from '@fastify-scopes/kysely'

/** Who owns the rows of each table: the name of a scope, a rule, 'shared' or 'private'. */
export const tables = {
  // session_id says whose each row is.
  cart_items: 'session',
  // post_id (to posts) leads to its owner.
  comments: through({ post_id: 'posts.id' }),
  // comment_id (to comments) leads to its owner.
  likes: through({ comment_id: 'comments.id' }),
  // org_id says whose each row is.
  memberships: 'organization',
  // user_id says whose each row is.
  notes: 'user',
  // Each row is one organization.
  organizations: { organization: 'id' },
  // org_id says whose each row is.
  posts: 'organization',
  // No column or foreign key leads to an owner. Only connect-pg-simple uses it, through the pool.
  sessions: 'private',
  // user_id says whose each row is, but only the log-in should read a token's hash.
  user_tokens: 'private',
  // Each row is one user.
  users: { user: 'id' },
} as const
