import type { Generated } from 'kysely'

export interface Database {
  posts: { org_id: string; id: Generated<number>; slug: string | null; title: string }
  plans: { id: Generated<number>; name: string }
  user_tokens: { user_id: string; hash: Buffer }
}
