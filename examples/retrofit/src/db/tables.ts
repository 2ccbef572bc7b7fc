import type { Generated } from 'kysely'
import type { Role } from '../domain/scope.js'

export interface Tables {
  users: { id: Generated<string>; email: string }
  user_tokens: { hash: Buffer; user_id: string }
  organizations: { id: Generated<string>; slug: string }
  memberships: { org_id: string; user_id: string; role: Role }
  notes: { user_id: string; id: Generated<string>; text: string }
  posts: { org_id: string; id: Generated<string>; title: string; body: string }
  comments: { id: Generated<string>; post_id: string; text: string }
  likes: { comment_id: string; user_id: string }
  cart_items: { session_id: string; id: Generated<string>; product: string; quantity: number }
}
