import {
  type AbortableOperationOptions,
  CompiledQuery,
  type DatabaseConnection,
  type QueryResult,
} from 'kysely'
import { TransactionEndedError } from '../../errors.js'
import type { ScopedConnection } from '../scoped-connection.js'
import { QueryWithSettings, type RunQuery } from '../settings.js'
import {
  TransactionWatch,
  type TransactionWatcher,
  WATCH_TRANSACTION,
} from '../transaction-watch.js'
import type { Connections } from './connections.js'
import type { Taken } from './taken.js'
import type { LaneKey } from './turns.js'

// Apart, so that unscoped writes which wait on a lock do not hold up the look-ups of log-ins.
const UNSCOPED_READS = Symbol('unscoped reads')
const UNSCOPED_WORK = Symbol('unscoped work')

const ROLLBACK = CompiledQuery.raw('rollback')
const SAVEPOINT = /^savepoint ("[^"]+"|\w+)$/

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
  /** Kysely's next statement begins a transaction. */
  #expectsBegin = false
  /** A `begin`, and the savepoints right after it, which wait for a statement that has a tenant. */
  #held: CompiledQuery[] | undefined
  /** Older Kyselys roll back and release while a statement is still running, so order is kept here. */
  #unfinished = 0
  #latest: Promise<unknown> | undefined
  #isRollingBack = false
  #isReleased = false

  constructor(connections: Connections, options: AbortableOperationOptions | undefined) {
    this.#connections = connections
    this.#options = options
    connections.noteLease()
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

  /** Statements that come meanwhile are the transaction's, and must not run after it. */
  async rollBack(): Promise<void> {
    this.#isRollingBack = true
    try {
      if (this.#unfinished > 0) await this.#latest?.catch(() => {})
      // Postgres rolls back a lost connection itself, and the caller needs the error that came first.
      if (this.#taken && !this.#taken.connection.isBroken) await this.executeQuery(ROLLBACK)
      this.#held = undefined
      this.#watch?.end('rolled back')
    } finally {
      this.#isRollingBack = false
    }
  }

  executeQuery<R>(
    query: CompiledQuery,
    options?: AbortableOperationOptions,
  ): Promise<QueryResult<R>> {
    if (this.#isReleased || (this.#isRollingBack && query !== ROLLBACK))
      return Promise.reject(new TransactionEndedError())
    if (
      this.#expectsBegin ||
      (this.#held && !this.#taking && !this.#watch && SAVEPOINT.test(query.sql))
    ) {
      this.#expectsBegin = false
      this.#held = [...(this.#held ?? []), query]
      return Promise.resolve({ rows: [] })
    }
    const run = (): Promise<QueryResult<R>> => this.#run(query, options)
    const result = this.#unfinished++ > 0 && this.#latest ? this.#latest.then(run, run) : run()
    this.#latest = result
    return result
  }

  async *streamQuery<R>(
    query: CompiledQuery,
    chunkSize: number,
    options?: AbortableOperationOptions,
  ): AsyncIterableIterator<QueryResult<R>> {
    if (this.#unfinished > 0) await this.#latest?.catch(() => {})
    const connection = this.#isReleased
      ? undefined
      : await this.#ready(query, UNSCOPED_WORK, options)
    if (!connection || this.#isReleased) throw new TransactionEndedError()
    yield* connection.streamQuery<R>(query, chunkSize)
  }

  async cancelQuery(): Promise<void> {
    await this.#taken?.connection.cancelQuery()
  }

  async killSession(): Promise<void> {
    await this.#taken?.connection.killSession()
  }

  release(): void {
    if (this.#isReleased) return
    this.#isReleased = true
    const giveBack = (): void => {
      this.#watch?.end('rolled back')
      if (this.#taken) this.#taken.release()
      else
        this.#taking?.then(
          (taken) => taken.release(),
          () => {},
        )
      this.#connections.endLease()
    }
    if (this.#unfinished > 0) this.#latest?.then(giveBack, giveBack)
    else giveBack()
  }

  async #run<R>(
    query: CompiledQuery,
    options: AbortableOperationOptions | undefined,
  ): Promise<QueryResult<R>> {
    try {
      // A query that can be cancelled needs a server process of its own.
      const isFree = !this.#taking && !this.#held && !options?.signal
      const shared =
        isFree && this.#connections.mayShare(query.sql) && (await this.#share<R>(query))
      return shared || (await this.#execute<R>(query, options))
    } catch (error) {
      // It gets the stack of the code that awaits the query, in place of the socket's.
      if (error instanceof Error) Error.captureStackTrace(error)
      throw error
    } finally {
      this.#unfinished--
    }
  }

  /** Resolves to nothing if the query must run alone after all. */
  #share<R>(query: CompiledQuery): Promise<QueryResult<R> | undefined> {
    const run: RunQuery = async <Row>(it: CompiledQuery) => (await this.#execute<Row>(it)).rows
    const settings = query instanceof QueryWithSettings ? query.settings(run) : undefined
    // They are a promise when the catalogue must be read first, which takes a connection.
    if (settings instanceof Promise) return settings.then(() => undefined)
    return this.#connections.read<R>(this.#laneOf(query, UNSCOPED_READS), query, settings)
  }

  async #execute<R>(
    query: CompiledQuery,
    options?: AbortableOperationOptions,
  ): Promise<QueryResult<R>> {
    const isRead = !this.#taken && !this.#held && this.#connections.isPlainRead(query.sql)
    const connection = await this.#ready(query, isRead ? UNSCOPED_READS : UNSCOPED_WORK, options)
    try {
      const result = await connection.executeQuery<R>(query)
      this.#watch?.succeeded(query.sql, result, connection.isOutsideTransaction)
      return result
    } catch (error) {
      this.#watch?.failed(query.sql, error, connection.isOutsideTransaction)
      throw error
    }
  }

  /** Takes a connection if there is none, and gives it what was held back. */
  async #ready(
    query: CompiledQuery,
    unscoped: LaneKey,
    options: AbortableOperationOptions | undefined,
  ): Promise<ScopedConnection> {
    const { connection } = this.#taken ?? (await this.#take(this.#laneOf(query, unscoped)))
    // Its caller may have given up during the wait.
    options?.signal?.throwIfAborted()
    if (!this.#held) return connection
    const [begin, ...savepoints] = this.#held
    this.#held = undefined
    if (begin) connection.begin(begin.sql)
    for (const savepoint of savepoints) await connection.executeQuery(savepoint)
    return connection
  }

  async #take(lane: LaneKey): Promise<Taken> {
    this.#taking ??= this.#connections.take(lane, this.#options)
    this.#taken = await this.#taking
    return this.#taken
  }

  #laneOf(query: CompiledQuery, unscoped: LaneKey): LaneKey {
    return (
      (this.#connections.isFair && query instanceof QueryWithSettings && query.tenant) || unscoped
    )
  }
}
