import type { ScopedConnection } from '../scoped-connection.js'
import type { LaneKey } from './turns.js'

/** A connection that is someone's alone until they release it. */
export interface Taken {
  readonly connection: ScopedConnection
  readonly release: () => void
  /** Counts it as that lane's from now on. */
  readonly chargeTo: (lane: LaneKey) => void
}
