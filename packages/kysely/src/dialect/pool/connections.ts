import type { AbortableOperationOptions, CompiledQuery, PostgresDialectConfig } from 'kysely'
import type pg from 'pg'
import { type ConnectionOptions, ScopedConnection } from '../scoped-connection.js'
import type { Settings } from '../settings.js'
import { Pipelines, type Ride } from './pipelines.js'
import { Taken } from './taken.js'
import { type LaneKey, Turns } from './turns.js'

type Hooks = Pick<PostgresDialectConfig, 'onCreateConnection' | 'onReserveConnection'>

/** Hands out the connections of a `pg` pool: in turns with `fairness`, and shared among quick reads. */
export class Connections {
  readonly pool: pg.Pool
  readonly #options: ConnectionOptions
  readonly #hooks: Hooks
  readonly #known = new WeakMap<pg.PoolClient, ScopedConnection>()
  readonly #pipelines = new Pipelines()
  readonly #turns: Turns | undefined
  #leases = 0
  #onLastLease: (() => void) | undefined
  /** The idle connection that a read has last asked for, until it has it. */
  #opening: Promise<Taken> | undefined

  constructor(pool: pg.Pool, options: ConnectionOptions, hooks: Hooks) {
    this.pool = pool
    this.#options = options
    this.#hooks = hooks
    const { fairness } = options
    const { max = 10, connectionTimeoutMillis = 0 } = pool.options ?? {}
    this.#turns = fairness && new Turns(max, fairness.maxWait, connectionTimeoutMillis)
  }

  get isFair(): boolean {
    return this.#turns !== undefined
  }

  noteLease(): void {
    this.#leases++
  }

  endLease(): void {
    if (--this.#leases === 0) this.#onLastLease?.()
  }

  /** Waits for work that has begun, which may not have asked the pool for a connection yet. */
  async end(): Promise<void> {
    if (this.#leases > 0) {
      await new Promise<void>((resolve) => {
        this.#onLastLease = resolve
      })
    }
    await this.pool.end()
  }

  /** Whether the query may share a connection. A hook on each reservation may give it a state. */
  mayShare(sql: string): boolean {
    return !this.#hooks.onReserveConnection && this.#options.histories.of(sql)?.isQuickRead === true
  }

  isPlainRead(sql: string): boolean {
    return this.#options.histories.of(sql)?.isPlainRead === true
  }

  async take(lane: LaneKey, options?: AbortableOperationOptions): Promise<Taken> {
    const turn = this.#turns?.begin(lane)
    if (turn) await turn
    const since = this.#turns ? performance.now() : 0
    let client: pg.PoolClient | undefined
    try {
      client = await this.pool.connect()
      const connection = this.#known.get(client) ?? (await this.#open(client, options))
      if (this.#hooks.onReserveConnection)
        await this.#hooks.onReserveConnection(connection, options)
      return new Taken(connection, lane, this.#turns, since)
    } catch (error) {
      client?.release(true)
      this.#turns?.end(lane, since)
      throw error
    }
  }

  /** For a query that `mayShare`. It goes behind others only if it would have to wait for a connection. */
  read<Row>(lane: LaneKey, query: CompiledQuery, settings: Settings | undefined): Ride<Row> {
    const { idleCount, totalCount, waitingCount, options } = this.pool
    // A stand-in for a pool may have no counts, and then never seems short.
    const spare = options?.max - totalCount + idleCount - waitingCount
    const waiting = Math.max(-spare, 0) + (this.#turns?.waiting ?? 0)
    const isShort = spare <= 0 || this.#turns?.isOpenTo(lane) === false
    const read = { query, settings, lane: this.#turns && lane }
    const joined = this.#pipelines.join<Row>(
      read,
      isShort,
      waiting,
      this.#turns?.holdsAny(lane) ?? false,
    )
    if (joined) return joined
    // In a burst, the first reads have been promised a connection and do not have it yet.
    if (isShort && this.#opening) {
      const again = (): Ride<Row> => this.read(lane, query, settings)
      return this.#opening.then(again, again)
    }
    const taking = this.take(lane)
    if (!isShort && idleCount > waitingCount) this.#opening = taking
    const settled = (): void => {
      if (this.#opening === taking) this.#opening = undefined
    }
    return taking.then(
      (taken) => {
        settled()
        return this.#pipelines.open<Row>(taken, read)
      },
      (error) => {
        settled()
        throw error
      },
    )
  }

  async #open(
    client: pg.PoolClient,
    options: AbortableOperationOptions | undefined,
  ): Promise<ScopedConnection> {
    const connection = new ScopedConnection(client, this.#options)
    this.#known.set(client, connection)
    await connection.open()
    await this.#hooks.onCreateConnection?.(connection, options)
    return connection
  }
}
