import type {
  AbortableOperationOptions,
  CompiledQuery,
  DatabaseConnection,
  QueryResult,
} from 'kysely'
import type { ScopedConnection } from '../scoped-connection.js'
import { QueryWithSettings, type RunQuery } from '../settings.js'
import {
  TransactionWatch,
  type TransactionWatcher,
  WATCH_TRANSACTION,
} from '../transaction-watch.js'
import type { Connections, Taken } from './connections.js'
import type { LaneKey } from './turns.js'

// Apart, so that unscoped writes which wait on a lock do not hold up the look-ups of log-ins.
const UNSCOPED_READS = Symbol('unscoped reads')
const UNSCOPED_WORK = Symbol('unscoped work')

/**
 * What Kysely takes for a connection. Only a query says whose turn it needs and whether it may
 * share, so a real one is taken for the first that may not, and kept from then on.
 */
export class Lease implements DatabaseConnection {
  readonly #connections: Connections
  readonly #options: AbortableOperationOptions | undefined
  #watch: TransactionWatch | undefined
  /** If it has failed, so does each later statement: none may run as if it were a transaction's first. */
  #taking: Promise<Taken> | undefined
  #taken: Taken | undefined
  /** Kysely's next statement begins a transaction, and is to be sent with the one after it. */
  #expectsBegin = false
  #begin: string | undefined

  constructor(connections: Connections, options: AbortableOperationOptions | undefined) {
    this.#connections = connections
    this.#options = options
  }

  /** Whether a transaction of this lease has anything on a server that is still there. */
  get isConnected(): boolean {
    return this.#taken !== undefined && !this.#taken.connection.isBroken
  }

  [WATCH_TRANSACTION](watcher: TransactionWatcher): void {
    this.#watch ??= new TransactionWatch()
    this.#watch.add(watcher)
  }

  async expectBegin(): Promise<void> {
    // Without turns there is nothing to learn by waiting.
    if (!this.#connections.isFair) await this.#take(UNSCOPED_WORK)
    this.#expectsBegin = true
  }

  /** Ends a transaction that has nothing to roll back. */
  dropTransaction(): void {
    this.#begin = undefined
    this.#watch?.end('rolled back')
  }

  executeQuery<R>(
    query: CompiledQuery,
    options?: AbortableOperationOptions,
  ): Promise<QueryResult<R>> {
    if (this.#expectsBegin) {
      this.#expectsBegin = false
      this.#begin = query.sql
      return Promise.resolve({ rows: [] })
    }
    // A query that can be cancelled needs a server process of its own.
    const isFree = !this.#taking && !this.#begin && !options?.signal
    return isFree && this.#connections.mayShare(query.sql)
      ? this.#read(query)
      : this.#execute(query, options)
  }

  async *streamQuery<R>(
    query: CompiledQuery,
    chunkSize: number,
    options?: AbortableOperationOptions,
  ): AsyncIterableIterator<QueryResult<R>> {
    const taken = this.#taken ?? (await this.#take(this.#laneOf(query, UNSCOPED_WORK)))
    yield* this.#ready(taken, options).streamQuery<R>(query, chunkSize)
  }

  async cancelQuery(): Promise<void> {
    await this.#taken?.connection.cancelQuery()
  }

  async killSession(): Promise<void> {
    await this.#taken?.connection.killSession()
  }

  release(): void {
    this.#watch?.end('rolled back')
    if (this.#taken) this.#taken.release()
    else
      this.#taking?.then(
        ({ release }) => release(),
        () => {},
      )
  }

  async #read<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    const run: RunQuery = async <Row>(it: CompiledQuery) => (await this.#execute<Row>(it)).rows
    const settings = query instanceof QueryWithSettings ? query.settings(run) : undefined
    // They are a promise when the catalogue must be read first, which has taken a connection.
    if (settings instanceof Promise) await settings
    else {
      try {
        const result = await this.#connections.read<R>(
          this.#laneOf(query, UNSCOPED_READS),
          query,
          settings,
        )
        if (result) return result
      } catch (error) {
        throw located(error)
      }
    }
    return await this.#execute(query)
  }

  async #execute<R>(
    query: CompiledQuery,
    options?: AbortableOperationOptions,
  ): Promise<QueryResult<R>> {
    const unscoped =
      !this.#taken && !this.#begin && this.#connections.isPlainRead(query.sql)
        ? UNSCOPED_READS
        : UNSCOPED_WORK
    const connection = this.#ready(
      this.#taken ?? (await this.#take(this.#laneOf(query, unscoped))),
      options,
    )
    try {
      const result = await connection.executeQuery<R>(query)
      this.#watch?.succeeded(query.sql, result, connection.isOutsideTransaction)
      return result
    } catch (error) {
      this.#watch?.failed(query.sql, error, connection.isOutsideTransaction)
      throw located(error)
    }
  }

  async #take(lane: LaneKey): Promise<Taken> {
    this.#taking ??= this.#connections.take(lane, this.#options)
    this.#taken = await this.#taking
    return this.#taken
  }

  #ready({ connection }: Taken, options: AbortableOperationOptions | undefined): ScopedConnection {
    // Its caller may have given up during the wait.
    options?.signal?.throwIfAborted()
    if (this.#begin) connection.begin(this.#begin)
    this.#begin = undefined
    return connection
  }

  #laneOf(query: CompiledQuery, unscoped: LaneKey): LaneKey {
    return (
      (this.#connections.isFair && query instanceof QueryWithSettings && query.tenant) || unscoped
    )
  }
}

/** Gives the error the stack of the code that awaits the query, in place of the socket's. */
function located(error: unknown): unknown {
  if (error instanceof Error) Error.captureStackTrace(error, located)
  return error
}
