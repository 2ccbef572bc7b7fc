import type { PageOptions } from '@fastify-scopes/resources'
import type { Database } from '../db/scoped.js'
import { page } from './page.js'
import type { OrganizationScope } from './scope.js'

const COLUMNS = ['id', 'post_id', 'text'] as const

/** A comment is its post's, and a like its comment's. No query has to join them to say so. */
export class Comments {
  constructor(private readonly db: Database) {}

  list(scope: OrganizationScope, options: PageOptions = {}) {
    const comments = this.db.for(scope).selectFrom('comments').select(COLUMNS)
    const counted = comments.select((eb) =>
      eb
        .selectFrom('likes')
        .select(eb.cast<number>(eb.fn.countAll(), 'integer').as('count'))
        .whereRef('comment_id', '=', 'comments.id')
        .as('likes'),
    )
    return page(counted, options)
  }

  /** Resolves to undefined unless the post is the organization's. */
  create(scope: OrganizationScope, fields: { post_id: string; text: string }) {
    const insert = this.db.for(scope).insertInto('comments').values(fields)
    return insert.returning(COLUMNS).executeTakeFirst().catch(unlessForeign)
  }

  /** The same for the comment. */
  like(scope: OrganizationScope, id: string) {
    const like = { comment_id: id, user_id: scope.user.id }
    const insert = this.db.for(scope).insertInto('likes').values(like)
    return insert
      .onConflict((conflict) => conflict.doNothing())
      .execute()
      .catch(unlessForeign)
  }
}

/** A parent that is missing is refused as another's is. */
function unlessForeign(error: { code?: string }): undefined {
  if (error.code !== 'FST_SCOPES_FOREIGN_OWNER') throw error
}
