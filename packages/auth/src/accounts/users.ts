import { Fault, isUuid, spellingsOf } from '@fastify-scopes/resources/internal'
import { type Selectable, sql, type UpdateObject } from 'kysely'
import * as fields from '../input/fields.js'
import { optional, readInput } from '../input/read-input.js'
import { addressTaken, claimAddress } from './addresses.js'
import { hashPassword } from './passwords.js'
import { inTransaction, type OpenStore, type Store, type Tables, type User } from './store.js'

export type UserRow = Selectable<Tables['users']>

/** Every user that leaves the package passes through here, so that no scope carries the hash. */
export function toUser({ hashed_password: _hash, ...user }: UserRow): User {
  return user
}

export async function findUserRow(store: Store, idOrEmail: unknown): Promise<UserRow | undefined> {
  const query = store.db.selectFrom(store.users).selectAll()
  if (isUuid(idOrEmail)) return query.where('id', '=', idOrEmail).executeTakeFirst()
  const email = fields.email(idOrEmail)
  if (email instanceof Fault) return undefined
  // Older rows may hold one mailbox in two spellings. Each account then answers to its own.
  return query
    .where('email', 'in', spellingsOf(email))
    .orderBy(sql`confirmed_at is null`)
    .orderBy(sql`email <> ${email}`)
    .orderBy('id')
    .executeTakeFirst()
}

/**
 * Whatever grants or revokes a credential takes this lock first, so that a log-in and a password
 * change, say, happen one after the other. Rows that refer to the user can still be written.
 */
export function lockUser(store: OpenStore, id: string): Promise<UserRow | undefined> {
  return store.db
    .selectFrom(store.users)
    .selectAll()
    .where('id', '=', id)
    .forNoKeyUpdate()
    .executeTakeFirst()
}

export function updateUser(
  store: OpenStore,
  id: string,
  changes: UpdateObject<Tables, 'users'>,
): Promise<UserRow> {
  return store.db
    .updateTable(store.users)
    .set({ ...changes, updated_at: sql`now()` })
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow()
}

export async function createConfirmedUser(
  store: Store,
  { email, password, ...columns }: { email: unknown; password?: unknown },
): Promise<User> {
  const input = readInput(
    { email, password },
    { email: fields.email, password: optional(fields.newPassword) },
  )
  const hashed = input.password === undefined ? null : await hashPassword(input.password)
  return inTransaction(store, async (store) => {
    const email = await claimAddress(store, input.email)
    const row = await store.db
      .insertInto(store.users)
      .values({ ...columns, email, hashed_password: hashed, confirmed_at: sql`now()` })
      .onConflict((conflict) => conflict.column('email').doNothing())
      .returningAll()
      .executeTakeFirst()
    if (!row) throw addressTaken()
    return toUser(row)
  })
}
