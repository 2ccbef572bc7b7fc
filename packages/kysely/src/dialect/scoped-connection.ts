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
import { toQueryResult } from './query-result.js'
import { Session, type SessionOptions } from './session.js'
import { QueryWithSettings, type RunQuery, type Settings } from './settings.js'
import { TransactionSettings } from './transaction-settings.js'
import type { WireResult } from './wire/protocol.js'

export interface ConnectionOptions extends SessionOptions {
  readonly setLocal: boolean
  readonly cursor: PostgresDialectConfig['cursor']
  /** Runs a statement on a connection of its own. */
  readonly control: (sql: string, stillWanted: () => boolean) => Promise<void>
}

/** Runs each query under its own settings, or under none. */
export class ScopedConnection implements DatabaseConnection {
  readonly #client: pg.PoolClient
  readonly #session: Session
  readonly #options: ConnectionOptions
  /** Present once a query of this transaction has had settings. */
  #transaction: TransactionSettings | undefined
  #running: CompiledQuery | undefined

  constructor(client: pg.PoolClient, options: ConnectionOptions) {
    this.#client = client
    this.#session = new Session(client, options)
    this.#options = options
  }

  get isBroken(): boolean {
    return this.#session.wire.broken
  }

  get isOutsideTransaction(): boolean {
    return this.#session.status === 'I' || this.isBroken
  }

  /** Whether another `read` may be sent while it runs one. A pooler may hand the two to different servers. */
  get takesMore(): boolean {
    const { wire, server } = this.#session
    return wire.takesMore && !server.isBehindPooler && !this.#usesSetLocal
  }

  open(): Promise<void> {
    return this.#session.open()
  }

  /** The statement is sent with the next one. */
  begin(sql: string): void {
    this.#transaction = undefined
    this.#session.begin(sql)
  }

  /** Has the next reads sent in one write. */
  gather(): void {
    this.#session.wire.gather()
  }

  /** Runs a plain read outside a transaction, under settings that are already known. */
  async read<R>(query: CompiledQuery, settings: Settings | undefined): Promise<QueryResult<R>> {
    this.#transaction = undefined
    try {
      return toQueryResult(
        await (settings ? this.#runUnder(settings, query) : this.#session.run(query)),
      )
    } catch (error) {
      throw this.#failure(query, error)
    }
  }

  async executeQuery<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    this.#running = query
    try {
      const pending = this.#settingsFor(query)
      const settings = pending instanceof Promise ? await pending : pending
      const result = await (settings ? this.#runUnder(settings, query) : this.#runBare(query))
      return toQueryResult(result)
    } catch (error) {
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
    let ownTransaction = settings !== undefined && this.#session.status === 'I'
    this.#running = query
    try {
      await (settings ? this.#setLocal(settings) : this.#transaction?.leave(query.sql))
      await this.#session.flush()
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

  /**
   * A connection left inside a transaction may hold settings, so it is closed, not reused. One
   * whose query is being cancelled keeps its place in the pool until then.
   */
  release(done: () => void): void {
    const { broken, status, cancelling } = this.#session.wire
    const giveBack = (): void => {
      this.#client.release(broken || status !== 'I')
      done()
    }
    this.#session.begin(undefined)
    if (cancelling) void cancelling.then(giveBack)
    else giveBack()
  }

  get #usesSetLocal(): boolean {
    return this.#options.setLocal || this.#session.server.isCitus
  }

  #settingsFor(query: CompiledQuery): Settings | Promise<Settings> | undefined {
    if (this.#session.status === 'I') this.#transaction = undefined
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
    if (this.#usesSetLocal || mayCommit) return this.#runBySetLocal(settings, query)
    if (this.#session.status === 'I') return this.#session.run(query, settings.command)
    return this.#enter(settings).then((isDue) =>
      this.#session.run(query, isDue ? settings.command : undefined),
    )
  }

  async #runBySetLocal(settings: Settings, query: CompiledQuery): Promise<WireResult> {
    const ownTransaction = this.#session.status === 'I'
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
    const begins = this.#session.status === 'I'
    if (begins || (await this.#enter(settings))) await this.#session.setLocal(settings, begins)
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
    if (!query || this.#session.server.isBehindPooler) return
    const sql = `select ${signal}(${this.#session.wire.processId})`
    await this.#options.control(sql, () => this.#running === query)
  }
}
