import { NoConnectionError, ScopeBusyError } from '../../errors.js'

/** Whose work a query is: a tenant's, by a text that names it, or one of the two kinds that have no scope. */
export type LaneKey = string | symbol

interface Waiter {
  readonly since: number
  start(): void
  refuse(error: Error): void
}

interface Lane {
  readonly key: LaneKey
  /** Oldest first. Most lanes never wait, and share one empty set. */
  waiters: Set<Waiter>
  held: number
  /** When it got its first connection, or last gave back one that it had not held for long. */
  movedAt: number
}

/** A lane may hold this many connections for each one that is free: 8 of 10 alone, less beside others. */
const HELD_PER_FREE = 4
const SWEEP_MS = 50
const NOBODY = new Set<Waiter>()

/** Decides who gets a pool's next connection, so that no lane holds them all or waits behind another's queue. */
export class Turns {
  waiting = 0
  readonly #maxWait: number
  readonly #deadline: number
  readonly #lanes = new Map<LaneKey, Lane>()
  /** Those that have waiters. One that is served goes to the back. */
  readonly #queued = new Set<Lane>()
  #free: number
  #sweeper: NodeJS.Timeout | undefined

  /** Nobody waits longer than `deadline`, unless that is 0. */
  constructor(size: number, maxWait: number, deadline: number) {
    this.#free = size
    this.#maxWait = maxWait
    this.#deadline = deadline || Number.POSITIVE_INFINITY
  }

  isOpenTo(key: LaneKey): boolean {
    return this.#admits(this.#lanes.get(key)?.held ?? 0)
  }

  holdsAny(key: LaneKey): boolean {
    return (this.#lanes.get(key)?.held ?? 0) > 0
  }

  /** Returns a promise only if the lane must wait. Each turn ends with `end`. */
  begin(key: LaneKey): Promise<void> | undefined {
    const lane = this.#laneOf(key)
    if (this.#admits(lane.held)) return void this.#grant(lane)
    return new Promise((start, refuse) => {
      if (lane.waiters === NOBODY) lane.waiters = new Set()
      lane.waiters.add({ since: performance.now(), start, refuse })
      this.waiting++
      this.#queued.add(lane)
      this.#sweeper ??= setInterval(() => this.#sweep(), SWEEP_MS)
    })
  }

  end(key: LaneKey, heldSince: number): void {
    const lane = this.#lanes.get(key) as Lane
    const now = performance.now()
    if (now - heldSince < this.#maxWait) lane.movedAt = now
    lane.held--
    this.#free++
    this.#forgetIfIdle(lane)
    for (let next = this.#next(); next; next = this.#next()) {
      const [waiter] = next.waiters
      this.#grant(next)
      this.#dequeue(next, waiter as Waiter).start()
      if (this.#queued.delete(next)) this.#queued.add(next)
    }
  }

  /** Has another lane answer for a connection, whatever it holds already. */
  transfer(from: LaneKey, to: LaneKey): void {
    this.#grant(this.#laneOf(to))
    this.end(from, performance.now())
  }

  #laneOf(key: LaneKey): Lane {
    let lane = this.#lanes.get(key)
    if (!lane) {
      lane = { key, waiters: NOBODY, held: 0, movedAt: 0 }
      this.#lanes.set(key, lane)
    }
    return lane
  }

  /** The last connection is kept for a lane that has none. */
  #admits(held: number): boolean {
    return held === 0 ? this.#free > 0 : this.#free > 1 && held < this.#free * HELD_PER_FREE
  }

  #grant(lane: Lane): void {
    if (lane.held++ === 0) lane.movedAt = performance.now()
    this.#free--
  }

  /** The waiting lane that holds least, if it may have one more. */
  #next(): Lane | undefined {
    if (this.waiting === 0) return undefined
    let least: Lane | undefined
    for (const lane of this.#queued) {
      if (!least || lane.held < least.held) least = lane
      if (least.held === 0) break
    }
    return least && this.#admits(least.held) ? least : undefined
  }

  #dequeue(lane: Lane, waiter: Waiter): Waiter {
    lane.waiters.delete(waiter)
    if (lane.waiters.size === 0) this.#queued.delete(lane)
    this.#forgetIfIdle(lane)
    if (--this.waiting === 0) {
      clearInterval(this.#sweeper)
      this.#sweeper = undefined
    }
    return waiter
  }

  #forgetIfIdle(lane: Lane): void {
    if (lane.held === 0 && lane.waiters.size === 0) this.#lanes.delete(lane.key)
  }

  /** A long queue that moves is a burst, and is served. One behind slow queries is turned away. */
  #sweep(): void {
    const now = performance.now()
    for (const lane of this.#queued) {
      const isOwnDoing = typeof lane.key === 'string' && lane.held > 0
      const isStuck = isOwnDoing && now - lane.movedAt >= this.#maxWait
      const patience = Math.min(this.#deadline, isStuck ? this.#maxWait : this.#deadline)
      for (const waiter of lane.waiters) {
        if (now - waiter.since < patience) break
        // With none free, all are short, as they are when the database has stopped answering.
        const error = isOwnDoing && this.#free > 0 ? new ScopeBusyError() : new NoConnectionError()
        // Fastify sends an error's headers.
        this.#dequeue(lane, waiter).refuse(
          Object.assign(error, { headers: { 'retry-after': '1' } }),
        )
      }
    }
  }
}
