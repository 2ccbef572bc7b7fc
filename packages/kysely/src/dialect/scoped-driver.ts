import {
  type AbortableOperationOptions,
  CompiledQuery,
  type DatabaseConnection,
  type PostgresDialectConfig,
  PostgresDriver,
} from 'kysely'
import pg from 'pg'
import { type ConnectionOptions, ScopedConnection } from './scoped-connection.js'
import { StatementHistories } from './statement-history.js'

/** Kysely's own driver starts and commits transactions; the connections are ours. */
export class ScopedDriver extends PostgresDriver {
  readonly #config: PostgresDialectConfig
  readonly #options: ConnectionOptions
  readonly #connections = new WeakMap<pg.PoolClient, ScopedConnection>()
  #pool: pg.Pool | undefined

  constructor(
    config: PostgresDialectConfig,
    options: Pick<ConnectionOptions, 'cacheSize' | 'setLocal'>,
  ) {
    super(config)
    this.#config = config
    this.#options = {
      ...options,
      histories: new StatementHistories(),
      cursor: config.cursor,
      control: this.#control.bind(this),
    }
  }

  override async init(options?: AbortableOperationOptions): Promise<void> {
    const { pool } = this.#config
    this.#pool = (typeof pool === 'function' ? await pool(options) : pool) as pg.Pool
    // The pool drops an idle connection that fails, but ends the process unless someone listens.
    this.#pool.on('error', () => {})
  }

  override async acquireConnection(
    options?: AbortableOperationOptions,
  ): Promise<DatabaseConnection> {
    const client = await this.#livePool().connect()
    const known = this.#connections.get(client)
    try {
      const connection = known ?? new ScopedConnection(client, this.#options)
      if (!known) {
        this.#connections.set(client, connection)
        await connection.open()
        await this.#config.onCreateConnection?.(connection, options)
      }
      if (this.#config.onReserveConnection) {
        await this.#config.onReserveConnection(connection, options)
      }
      return connection
    } catch (error) {
      client.release(true)
      throw error
    }
  }

  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    // Postgres rolls back a lost connection itself, and the caller needs the error that came first.
    if (connection instanceof ScopedConnection && connection.isBroken) return
    await connection.executeQuery(CompiledQuery.raw('rollback'))
  }

  override async releaseConnection(connection: DatabaseConnection): Promise<void> {
    if (connection instanceof ScopedConnection) connection.release()
  }

  override async destroy(): Promise<void> {
    const pool = this.#pool
    this.#pool = undefined
    await pool?.end()
  }

  #livePool(): pg.Pool {
    if (!this.#pool) throw new Error('driver has already been destroyed')
    return this.#pool
  }

  /** Outside the pool, which may be full of the very queries that are to be cancelled. */
  async #control(sql: string, stillWanted: () => boolean): Promise<void> {
    const { options } = this.#livePool()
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
