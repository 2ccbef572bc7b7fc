import type { CompiledQuery, QueryResult } from 'kysely'
import type { Settings } from '../settings.js'
import { QUICK_MS } from '../statement-history.js'
import type { Taken } from './taken.js'
import type { LaneKey } from './turns.js'

/** A read's result, or nothing if it must run again on a connection of its own. */
export type Ride<Row> = Promise<QueryResult<Row> | undefined>

export interface Read {
  readonly query: CompiledQuery
  readonly settings: Settings | undefined
  /** Given where lanes take turns. */
  readonly lane: LaneKey | undefined
}

interface Rider {
  readonly lane: LaneKey | undefined
  readonly resolve: (result: undefined) => void
}

interface Pipeline {
  readonly taken: Taken
  readonly openedAt: number
  /** In the order in which they were sent. */
  readonly riders: Rider[]
  movedAt: number
  isShared: boolean
  /** Those whose reads it has carried. */
  lanes?: Set<LaneKey>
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

  /** Runs a read on a connection that was taken for it, which is released when all have ended. */
  open<Row>(taken: Taken, read: Read): Ride<Row> {
    const now = performance.now()
    const pipeline = {
      taken,
      openedAt: now,
      riders: [],
      movedAt: now,
      isShared: false,
    }
    this.#open.push(pipeline)
    return this.#ride(pipeline, read)
  }

  /**
   * Sends a read behind others, if any has room. One pipeline is left to drain for each of `waiting`.
   * A lane's read may turn out slow, so a lane is a guest on one pipeline at most, and on none if it
   * `holds` connections of its own.
   */
  join<Row>(read: Read, waiting: number, holds: boolean): Ride<Row> | undefined {
    const { lane } = read
    const isBound =
      lane !== undefined && (holds || this.#open.some(({ lanes }) => lanes?.has(lane)))
    const now = performance.now()
    let best: Pipeline | undefined
    for (let index = 0; index < this.#open.length; index++) {
      const pipeline = this.#open[index] as Pipeline
      const { taken, openedAt, movedAt, riders } = pipeline
      if (now - openedAt > (index < waiting ? OPEN_IN_NEED_MS : OPEN_MS)) continue
      if (isBound && !pipeline.lanes?.has(lane)) continue
      if (now - movedAt > QUICK_MS || !taken.connection.takesMore) continue
      if (riders.length < (best?.riders.length ?? MOST_RIDERS)) best = pipeline
    }
    if (!best) return undefined
    this.#watch ??= setInterval(() => this.#rescue(), WATCH_MS).unref()
    best.isShared = true
    best.taken.connection.gather()
    return this.#ride(best, read)
  }

  #ride<Row>(pipeline: Pipeline, { query, settings, lane }: Read): Ride<Row> {
    const { riders } = pipeline
    const { connection } = pipeline.taken
    if (lane !== undefined) pipeline.lanes = (pipeline.lanes ?? new Set<LaneKey>()).add(lane)
    return new Promise((resolve, reject) => {
      const rider = { lane, resolve }
      const hasJoined = riders.push(rider) > 1
      connection.read<Row>(query, settings).then(
        (result) => {
          resolve(result)
          this.#leave(pipeline, rider)
        },
        (error) => {
          // What ended the connection may have been another's query.
          if (hasJoined && connection.isBroken) resolve(undefined)
          else reject(error)
          this.#leave(pipeline, rider)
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
    pipeline.taken.release()
  }

  /**
   * A read that has always been quick can still meet a lock or a large tenant. Those behind it then
   * run elsewhere, and the connection counts as its lane's. It takes two looks, so that a pause of
   * this process is not taken for the server's.
   */
  #rescue(): void {
    for (const pipeline of this.#open) {
      const [first, ...behind] = pipeline.riders
      if (first && first === pipeline.seen) {
        if (first.lane !== undefined) pipeline.taken.chargeTo(first.lane)
        for (const rider of behind) rider.resolve(undefined)
      }
      pipeline.seen = first
    }
    if (this.#open.length > 0) return
    clearInterval(this.#watch)
    this.#watch = undefined
  }
}
