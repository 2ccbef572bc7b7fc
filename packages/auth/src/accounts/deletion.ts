import { AccountInUseError } from '../errors.js'
import type { OpenStore } from './store.js'
import { revokeTokens } from './tokens.js'

/** A key that restricts, or one whose `set null` breaks another constraint. */
const INTEGRITY_VIOLATION = /^23[0-9A-Z]{3}$/

/** The user must be locked, so that no credential is granted while `erase` runs. */
export async function deleteUser(
  store: OpenStore,
  id: string,
  erase?: () => unknown,
): Promise<void> {
  // First, since a cascade from `erase` would take the tokens without telling the app.
  await revokeTokens(store, (where) => where('user_id', '=', id))
  try {
    await erase?.()
    await store.db.deleteFrom(store.users).where('id', '=', id).execute()
  } catch (error) {
    throw explainDeletion(error)
  }
}

/** A 409 if rows stand in the way of a deletion. Only its cause names tables. */
export function explainDeletion(cause: unknown): unknown {
  const { code } = Object(cause)
  const isHeld = code === 'FST_SCOPES_CANNOT_ERASE' || INTEGRITY_VIOLATION.test(code)
  return isHeld ? Object.assign(new AccountInUseError(), { cause }) : cause
}
