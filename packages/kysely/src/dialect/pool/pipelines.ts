import type { CompiledQuery, QueryResult } from 'kysely'
import type { ScopedConnection } from '../scoped-connection.js'
import type { Settings } from '../settings.js'
import { QUICK_MS } from '../statement-history.js'

/** A read's result, or nothing if it must run again on a connection of its own. */
export type Ride<Row> = Promise<QueryResult<Row> | undefined>

type Rider = (result: undefined) => void

interface Pipeline {
  readonly connection: ScopedConnection
  readonly release: () => void
  readonly openedAt: number
  /** In the order in which they were sent. */
  readonly riders: Rider[]
  movedAt: number
  isShared: boolean
  /** The first rider when the watch last looked. */
  seen?: Rider | undefined
}

const MOST_RIDERS = 32
/** A connection goes back to the pool at least this often, where its lifetime is checked. */
const OPEN_MS = 1000
/** While others wait for a connection, a pipeline takes riders only for this long. */
const OPEN_IN_NEED_MS = 5
const WATCH_MS = 50

/**
 * The connections that are running quick, plain reads, and so can take more. Each read has its own
 * settings and Sync, and so its own transaction and outcome.
 */
export class Pipelines {
  /** Oldest first. */
  readonly #open: Pipeline[] = []
  #watch: NodeJS.Timeout | undefined

  /** Runs a read on a connection that was taken for it. `release` is called when all have ended. */
  open<Row>(
    connection: ScopedConnection,
    release: () => void,
    query: CompiledQuery,
    settings: Settings | undefined,
  ): Ride<Row> {
    const now = performance.now()
    const pipeline = {
      connection,
      release,
      openedAt: now,
      riders: [],
      movedAt: now,
      isShared: false,
    }
    this.#open.push(pipeline)
    return this.#ride(pipeline, query, settings)
  }

  /** Sends a read behind others, if any has room. One pipeline is left to drain for each of `waiting`. */
  join<Row>(
    query: CompiledQuery,
    settings: Settings | undefined,
    waiting: number,
  ): Ride<Row> | undefined {
    const now = performance.now()
    let best: Pipeline | undefined
    for (let index = 0; index < this.#open.length; index++) {
      const pipeline = this.#open[index] as Pipeline
      const { connection, openedAt, movedAt, riders } = pipeline
      if (now - openedAt > (index < waiting ? OPEN_IN_NEED_MS : OPEN_MS)) continue
      if (now - movedAt > QUICK_MS || !connection.takesMore) continue
      if (riders.length < (best?.riders.length ?? MOST_RIDERS)) best = pipeline
    }
    if (!best) return undefined
    this.#watch ??= setInterval(() => this.#rescue(), WATCH_MS).unref()
    best.isShared = true
    best.connection.gather()
    return this.#ride(best, query, settings)
  }

  #ride<Row>(pipeline: Pipeline, query: CompiledQuery, settings: Settings | undefined): Ride<Row> {
    const { connection, riders } = pipeline
    return new Promise((resolve, reject) => {
      const hasJoined = riders.push(resolve) > 1
      connection.read<Row>(query, settings).then(
        (result) => {
          resolve(result)
          this.#leave(pipeline, resolve)
        },
        (error) => {
          // What ended the connection may have been another's query.
          if (hasJoined && connection.isBroken) resolve(undefined)
          else reject(error)
          this.#leave(pipeline, resolve)
        },
      )
    })
  }

  #leave(pipeline: Pipeline, rider: Rider): void {
    const { riders } = pipeline
    riders.splice(riders.indexOf(rider), 1)
    pipeline.movedAt = performance.now()
    if (riders.length > 0) return
    // Callers that have just been answered often have a next query.
    if (pipeline.isShared) process.nextTick(() => this.#closeIfEmpty(pipeline))
    else this.#closeIfEmpty(pipeline)
  }

  #closeIfEmpty(pipeline: Pipeline): void {
    const index = this.#open.indexOf(pipeline)
    if (index === -1 || pipeline.riders.length > 0) return
    this.#open.splice(index, 1)
    pipeline.release()
  }

  /**
   * A read that has always been quick can still meet a lock or a large tenant. Those behind it then
   * run elsewhere. It takes two looks, so that a pause of this process is not taken for the server's.
   */
  #rescue(): void {
    for (const pipeline of this.#open) {
      const [first, ...behind] = pipeline.riders
      if (first === pipeline.seen) for (const rider of behind) rider(undefined)
      pipeline.seen = first
    }
    if (this.#open.length > 0) return
    clearInterval(this.#watch)
    this.#watch = undefined
  }
}
