import {
  type DialectAdapter,
  type Driver,
  PostgresAdapter,
  PostgresDialect,
  type PostgresDialectConfig,
} from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import { type Fairness, type FairnessOptions, readFairness } from './fairness.js'
import { ScopedDriver } from './scoped-driver.js'
import { checkPool } from './wire/protocol.js'

export interface ScopedPostgresDialectConfig extends PostgresDialectConfig {
  /**
   * How many prepared statements each connection keeps: 200 by default. `false` prepares none,
   * as PgBouncer before 1.21 requires.
   */
  preparedStatements?: number | false | undefined
  /**
   * Sends the scope with `SET LOCAL`, as is done anyway where Citus is installed. It costs two more
   * round trips for a query outside a transaction.
   */
  setLocal?: boolean | undefined
  /**
   * Has scopes take turns when connections are short, and limits how long a statement, a wait for
   * a lock and an idle transaction may last.
   */
  fairness?: boolean | FairnessOptions | undefined
}

/** By which `@fastify-scopes/resources`, which does not import this package, asks the adapter. */
const SHARES_CONNECTIONS: unique symbol = Symbol.for('fastify-scopes.sharesConnections')

/** How a Kysely instance shows that it runs on this dialect. */
export class ScopedAdapter extends PostgresAdapter {
  /** Whether a connection is the same whoever asks for it, so that one query may serve several callers. */
  readonly [SHARES_CONNECTIONS]: boolean

  constructor(sharesConnections: boolean) {
    super()
    this[SHARES_CONNECTIONS] = sharesConnections
  }
}

const OPTIONS = [
  ...['pool', 'cursor', 'controlClient', 'onCreateConnection', 'onReserveConnection'],
  ...['preparedStatements', 'setLocal', 'fairness'],
]

/**
 * Kysely's Postgres dialect with prepared statements, and with row-level security at no extra
 * round trip.
 *
 * @example
 * new Kysely<Database>({ dialect: new ScopedPostgresDialect({ pool: new pg.Pool() }) })
 */
export class ScopedPostgresDialect extends PostgresDialect {
  readonly #config: ScopedPostgresDialectConfig
  readonly #fairness: Fairness | undefined

  constructor(config: ScopedPostgresDialectConfig) {
    super(config)
    checkConfig(config)
    this.#config = { ...config }
    this.#fairness = readFairness(config.fairness)
  }

  override createDriver(): Driver {
    const { preparedStatements = 200, setLocal = false } = this.#config
    return new ScopedDriver(this.#config, {
      cacheSize: preparedStatements || 0,
      setLocal,
      fairness: this.#fairness,
    })
  }

  override createAdapter(): DialectAdapter {
    return new ScopedAdapter(!this.#config.onReserveConnection)
  }
}

function checkConfig(config: ScopedPostgresDialectConfig): void {
  if (!config?.pool) {
    throw new DatabaseOptionError('ScopedPostgresDialect needs a pool: { pool: new pg.Pool(…) }.')
  }
  checkPool(config.pool)
  const unknown = Object.keys(config).find((name) => !OPTIONS.includes(name))
  if (unknown !== undefined) {
    throw new DatabaseOptionError(
      `ScopedPostgresDialect has no option "${unknown}". Its options are ${OPTIONS.join(', ')}.`,
    )
  }
  const { preparedStatements: size = false, setLocal = false } = config
  if (size !== false && !(Number.isInteger(size) && size >= 0)) {
    throw new DatabaseOptionError('The preparedStatements option must be false or a whole number.')
  }
  if (typeof setLocal !== 'boolean') {
    throw new DatabaseOptionError('The setLocal option must be true or false.')
  }
}
