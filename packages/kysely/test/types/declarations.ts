import { type ScopedKysely, scopeDatabase, type TableDeclarations } from '@fastify-scopes/kysely'
import type { Kysely } from 'kysely'
import { config, scope } from './database.js'

interface Shop {
  carts: { session_id: string; note: string }
  plans: { name: string }
}
declare const shop: Kysely<Shop>
const { scopes } = config
const plans = 'shared'

scopeDatabase(shop, { scopes, tables: { carts: 'session' } }) // refused: 'plans' is missing
scopeDatabase(shop, { scopes, tables: { plans, carts: 'sesion' } }) // refused: sesion
scopeDatabase(shop, { scopes, tables: { plans, carts: { team: 'note' } } }) // refused: team
scopeDatabase(shop, { scopes, tables: { plans, carts: { user: 'owner' } } }) // refused: owner

const tables = { plans, carts: 'session' } as const satisfies TableDeclarations<Shop, typeof scopes>
const db = scopeDatabase(shop, { scopes, tables })
const named: ScopedKysely<Shop, typeof scopes, typeof tables> = db.for(scope)
named.insertInto('carts').values({ note: 'a' })
named.updateTable('carts').set({ session_id: 7 }) // refused: 'ValueExpression<

await shop.transaction().execute(async (trx) => {
  scopeDatabase(trx, { scopes, tables }).for(scope).insertInto('carts').values({ note: 'a' })
})

const saved = await (await shop.startTransaction().execute()).savepoint('a').execute()
scopeDatabase(saved, { scopes, tables }).for(scope).insertInto('carts').values({ note: 'a' })

declare const camel: Kysely<{ postTags: { orgId: string; tagName: string } }>
for (const it of [
  scopeDatabase(camel, { scopes, tables: { postTags: 'organization' } }),
  scopeDatabase(camel, { scopes, tables: { postTags: { organization: 'org_id' } } }),
  scopeDatabase(camel, { scopes, tables: { postTags: { organization: 'orgId' } } }),
] as const) {
  const handle: ScopedKysely<
    { postTags: { orgId: string; tagName: string } },
    typeof scopes,
    { postTags: 'organization' }
  > = it.for(scope)
  handle.insertInto('postTags').values({ tagName: 'a' })
  handle.updateTable('postTags').set({ orgId: 7 }) // refused: 'ValueExpression<
}

const wide: TableDeclarations<Shop, typeof scopes> = tables
scopeDatabase(shop, { scopes, tables: wide }).for(scope).insertInto('carts').values({ note: 'a' })
if (typeof wide.carts === 'object') wide.carts.session satisfies string | undefined

const long = 'aTableWhoseNameIsNearlyAsLongAsPostgresAllowsOneToBe'
declare const wordy: Kysely<Record<typeof long, { org_id: string }>>
scopeDatabase(wordy, { scopes, tables: { [long]: 'organization' } })
