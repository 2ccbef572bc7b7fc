import type { FastifyRateLimitStore, FastifyRateLimitStoreCtor } from '@fastify/rate-limit'
import { digest } from '@fastify-scopes/resources/internal'
import { type QueryExecutorProvider, sql } from 'kysely'

interface Count {
  current: number
  ttl: number
}

/** A store for @fastify/rate-limit whose counts all instances share. */
export function postgresStore(db: QueryExecutorProvider): FastifyRateLimitStoreCtor {
  return class PostgresStore implements FastifyRateLimitStore {
    incr(key: string, done: (error: Error | null, count?: Count) => void, window: number): void {
      increment(db, key, window).then((count) => done(null, count), done)
    }

    child(): FastifyRateLimitStore {
      return this
    }
  }
}

/** One statement, so that attempts made at once are all counted. Keys hold addresses, so are hashed. */
async function increment(
  db: QueryExecutorProvider,
  key: string,
  windowMs: number,
): Promise<Count | undefined> {
  const { rows } = await sql<Count>`
    insert into rate_limits as held (key, count, expires_at)
    values (${digest(key).toString('hex')}, 1, now() + make_interval(secs => ${windowMs / 1000}))
    on conflict (key) do update set
      count = case when held.expires_at > now() then held.count + 1 else 1 end,
      expires_at = case when held.expires_at > now() then held.expires_at else excluded.expires_at end
    returning count as current, (extract(epoch from expires_at - now()) * 1000)::float8 as ttl
  `.execute(db)
  return rows[0]
}

export async function deleteExpiredCounts(db: QueryExecutorProvider): Promise<void> {
  await sql`
    delete from rate_limits
    where key in (select key from rate_limits where expires_at <= now() for update skip locked)
  `.execute(db)
}
