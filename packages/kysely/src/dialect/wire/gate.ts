import { WrappedClientError } from '../../errors.js'
import type { Callback, Queued } from './protocol.js'

/** A query of ours that was handed to `client.query`, and has not been answered yet. */
export interface Expected {
  readonly query: Queued & { readonly text: string }
  /** Its text alone, without the rest of it, would run with more rights than it should. */
  readonly needsSetUp: boolean
  /** Ends the caller's wait. Only the first call counts. */
  readonly settle: Callback
  /** Lets nothing more run on the connection. */
  readonly abandon: (error: Error) => void
}

const ONLY_COMMENTS = /^(?:[\s;]|--[^\n\r]*(?![^\n\r])|\/\*(?:[^*/]|\*(?!\/)|\/(?!\*))*\*\/)*$/
const ONLY_A_SETTING = /^\s*(?:(?:set|reset|show)\s[^;]*|select set_config\([^;()]*\))[\s;]*$/i

/**
 * Stands at the client's queue, below whatever wraps `client.query`. A wrapper may hand on a copy
 * of our query, or its text alone, and `pg` would run that without its parameters and settings.
 */
export class Gate {
  /** The one that was handed over last. */
  expected: Expected | undefined
  /** The one that last arrived as it was handed over. */
  arrived: Queued | undefined

  constructor(queue: Queued[]) {
    const push = queue.push.bind(queue)
    queue.push = (arrival: Queued): number => push(this.#admit(arrival))
  }

  #admit(arrival: Queued): Queued {
    const { expected } = this
    if (arrival === expected?.query) this.arrived = arrival
    if (!expected || arrival === expected.query) return arrival
    const text = typeof arrival.text === 'string' ? arrival.text : ''
    if (isCopyOf(expected.query.text, text)) return this.#inPlaceOf(arrival, expected)
    if (!expected.needsSetUp || ONLY_A_SETTING.test(text)) return arrival

    // It may be our query in other words.
    const error = new WrappedClientError()
    arrival.submit = (): Error => error
    expected.abandon(error)
    return arrival
  }

  #inPlaceOf(copy: Queued, expected: Expected): Queued {
    expected.query.callback = (error, result): void => {
      copy.callback?.(error, result)
      // The wrapper has kept the error to itself, and may send the text again when we are gone.
      if (error && expected.needsSetUp && this.expected === expected) expected.abandon(error)
      else expected.settle(error, result)
    }
    return expected.query
  }
}

function isCopyOf(sql: string, text: string): boolean {
  const body = sql.trim().replace(/;$/, '')
  const at = text.indexOf(body)
  return (
    at !== -1 &&
    ONLY_COMMENTS.test(text.slice(0, at)) &&
    ONLY_COMMENTS.test(text.slice(at + body.length))
  )
}
