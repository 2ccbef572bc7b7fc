// All that relies on the internals of `pg` is in this folder.
import pg from 'pg'
import { DatabaseOptionError } from '../../errors.js'

export interface Protocol extends NodeJS.EventEmitter {
  readonly stream: {
    readonly writable: boolean
    write(bytes: Buffer): unknown
    cork?(): void
    uncork?(): void
  }
}

export interface WireResult {
  readonly command?: string | undefined
  readonly rowCount?: number | null
  readonly rows?: unknown[]
}

export type Callback = (error: Error | null, result?: WireResult) => void

/** What a client queues: one of its own queries, a cursor, or a batch of ours. */
export interface Queued {
  readonly text?: unknown
  callback?: Callback | undefined
  submit(protocol: Protocol): unknown
}

interface Internals {
  readonly connection?: Protocol
  readonly _queryQueue?: Queued[]
  /** The queue's name in older clients, and in those derived from them. */
  readonly queryQueue?: Queued[]
}

const { utils } = pg as unknown as { utils: { prepareValue(value: unknown): unknown } }

export function encode(values: readonly unknown[]): unknown[] {
  return values.map((value) => (typeof value === 'string' ? value : utils.prepareValue(value)))
}

export function internalsOf(client: object): { protocol: Protocol; queue: Queued[] } {
  const internals: Internals = client
  const queue = internals._queryQueue ?? internals.queryQueue
  if (!internals.connection || !queue) throw unsupportedClient()
  return { protocol: internals.connection, queue }
}

/** Refuses a pool of `pg.native` before it has made a connection. */
export function checkPool(pool: object): void {
  const { Client }: { Client?: { prototype?: object } } = pool
  if (Client?.prototype && '_hasActiveQuery' in Client.prototype) throw unsupportedClient()
}

function unsupportedClient(): Error {
  return new DatabaseOptionError(
    "ScopedPostgresDialect speaks Postgres's protocol through pg's JavaScript client, and cannot use pg.native or another driver. Give it new pg.Pool(…), with NODE_PG_FORCE_NATIVE unset, or use Kysely's PostgresDialect without rowLevelSecurity.",
  )
}
