import { InvalidInputError } from '../errors.js'
import { addressTaken, claimAddress } from './addresses.js'
import { type Caller, lockCaller } from './credentials.js'
import { createLink, spendLink } from './links.js'
import { hashPassword } from './passwords.js'
import { inTransaction, type Store, type User } from './store.js'
import { revokeTokens } from './tokens.js'
import { toUser, updateUser } from './users.js'

const UNIQUE_VIOLATION = '23505'

/**
 * Ends every session and pending link of the user. The caller gets a successor with the same
 * log-in time, since a stolen cookie is a copy of the caller's own session.
 */
export async function changePassword(
  store: Store,
  caller: Caller,
  { password, revokeApiTokens }: { password: string; revokeApiTokens: boolean },
): Promise<Caller> {
  const hashed = await hashPassword(password)
  return inTransaction(store, async (store) => {
    const { id: userId } = await lockCaller(store, caller)
    const columns = ['user_id', 'kind', 'created_at', 'expires_at'] as const
    const { id } = await store.db
      .insertInto(store.tokens)
      .columns(columns)
      .expression(
        store.db.selectFrom(store.tokens).select(columns).where('id', '=', caller.credential.id),
      )
      .returning('id')
      .executeTakeFirstOrThrow()
    await revokeTokens(store, (where) => {
      const others = where('user_id', '=', userId).and('id', '!=', id)
      return revokeApiTokens ? others : others.and('kind', '!=', 'api')
    })
    const user = await updateUser(store, userId, { hashed_password: hashed })
    return { ...caller, user: toUser(user), credential: { ...caller.credential, id } }
  })
}

/** Does not look whether the address is taken: only whoever reads its mail may learn that. */
export function startEmailChange(store: Store, caller: Caller, email: string): Promise<string> {
  return inTransaction(store, async (store) => {
    const { id } = await lockCaller(store, caller)
    await revokeTokens(store, (where) => where.and({ user_id: id, kind: 'email-change' }))
    return createLink(store, 'email-change', id, email)
  })
}

export function finishEmailChange(store: Store, caller: Caller, token: string): Promise<User> {
  return inTransaction(store, async (store) => {
    const { id } = await lockCaller(store, caller)
    const sentTo = await spendLink(store, 'email-change', id, token)
    if (!sentTo) throw new InvalidInputError({ token: ['is invalid, used or expired'] })
    const email = await claimAddress(store, sentTo)
    await revokeTokens(store, (where) => where.and({ user_id: id, kind: 'log-in' }))
    try {
      return toUser(await updateUser(store, id, { email }))
    } catch (error) {
      if ((error as { code?: unknown }).code !== UNIQUE_VIOLATION) throw error
      throw addressTaken()
    }
  })
}
