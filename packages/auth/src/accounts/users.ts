import { Fault, isUuid } from '@fastify-scopes/resources/internal'
import { type Selectable, sql, type UpdateObject } from 'kysely'
import { InvalidInputError } from '../errors.js'
import * as fields from '../input/fields.js'
import { optional, readInput } from '../input/read-input.js'
import { hashPassword } from './passwords.js'
import type { OpenStore, Store, Tables, User } from './store.js'

export type UserRow = Selectable<Tables['users']>

/** Every user that leaves the package passes through here, so that no scope carries the hash. */
export function toUser({ hashed_password: _hash, ...user }: UserRow): User {
  return user
}

export async function findUserRow(store: Store, idOrEmail: unknown): Promise<UserRow | undefined> {
  const query = store.db.selectFrom(store.users).selectAll()
  if (isUuid(idOrEmail)) return query.where('id', '=', idOrEmail).executeTakeFirst()
  const email = fields.email(idOrEmail)
  return email instanceof Fault ? undefined : query.where('email', '=', email).executeTakeFirst()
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
  const row = await store.db
    .insertInto(store.users)
    .values({
      ...columns,
      email: input.email,
      hashed_password: input.password === undefined ? null : await hashPassword(input.password),
      confirmed_at: sql`now()`,
    })
    .onConflict((conflict) => conflict.column('email').doNothing())
    .returningAll()
    .executeTakeFirst()
  if (!row) throw new InvalidInputError({ email: ['is already taken'] })
  return toUser(row)
}

/** Anyone can register any address, so the new row holds nothing but that address. */
export async function registerAddress(store: Store, email: string): Promise<void> {
  await store.db
    .insertInto(store.users)
    .values({ email })
    .onConflict((conflict) => conflict.column('email').doNothing())
    .execute()
}
