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
  /** The first rider when the watch last looked. */
  seen: Rider | undefined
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
  /** How many reads each lane has under way. */
  readonly #riding = new Map<LaneKey, number>()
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
      seen: undefined,
    }
    this.#open.push(pipeline)
    return this.#ride(pipeline, read)
  }

  /**
   * Sends a read on a connection that has just run out of them, or else, if the pool `isShort`,
   * behind others. One pipeline is left to drain for each of `waiting`. A lane's read may turn out
   * slow, so a lane that `holds` a connection or has a read under way stays where it is already.
   */
  join<Row>(read: Read, isShort: boolean, waiting: number, holds: boolean): Ride<Row> | undefined {
    const { lane } = read
    const isBound = lane !== undefined && (holds || this.#riding.has(lane))
    const now = performance.now()
    let best: Pipeline | undefined
    let fewest = isShort ? MOST_RIDERS : 1
    for (let index = 0; index < this.#open.length; index++) {
      const pipeline = this.#open[index] as Pipeline
      const { taken, openedAt, movedAt, riders } = pipeline
      if (riders.length >= fewest || now - movedAt > QUICK_MS) continue
      if (now - openedAt > (index < waiting ? OPEN_IN_NEED_MS : OPEN_MS)) continue
      if (isBound && taken.holder !== lane && !riders.some((it) => it.lane === lane)) continue
      if (!taken.connection.takesMore) continue
      best = pipeline
      fewest = riders.length
    }
    if (!best) return undefined
    if (fewest > 0) {
      best.isShared = true
      this.#watch ??= setInterval(() => this.#rescue(), WATCH_MS).unref()
    } else if (lane !== undefined) best.taken.chargeTo(lane)
    if (best.isShared) best.taken.connection.gather()
    return this.#ride(best, read)
  }

  #ride<Row>(pipeline: Pipeline, { query, settings, lane }: Read): Ride<Row> {
    const { riders } = pipeline
    const { connection } = pipeline.taken
    if (lane !== undefined) this.#riding.set(lane, (this.#riding.get(lane) ?? 0) + 1)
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
    if (riders[0] === rider) riders.shift()
    else riders.splice(riders.indexOf(rider), 1)
    if (rider.lane !== undefined) {
      const left = (this.#riding.get(rider.lane) ?? 1) - 1
      if (left > 0) this.#riding.set(rider.lane, left)
      else this.#riding.delete(rider.lane)
    }
    pipeline.movedAt = performance.now()
    if (riders.length > 0) return
    // Under load, callers that have just been answered often have a next query.
    if (pipeline.isShared || this.#open.length > 1) process.nextTick(this.#closeIfEmpty, pipeline)
    else this.#closeIfEmpty(pipeline)
  }

  readonly #closeIfEmpty = (pipeline: Pipeline): void => {
    const index = pipeline.riders.length > 0 ? -1 : this.#open.indexOf(pipeline)
    if (index === -1) return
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
