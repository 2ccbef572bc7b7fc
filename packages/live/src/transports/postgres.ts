import { sql } from 'kysely'
import pg from 'pg'
import { NeedsRedisError } from '../errors.js'
import { TIMEOUT_MS, type Transport } from './transport.js'

/** A table that Citus manages depends on its extension. */
const DISTRIBUTED_TABLE = `select from pg_extension
  join pg_depend on refobjid = pg_extension.oid and refclassid = 'pg_extension'::regclass
  where extname = 'citus' and classid = 'pg_class'::regclass and deptype = 'n' limit 1`

/** Postgres holds each notification until its transaction commits, so nothing is left to forward. */
export function postgresTransport(config: pg.ClientConfig, channel: string): Transport {
  return {
    select: (message) => sql`pg_notify(${channel}, ${message})`,
    forward: async () => {},
    close: async () => {},

    async createLine({ onMessage, onLost }) {
      const client = new pg.Client({
        application_name: '@fastify-scopes/live',
        ...config,
        // A pool's `options` hide the password from spreading.
        password: config.password,
        connectionTimeoutMillis: TIMEOUT_MS,
        query_timeout: TIMEOUT_MS,
      })
      client.on('notification', ({ payload = '' }) => onMessage(payload))
      client.on('error', onLost)
      // Listening twice changes nothing, and as the ping it keeps pg_stat_activity readable.
      const listen = () => client.query(`LISTEN ${client.escapeIdentifier(channel)}`)
      return {
        async open() {
          await client.connect()
          if ((await client.query(DISTRIBUTED_TABLE)).rowCount) throw new NeedsRedisError()
          await listen()
        },
        ping: listen,
        async close() {
          const ended = client.end()
          // `end` alone waits for the server, which may be gone without a word.
          client.connection.stream.destroy()
          await ended
        },
      }
    },
  }
}
