import { callbackify } from 'node:util'
import session, { type SessionStore } from '@fastify/session'
import { createLookUp, digest } from '@fastify-scopes/resources/internal'
import connectPgSimple from 'connect-pg-simple'
import type { FastifyBaseLogger } from 'fastify'
import { CompiledQuery, type Kysely, sql } from 'kysely'
import type { Pool } from 'pg'

/** How long a session is kept after its last change. */
export const SESSION_SECONDS = 30 * 24 * 60 * 60

// Its types are written for express-session, whose store interface @fastify/session shares.
const PostgresStore = connectPgSimple(session as never)

export type SessionsDb = Kysely<{ sessions: { sid: string; sess: unknown; expire: Date } }>

/** connect-pg-simple, keyed by the hash of each id so that a dump of the table opens no session. */
export function createSessionStore(
  database: Pool | SessionsDb,
  log: FastifyBaseLogger,
): SessionStore & { close(): void } {
  const isPool = 'query' in database
  const postgres = new PostgresStore({
    pool: isPool ? database : asPool(database),
    tableName: 'sessions',
    ttl: SESSION_SECONDS,
    errorLog: (message: string, err: unknown) => log.error({ err }, message),
  })
  const store = postgres as SessionStore
  const get = isPool ? store.get.bind(store) : readerOf(database)
  const keyOf = (id: string): string => digest(id).toString('hex')

  return {
    get: (id, done) => get(keyOf(id), done),
    destroy: (id, done) => store.destroy(keyOf(id), done),
    // The cookie's attributes are worked out for each reply, so they are not stored.
    set(id, { cookie: _cookie, ...data }, done) {
      if (Object.keys(data).length === 0) store.destroy(keyOf(id), done)
      else store.set(keyOf(id), data as never, done)
    },
    close: () => postgres.close(),
  }
}

/** All that connect-pg-simple asks of a pool. */
function asPool(db: SessionsDb): Pool {
  const query = (text: string, values: unknown[] = []): Promise<unknown> =>
    db.executeQuery(CompiledQuery.raw(text, values))
  return { query } as Pool
}

function readerOf(db: SessionsDb): SessionStore['get'] {
  const find = createLookUp(db, [['sessions', 'sid']], (sid) =>
    db
      .selectFrom('sessions')
      .select('sess')
      .where('sid', '=', sid)
      .where('expire', '>=', sql<Date>`now()`),
  )
  return callbackify(async (sid: string) => (await find(sid))?.sess as never)
}
