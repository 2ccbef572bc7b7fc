import { createToken, digest, isUuid } from '@fastify-scopes/resources/internal'
import { TokenNotFoundError, TooManyTokensError, UnconfirmedUserError } from '../errors.js'
import * as fields from '../input/fields.js'
import { readInput } from '../input/read-input.js'
import { inTransaction, type OpenStore, type Store } from './store.js'
import { isLive, revokeTokens } from './tokens.js'
import type { UserRow } from './users.js'

export interface ApiToken {
  id: string
  name: string
  created_at: Date
  expires_at: Date | null
}

const MAX_PER_USER = 100
const COLUMNS = ['id', 'name', 'created_at', 'expires_at'] as const

/** `lockOwner` returns the user's locked row, or throws. */
export async function createApiToken(
  store: Store,
  input: unknown,
  lockOwner: (store: OpenStore) => Promise<UserRow>,
): Promise<ApiToken & { token: string }> {
  const values = readInput(input, { name: fields.tokenName, expires_at: fields.expiry })
  return inTransaction(store, async (store) => {
    const user = await lockOwner(store)
    if (!user.confirmed_at) throw new UnconfirmedUserError()
    const held = await listApiTokens(store, user.id)
    if (held.length >= MAX_PER_USER) throw new TooManyTokensError(MAX_PER_USER)
    const token = createToken()
    const row = await store.db
      .insertInto(store.tokens)
      .values({ ...values, user_id: user.id, kind: 'api', token_hash: digest(token) })
      .returning(COLUMNS)
      .executeTakeFirstOrThrow()
    return { ...row, name: values.name, token }
  })
}

export function listApiTokens(store: Store, userId: string): Promise<ApiToken[]> {
  return store.db
    .selectFrom(store.tokens)
    .select(COLUMNS)
    .where((where) => where.and({ user_id: userId, kind: 'api' }))
    .where(isLive())
    .orderBy('created_at')
    .orderBy('id')
    .$narrowType<{ name: string }>()
    .execute()
}

export async function revokeApiToken(store: Store, userId: string, id: unknown): Promise<void> {
  if (!isUuid(id)) throw new TokenNotFoundError()
  const revoked = await inTransaction(store, (store) =>
    revokeTokens(store, (where) => where.and({ id, user_id: userId, kind: 'api' })),
  )
  if (revoked === 0) throw new TokenNotFoundError()
}
