import { randomUUID } from 'node:crypto'
import { canonicalAddress, digest, spellingsOf } from '@fastify-scopes/resources/internal'
import { sql } from 'kysely'
import { InvalidInputError } from '../errors.js'
import { inTransaction, type OpenStore, type Store } from './store.js'
import { revokeTokens } from './tokens.js'

export function addressTaken(): Error {
  return new InvalidInputError({ email: ['is already taken'] })
}

/** Anyone can register any address, so the new row holds nothing but that address. */
export function registerAddress(store: Store, address: string): Promise<void> {
  return inTransaction(store, async (store) => {
    if ((await lockAddress(store, address)).length > 0) return
    await store.db
      .insertInto(store.users)
      .values({ email: canonicalAddress(address) })
      .onConflict((conflict) => conflict.column('email').doNothing())
      .execute()
  })
}

/**
 * Frees an address for its proven owner, and returns it as it is to be stored. An unconfirmed
 * account that has it is given one that gets no mail: deleting it could cascade to the app's rows.
 */
export async function claimAddress(store: OpenStore, address: string): Promise<string> {
  const holders = await lockAddress(store, address)
  if (holders.some(({ confirmed_at }) => confirmed_at)) throw addressTaken()
  for (const { id } of holders) {
    const { numUpdatedRows } = await store.db
      .updateTable(store.users)
      .set({ email: `${randomUUID()}@unconfirmed.invalid`, updated_at: sql`now()` })
      .where('id', '=', id)
      .where('confirmed_at', 'is', null)
      .executeTakeFirstOrThrow()
    // Its first log-in came in between.
    if (Number(numUpdatedRows) === 0) throw addressTaken()
    await revokeTokens(store, (where) => where('user_id', '=', id))
  }
  return canonicalAddress(address)
}

/** Returns who has the address, in any spelling. Nobody else can take it until the commit. */
async function lockAddress(
  { db, users }: OpenStore,
  address: string,
): Promise<{ id: string; confirmed_at: Date | null }[]> {
  const key = digest(`${users} ${canonicalAddress(address)}`).readBigInt64BE()
  await sql`select pg_advisory_xact_lock(${String(key)}::bigint)`.execute(db)
  return db
    .selectFrom(users)
    .select(['id', 'confirmed_at'])
    .where('email', 'in', spellingsOf(address))
    .execute()
}
