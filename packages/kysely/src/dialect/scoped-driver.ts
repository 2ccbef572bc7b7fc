import {
  type AbortableOperationOptions,
  type DatabaseConnection,
  type PostgresDialectConfig,
  PostgresDriver,
  type TransactionSettings,
} from 'kysely'
import pg from 'pg'
import { Connections } from './pool/connections.js'
import { Lease } from './pool/lease.js'
import type { ConnectionOptions } from './scoped-connection.js'
import { StatementHistories } from './statement-history.js'

type DriverOptions = Pick<ConnectionOptions, 'cacheSize' | 'setLocal' | 'fairness'>

/** Kysely's own driver starts and commits transactions; the connections are ours. */
export class ScopedDriver extends PostgresDriver {
  readonly #config: PostgresDialectConfig
  readonly #options: DriverOptions
  #connections: Connections | undefined

  constructor(config: PostgresDialectConfig, options: DriverOptions) {
    super(config)
    this.#config = config
    this.#options = options
  }

  override async init(options?: AbortableOperationOptions): Promise<void> {
    const { pool: given, cursor } = this.#config
    const pool = (typeof given === 'function' ? await given(options) : given) as pg.Pool
    // The pool drops an idle connection that fails, but ends the process unless someone listens.
    pool.on('error', () => {})
    const connectionOptions = {
      ...this.#options,
      histories: new StatementHistories(),
      stream: pool.options?.stream,
      cursor,
      control: this.#control.bind(this),
    }
    this.#connections = new Connections(pool, connectionOptions, this.#config)
  }

  override async acquireConnection(
    options?: AbortableOperationOptions,
  ): Promise<DatabaseConnection> {
    return new Lease(this.#live(), options)
  }

  override async beginTransaction(
    connection: DatabaseConnection,
    settings: TransactionSettings,
  ): Promise<void> {
    if (connection instanceof Lease) await connection.expectBegin()
    // Still through `executeQuery`, where Kysely logs it.
    await super.beginTransaction(connection, settings)
  }

  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    if (connection instanceof Lease) await connection.rollBack()
  }

  override async releaseConnection(connection: DatabaseConnection): Promise<void> {
    if (connection instanceof Lease) connection.release()
  }

  override async destroy(): Promise<void> {
    await this.#connections?.end()
    this.#connections = undefined
  }

  #live(): Connections {
    if (!this.#connections) throw new Error('driver has already been destroyed')
    return this.#connections
  }

  /** Outside the pool, which may be full of the very queries that are to be cancelled. */
  async #control(sql: string, stillWanted: () => boolean): Promise<void> {
    const { options } = this.#live().pool
    const Client = this.#config.controlClient ?? pg.Client
    // The pool hides its password from spreading.
    const client = new Client({ ...options, password: options.password }) as pg.Client
    client.on('error', () => {})
    try {
      await client.connect()
      if (stillWanted()) await client.query(sql)
    } finally {
      await client.end()
    }
  }
}
