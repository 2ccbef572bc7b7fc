import type { ScopedTables } from '@fastify-scopes/kysely'
import { type Kysely, sql } from 'kysely'
import { jsonArrayFrom } from 'kysely/helpers/postgres'
import { type config, type Database, db, handle, scope } from './database.js'

const post = await handle.selectFrom('posts').selectAll().executeTakeFirstOrThrow()
post satisfies { id: number; org_id: string; title: string }
post.org_id satisfies number // refused: 'string' does not satisfy
const plan = await handle.selectFrom('plans').selectAll().executeTakeFirstOrThrow()
plan satisfies { id: number; name: string }
handle.selectFrom('posts').where('org_id', '=', 'acme')
handle.selectFrom('plans').where('name', '=', 'pro')

const insert = handle.insertInto('posts').values({ title: 'a' })
handle.insertInto('posts').values([post, { title: 'a', org_id: 'acme' }])
handle.insertInto('drafts').values({ title: 'a' })
handle.insertInto('posts').values({ org_id: 'acme' }) // refused: title
handle.insertInto('posts').values({ title: 'a', org_id: 1 }) // refused: 'number'

handle.updateTable('posts').set({ ...post, title: 'b' })
insert.onConflict((oc) => oc.column('id').doUpdateSet(post))
handle.updateTable('posts').set({ org_id: 7 }) // refused: 'ValueExpression<
handle.updateTable('posts').set('org_id', 7) // refused: 'ValueExpression<
handle.updateTable('drafts').set({ author_id: 7 }) // refused: 'ValueExpression<
insert.onConflict((oc) =>
  oc.columns(['org_id', 'id']).doUpdateSet((eb) => ({ title: eb.ref('excluded.title') })),
)
insert.onConflict((oc) => oc.column('id').doUpdateSet({ org_id: 7 })) // refused: 'ValueExpression<
const merge = handle.mergeInto('posts').using('plans', 'plans.id', 'posts.plan_id')
merge.whenNotMatched().thenInsertValues({ title: 'a' })
merge.whenMatched().thenUpdateSet({ org_id: 7 }) // refused: 'ValueExpression<

handle.insertInto('plans').values({ name: 'a' }) // refused: This table is shared
handle.updateTable('plans as p').set({ name: 'a' }) // refused: This table is shared
handle.deleteFrom('plans').execute() // refused: This table is shared
handle.mergeInto('plans').using('posts', 'posts.id', 'plans.id') // refused: This table is shared
handle.withSchema('a').insertInto('plans').values({ name: 'a' }) // refused: 'string'
handle.with('a', (qb) => qb.updateTable('plans').set({ name: 'a' })) // refused: 'string'

handle.selectFrom('user_tokens') // refused: user_tokens
handle.deleteFrom('user_tokens') // refused: user_tokens
handle.selectFrom('posts').innerJoin('user_tokens', (join) => join.onTrue()) // refused: user_tokens

db.unscoped('billing').selectFrom('user_tokens').select('token')
db.unscoped('billing').insertInto('plans').values({ name: 'a' })
db.unscoped('billing').updateTable('posts').set({ org_id: 'rival' })
db.unscoped('billing').insertInto('posts').values({ title: 'a' }) // refused: org_id
db.unscoped() // refused: Expected 1 arguments
db.for(null) // refused: 'null'

const { rows } = await sql<{ now: Date }>`select now()`.execute(handle)
rows satisfies { now: Date }[]
const nested = await handle
  .selectFrom('plans')
  .select((eb) => jsonArrayFrom(eb.selectFrom('posts').select(['title', 'org_id'])).as('posts'))
  .select(jsonArrayFrom(handle.selectFrom('drafts').select('id')).as('drafts'))
  .execute()
nested satisfies { posts: { title: string; org_id: string }[]; drafts: { id: number }[] }[]

type Handle = ReturnType<typeof db.for>
const titles = (from: Handle) => from.selectFrom('posts').select('title').execute()

const result = await db
  .for(scope)
  .transaction()
  .setIsolationLevel('serializable')
  .execute(async (trx) => {
    trx.insertInto('posts').values({ title: 'a' })
    trx.updateTable('posts').set({ org_id: 7 }) // refused: 'ValueExpression<
    trx.deleteFrom('plans').execute() // refused: This table is shared
    trx.selectFrom('user_tokens') // refused: user_tokens
    await sql`select 1`.execute(trx)
    return titles(trx)
  })
result satisfies { title: string }[]

const controlled = await handle.startTransaction().setAccessMode('read only').execute()
controlled.deleteFrom('plans').execute() // refused: This table is shared
await titles(controlled)
const saved = await controlled.savepoint('a').execute()
await saved.rollbackToSavepoint('a').execute()
await controlled.commit().execute()

declare const tables: {
  readonly posts: 'organization'
  readonly drafts: { readonly organization: 'org_id'; readonly user: 'author_id' }
  readonly plans: 'shared'
  readonly user_tokens: 'private'
}
type Queries = Kysely<ScopedTables<Database, typeof config.scopes, typeof tables>>
const count = (from: Queries) => from.selectFrom('posts').select('id').execute()
await Promise.all([handle, handle.withSchema('a'), controlled, saved].map(count))
await handle.connection().execute(count)
