import type { PageOptions } from '@fastify-scopes/resources'
import type { Database } from '../db/scoped.js'
import { page } from './page.js'
import type { UserScope } from './scope.js'

const COLUMNS = ['id', 'text'] as const

export class Notes {
  constructor(private readonly db: Database) {}

  list(scope: UserScope, options: PageOptions = {}) {
    return page(this.db.for(scope).selectFrom('notes').select(COLUMNS), options)
  }

  get(scope: UserScope, id: string) {
    const notes = this.db.for(scope).selectFrom('notes')
    return notes.select(COLUMNS).where('id', '=', id).executeTakeFirst()
  }

  create(scope: UserScope, text: string) {
    const insert = this.db.for(scope).insertInto('notes').values({ text })
    return insert.returning(COLUMNS).executeTakeFirstOrThrow()
  }

  update(scope: UserScope, id: string, text: string) {
    const update = this.db.for(scope).updateTable('notes').set({ text })
    return update.where('id', '=', id).returning(COLUMNS).executeTakeFirst()
  }

  delete(scope: UserScope, id: string) {
    const deletion = this.db.for(scope).deleteFrom('notes')
    return deletion.where('id', '=', id).returning(COLUMNS).executeTakeFirst()
  }
}
