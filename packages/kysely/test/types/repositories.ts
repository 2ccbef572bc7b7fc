import type { ScopedKysely, ScopedTransaction } from '@fastify-scopes/kysely'
import type { Kysely, Transaction } from 'kysely'
import { type config, type Database, db, handle, scope } from './database.js'

// Code that was written before there were scopes.
declare function list(from: Kysely<Database>): Promise<string[]>
declare function save(trx: Transaction<Database>): Promise<void>
declare function either(from: Kysely<Database> | Transaction<Database>): Promise<void>

await list(handle) // refused: not assignable
await list(db.asKysely(scope))
await list(db.asKysely(scope, { rowLevelSecurity: false }))
await either(db.asKysely(scope))
await save(db.asKysely(scope)) // refused: not assignable
db.asKysely(null) // refused: 'null'
db.asKysely(scope).selectFrom('nothing') // refused: nothing

await db.asKysely(scope).transaction().execute(save)
await save(await db.asKysely(scope).startTransaction().execute())
await db.transaction(async (tx) => {
  await Promise.all([list, save, either].map((use) => use(tx.asKysely(scope))))
  await tx.transaction((inner) => save(inner.asKysely(scope)))
  tx satisfies typeof db
})

declare const tables: {
  readonly posts: 'organization'
  readonly drafts: { readonly organization: 'org_id'; readonly user: 'author_id' }
  readonly plans: 'shared'
  readonly user_tokens: 'private'
}
type Trx = ScopedTransaction<Database, typeof config.scopes, typeof tables>

async function publish(trx: Trx): Promise<void> {
  await trx.insertInto('posts').values({ title: 'a' }).execute()
  trx.deleteFrom('plans').execute() // refused: This table is shared
  trx.selectFrom('user_tokens') // refused: user_tokens
  trx satisfies ScopedKysely<Database, typeof config.scopes, typeof tables>
}

await handle.transaction().execute(publish)
await publish(await handle.startTransaction().execute())
await db.transaction((tx) => publish(tx.for(scope)))
await publish(handle) // refused: not assignable
