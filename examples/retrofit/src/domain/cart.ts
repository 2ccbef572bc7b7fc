import type { PageOptions } from '@fastify-scopes/resources'
import type { SessionScope } from 'fastify-scopes'
import type { Database } from '../db/scoped.js'
import { page } from './page.js'

const COLUMNS = ['id', 'product', 'quantity'] as const

export class Cart {
  constructor(private readonly db: Database) {}

  list(scope: SessionScope, options: PageOptions = {}) {
    return page(this.db.for(scope).selectFrom('cart_items').select(COLUMNS), options)
  }

  get(scope: SessionScope, id: string) {
    const items = this.db.for(scope).selectFrom('cart_items')
    return items.select(COLUMNS).where('id', '=', id).executeTakeFirst()
  }

  /** `undefined` if this cart has the product already. Other carts do not count. */
  add(scope: SessionScope, item: { product: string; quantity: number }) {
    return this.db
      .for(scope)
      .insertInto('cart_items')
      .values(item)
      .onConflict((conflict) => conflict.columns(['session_id', 'product']).doNothing())
      .returning(COLUMNS)
      .executeTakeFirst()
  }

  setQuantity(scope: SessionScope, id: string, quantity: number) {
    const update = this.db.for(scope).updateTable('cart_items').set({ quantity })
    return update.where('id', '=', id).returning(COLUMNS).executeTakeFirst()
  }

  remove(scope: SessionScope, id: string) {
    const deletion = this.db.for(scope).deleteFrom('cart_items')
    return deletion.where('id', '=', id).returning(COLUMNS).executeTakeFirst()
  }
}
