import { sql } from 'kysely'
import { InvalidLinkError, WrongPasswordError } from '../errors.js'
import type { Caller } from './credentials.js'
import { findLinkOwner, spendLink } from './links.js'
import { verifyPassword } from './passwords.js'
import { inTransaction, type OpenStore, type Store } from './store.js'
import { fromNow, LIFETIME, revokeTokens } from './tokens.js'
import { findUserRow, lockUser, toUser, type UserRow, updateUser } from './users.js'

/** Starts a session in place of `oldSessionId`, and confirms the address on its first log-in. */
export async function logInByLink(
  store: Store,
  token: string,
  oldSessionId: string | undefined,
): Promise<Caller> {
  const userId = await findLinkOwner(store, token)
  if (!userId) throw new InvalidLinkError()
  return inTransaction(store, async (store) => {
    const user = await lockUser(store, userId)
    const sentTo = await spendLink(store, 'log-in', userId, token)
    if (!user || sentTo !== user.email) throw new InvalidLinkError()
    return startSession(store, user.confirmed_at ? user : await confirm(store, user), oldSessionId)
  })
}

export async function logInByPassword(
  store: Store,
  { email, password }: { email: string; password: string },
  oldSessionId: string | undefined,
): Promise<Caller> {
  const checked = await findUserRow(store, email)
  const matches = await verifyPassword(password, checked?.hashed_password)
  if (!matches || !checked?.confirmed_at) throw new WrongPasswordError()
  return inTransaction(store, async (store) => {
    // Checking takes a while, and a session must not slip past a change made in the meantime.
    const user = await lockUser(store, checked.id)
    if (user?.hashed_password !== checked.hashed_password || user.email !== checked.email) {
      throw new WrongPasswordError()
    }
    return startSession(store, user, oldSessionId)
  })
}

export async function revokeCredential(store: Store, id: string): Promise<void> {
  await inTransaction(store, (store) => revokeTokens(store, (where) => where('id', '=', id)))
}

/** Whatever the app let a stranger put on the account before its owner came is thrown away. */
async function confirm(store: OpenStore, { id }: UserRow): Promise<UserRow> {
  await revokeTokens(store, (where) => where('user_id', '=', id).and('kind', '!=', 'log-in'))
  return updateUser(store, id, { hashed_password: null, confirmed_at: sql`now()` })
}

async function startSession(
  store: OpenStore,
  user: UserRow,
  oldSessionId: string | undefined,
): Promise<Caller> {
  if (oldSessionId) await revokeTokens(store, (where) => where('id', '=', oldSessionId))
  const { id, expires_at: expiresAt } = await store.db
    .insertInto(store.tokens)
    .values({ user_id: user.id, kind: 'session', expires_at: fromNow(LIFETIME.session) })
    .returning(['id', 'expires_at'])
    .executeTakeFirstOrThrow()
  return { user: toUser(user), credential: { id, kind: 'session', expiresAt }, isRecent: true }
}
