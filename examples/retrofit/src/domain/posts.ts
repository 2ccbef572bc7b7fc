import type { PageOptions } from '@fastify-scopes/resources'
import type { Database } from '../db/scoped.js'
import { page } from './page.js'
import type { OrganizationScope } from './scope.js'

interface PostFields {
  title: string
  body: string
}

const COLUMNS = ['id', 'title', 'body'] as const

/** No query names `org_id`: `db.for(scope)` filters on it and fills it in. */
export class Posts {
  constructor(private readonly db: Database) {}

  list(scope: OrganizationScope, options: PageOptions = {}) {
    return page(this.db.for(scope).selectFrom('posts').select(COLUMNS), options)
  }

  get(scope: OrganizationScope, id: string) {
    const posts = this.db.for(scope).selectFrom('posts')
    return posts.select(COLUMNS).where('id', '=', id).executeTakeFirst()
  }

  create(scope: OrganizationScope, fields: PostFields) {
    const insert = this.db.for(scope).insertInto('posts').values(fields)
    return insert.returning(COLUMNS).executeTakeFirstOrThrow()
  }

  update(scope: OrganizationScope, id: string, fields: Partial<PostFields>) {
    if (Object.keys(fields).length === 0) return this.get(scope, id)
    const update = this.db.for(scope).updateTable('posts').set(fields)
    return update.where('id', '=', id).returning(COLUMNS).executeTakeFirst()
  }

  delete(scope: OrganizationScope, id: string) {
    const deletion = this.db.for(scope).deleteFrom('posts')
    return deletion.where('id', '=', id).returning(COLUMNS).executeTakeFirst()
  }
}
