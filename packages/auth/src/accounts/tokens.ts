import { type Expression, type ExpressionBuilder, type RawBuilder, type SqlBool, sql } from 'kysely'
import type { OpenStore, Store, Tables } from './store.js'

type Filter = (where: ExpressionBuilder<Tables, 'tokens'>) => Expression<SqlBool>

const MINUTE = 60
const DAY = 24 * 60 * MINUTE

/** In seconds. */
export const LIFETIME = {
  'log-in': 15 * MINUTE,
  'email-change': DAY,
  session: 14 * DAY,
  recentLogIn: 10 * MINUTE,
  betweenRenewals: DAY,
}

/** By the database's clock, which all instances share. */
export function fromNow(seconds: number): RawBuilder<Date> {
  return sql`now() + make_interval(secs => ${seconds})`
}

export function isLive(column = 'expires_at'): RawBuilder<boolean> {
  // In a write, Citus refuses now() inside coalesce().
  return sql`(${sql.ref(column)} is null or ${sql.ref(column)} > now())`
}

/** Deletes tokens, tells the app of the credentials among them, and returns how many went. */
export async function revokeTokens(store: OpenStore, filter: Filter): Promise<number> {
  const rows = await store.db
    .deleteFrom(store.tokens)
    .where(filter)
    .returning(['id', 'user_id', 'kind'])
    .execute()
  const credentials = rows.filter(({ kind }) => kind === 'session' || kind === 'api')
  const [first] = credentials
  if (first) {
    const credentialIds = credentials.map(({ id }) => id)
    await store.onRevoke?.(store.db, { userId: first.user_id, credentialIds })
  }
  return rows.length
}

export async function deleteExpiredTokens({ db, tokens }: Store): Promise<number> {
  // Skipping locked rows keeps this out of deadlocks with revocations and with other instances.
  const expired = db
    .selectFrom(tokens)
    .select('id')
    .where('expires_at', '<=', fromNow(0))
    .forUpdate()
    .skipLocked()
  const result = await db.deleteFrom(tokens).where('id', 'in', expired).executeTakeFirstOrThrow()
  return Number(result.numDeletedRows)
}
