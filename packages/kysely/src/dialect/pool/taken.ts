import type { ScopedConnection } from '../scoped-connection.js'
import type { LaneKey, Turns } from './turns.js'

/** A connection that is someone's alone until they release it, with the turn that it counts as. */
export class Taken {
  readonly connection: ScopedConnection
  holder: LaneKey
  readonly #turns: Turns | undefined
  readonly #since: number

  constructor(
    connection: ScopedConnection,
    holder: LaneKey,
    turns: Turns | undefined,
    since: number,
  ) {
    this.connection = connection
    this.holder = holder
    this.#turns = turns
    this.#since = since
  }

  /** Counts it as that lane's from now on. */
  chargeTo(lane: LaneKey): void {
    if (lane !== this.holder) this.#turns?.transfer(this.holder, lane)
    this.holder = lane
  }

  release(): void {
    this.connection.release(() => this.#turns?.end(this.holder, this.#since))
  }
}
