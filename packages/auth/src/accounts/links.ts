import { createToken, digest } from '@fastify-scopes/resources/internal'
import type { OpenStore, Store } from './store.js'
import { fromNow, isLive, LIFETIME } from './tokens.js'

type LinkKind = 'log-in' | 'email-change'

/** Makes the token of a link that is to be mailed to `sentTo`. */
export async function createLink(
  store: Store,
  kind: LinkKind,
  userId: string,
  sentTo: string,
): Promise<string> {
  const token = createToken()
  await store.db
    .insertInto(store.tokens)
    .values({
      user_id: userId,
      kind,
      token_hash: digest(token),
      sent_to: sentTo,
      expires_at: fromNow(LIFETIME[kind]),
    })
    .execute()
  return token
}

/** By this machine's clock, for the mailer. */
export function linkExpiry(kind: LinkKind): Date {
  return new Date(Date.now() + LIFETIME[kind] * 1000)
}

export async function findLinkOwner(store: Store, token: string): Promise<string | undefined> {
  const link = await store.db
    .selectFrom(store.tokens)
    .select('user_id')
    .where('token_hash', '=', digest(token))
    .executeTakeFirst()
  return link?.user_id
}

/** Returns the address that the link went to. Of several callers at once, one gets it. */
export async function spendLink(
  store: OpenStore,
  kind: LinkKind,
  userId: string,
  token: string,
): Promise<string | undefined> {
  const link = await store.db
    .deleteFrom(store.tokens)
    .where((where) => where.and({ token_hash: digest(token), kind, user_id: userId }))
    .where(isLive())
    .returning('sent_to')
    .executeTakeFirst()
  return link?.sent_to ?? undefined
}
