import session, { type SessionStore } from '@fastify/session'
import { digest } from '@fastify-scopes/resources/internal'
import connectPgSimple from 'connect-pg-simple'
import type { FastifyBaseLogger } from 'fastify'
import type { Pool } from 'pg'

/** How long a session is kept after its last change. */
export const SESSION_SECONDS = 30 * 24 * 60 * 60

// Its types are written for express-session, whose store interface @fastify/session shares.
const PostgresStore = connectPgSimple(session as never)

/** connect-pg-simple, keyed by the hash of each id so that a dump of the table opens no session. */
export function createSessionStore(
  pool: Pool,
  log: FastifyBaseLogger,
): SessionStore & { close(): void } {
  const postgres = new PostgresStore({
    pool,
    tableName: 'sessions',
    ttl: SESSION_SECONDS,
    errorLog: (message: string, err: unknown) => log.error({ err }, message),
  })
  const store = postgres as SessionStore
  const keyOf = (id: string): string => digest(id).toString('hex')

  return {
    get: (id, done) => store.get(keyOf(id), done),
    destroy: (id, done) => store.destroy(keyOf(id), done),
    // The cookie's attributes are worked out for each reply, so they are not stored.
    set(id, { cookie: _cookie, ...data }, done) {
      if (Object.keys(data).length === 0) store.destroy(keyOf(id), done)
      else store.set(keyOf(id), data as never, done)
    },
    close: () => postgres.close(),
  }
}
