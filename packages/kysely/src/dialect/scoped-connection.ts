import {
  type CompiledQuery,
  type DatabaseConnection,
  type PostgresDialectConfig,
  QueryNode,
  type QueryResult,
} from 'kysely'
import type pg from 'pg'
import { DatabaseOptionError } from '../errors.js'
import { checkParameterCount } from './parameter-limit.js'
import { Session } from './session.js'
import { QueryWithSettings, type RunQuery, type Settings } from './settings.js'
import type { StatementHistories } from './statement-history.js'
import { TransactionSettings } from './transaction-settings.js'
import {
  TransactionWatch,
  type TransactionWatcher,
  WATCH_TRANSACTION,
} from './transaction-watch.js'
import type { WireResult } from './wire/protocol.js'

export interface ConnectionOptions {
  readonly cacheSize: number
  readonly histories: StatementHistories
  readonly setLocal: boolean
  readonly cursor: PostgresDialectConfig['cursor']
  /** Runs a statement on a connection of its own. */
  readonly control: (sql: string, stillWanted: () => boolean) => Promise<void>
}

const WRITES = ['INSERT', 'UPDATE', 'DELETE', 'MERGE']

/** Runs each query under its own settings, or under none. */
export class ScopedConnection implements DatabaseConnection {
  readonly #client: pg.PoolClient
  readonly #session: Session
  readonly #options: ConnectionOptions
  readonly #watch = new TransactionWatch()
  /** Present once a query of this transaction has had settings. */
  #transaction: TransactionSettings | undefined
  #running: CompiledQuery | undefined

  constructor(client: pg.PoolClient, options: ConnectionOptions) {
    this.#client = client
    this.#session = new Session(client, options.cacheSize, options.histories)
    this.#options = options
  }

  get isBroken(): boolean {
    return this.#session.wire.broken
  }

  open(): Promise<void> {
    return this.#session.detectPooler()
  }

  [WATCH_TRANSACTION](watcher: TransactionWatcher): void {
    this.#watch.add(watcher)
  }

  async executeQuery<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    this.#running = query
    try {
      const pending = this.#settingsFor(query)
      const settings = pending instanceof Promise ? await pending : pending
      const result = await (settings ? this.#runUnder(settings, query) : this.#runBare(query))
      this.#watch.succeeded(query.sql, result, this.#isOutsideTransaction)
      return toQueryResult(result)
    } catch (error) {
      this.#watch.failed(query.sql, error, this.#isOutsideTransaction)
      throw this.#failure(query, error)
    } finally {
      this.#running = undefined
    }
  }

  async *streamQuery<R>(
    query: CompiledQuery,
    chunkSize: number,
  ): AsyncIterableIterator<QueryResult<R>> {
    const Cursor = this.#options.cursor
    if (!Cursor) {
      throw new DatabaseOptionError(
        "Streaming needs a cursor: new ScopedPostgresDialect({ pool, cursor: Cursor }), with Cursor from 'pg-cursor'.",
      )
    }
    checkParameterCount(query.parameters)
    const settings = await this.#settingsFor(query)
    const { wire } = this.#session
    let ownTransaction = settings !== undefined && wire.status === 'I'
    this.#running = query
    try {
      await (settings ? this.#setLocal(settings) : this.#transaction?.leave(query.sql))
      const cursor = new Cursor<R>(query.sql, [...query.parameters])
      for await (const rows of wire.read(cursor, chunkSize)) yield { rows }
    } catch (error) {
      if (ownTransaction) await this.#rollBack()
      ownTransaction = false
      throw this.#failure(query, error)
    } finally {
      this.#running = undefined
      if (ownTransaction) await this.#session.simple('commit')
    }
  }

  cancelQuery(): Promise<void> {
    return this.#signal('pg_cancel_backend')
  }

  killSession(): Promise<void> {
    return this.#signal('pg_terminate_backend')
  }

  /** A connection left inside a transaction may hold settings, so it is closed, not reused. */
  release(): void {
    const { broken, status } = this.#session.wire
    this.#watch.end('rolled back')
    this.#client.release(broken || status !== 'I')
  }

  get #isOutsideTransaction(): boolean {
    return this.#session.wire.status === 'I' || this.isBroken
  }

  #settingsFor(query: CompiledQuery): Settings | Promise<Settings> | undefined {
    if (this.#session.wire.status === 'I') this.#transaction = undefined
    return query instanceof QueryWithSettings ? query.settings(this.#bareRows) : undefined
  }

  readonly #bareRows: RunQuery = async <R>(query: CompiledQuery) =>
    toQueryResult<R>(await this.#runBare(query)).rows

  #failure(query: CompiledQuery, error: unknown): unknown {
    this.#transaction?.doubt()
    return query instanceof QueryWithSettings ? query.explain(error) : error
  }

  #runUnder(settings: Settings, query: CompiledQuery): Promise<WireResult> {
    // Postgres refuses a procedure's commit only inside a transaction that was begun by name.
    const mayCommit = query instanceof QueryWithSettings && query.mayCommit
    if (this.#options.setLocal || mayCommit) return this.#runBySetLocal(settings, query)
    if (this.#session.wire.status === 'I') return this.#session.run(query, settings.command)
    return this.#enter(settings).then((isDue) =>
      this.#session.run(query, isDue ? settings.command : undefined),
    )
  }

  async #runBySetLocal(settings: Settings, query: CompiledQuery): Promise<WireResult> {
    const ownTransaction = this.#session.wire.status === 'I'
    try {
      await this.#setLocal(settings)
      const result = await this.#session.run(query)
      if (ownTransaction) await this.#session.simple('commit')
      return result
    } catch (error) {
      if (ownTransaction) await this.#rollBack()
      throw error
    }
  }

  async #runBare(query: CompiledQuery): Promise<WireResult> {
    if (this.#transaction) await this.#transaction.leave(query.sql)
    // As in `pg`, raw text without parameters may hold several statements.
    const isSimple = query.parameters.length === 0 && !QueryNode.is(query.query)
    return await (isSimple ? this.#session.simple(query.sql) : this.#session.run(query))
  }

  async #setLocal(settings: Settings): Promise<void> {
    if (this.#session.wire.status === 'I') await this.#session.simple(`begin; ${settings.setLocal}`)
    else if (await this.#enter(settings)) await this.#session.simple(settings.setLocal)
  }

  #enter(settings: Settings): Promise<boolean> {
    this.#transaction ??= new TransactionSettings(this.#session, settings)
    return this.#transaction.enter(settings)
  }

  /** Never throws: if it fails, `release` closes the connection. */
  async #rollBack(): Promise<void> {
    const { wire } = this.#session
    if (!wire.broken && wire.status !== 'I') await wire.simple('rollback')
  }

  async #signal(signal: string): Promise<void> {
    const query = this.#running
    // A pooler's process id names no server process, or someone else's.
    if (!query || this.#session.isBehindPooler) return
    const sql = `select ${signal}(${this.#session.wire.processId})`
    await this.#options.control(sql, () => this.#running === query)
  }
}

function toQueryResult<R>({ command = '', rowCount, rows = [] }: WireResult): QueryResult<R> {
  // Kysely reads this tag to learn that a commit was turned into a rollback.
  if (command === 'COMMIT' || command === 'ROLLBACK') return { rows: [{ command } as R] }
  const numAffectedRows = WRITES.includes(command) ? BigInt(rowCount ?? 0) : undefined
  return { numAffectedRows, rows: rows as R[] }
}
