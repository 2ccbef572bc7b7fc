import { DatabaseOptionError } from '../errors.js'

/** Each is in milliseconds. `0` leaves one of Postgres's limits as the server has it. */
export interface FairnessOptions {
  /** How long a scope's query waits behind that scope's own slow ones: 1,000 by default. */
  readonly maxWait?: number | undefined
  /** Postgres's `statement_timeout`: 8,000 by default. */
  readonly statementTimeout?: number | undefined
  /** Postgres's `lock_timeout`: 3,000 by default. */
  readonly lockTimeout?: number | undefined
  /** Postgres's `idle_in_transaction_session_timeout`: 60,000 by default. */
  readonly idleInTransactionTimeout?: number | undefined
}

export interface Fairness {
  readonly maxWait: number
  /** Postgres's settings, by name. */
  readonly limits: readonly (readonly [name: string, value: number])[]
}

const DEFAULTS = {
  maxWait: 1000,
  statementTimeout: 8000,
  lockTimeout: 3000,
  idleInTransactionTimeout: 60_000,
}

export function readFairness(given: boolean | FairnessOptions = false): Fairness | undefined {
  if (given === false) return undefined
  const entries = Object.entries(given ?? {}).filter(([, value]) => value !== undefined)
  const isValid = ([name, value]: [string, number]): boolean =>
    Object.hasOwn(DEFAULTS, name) && Number.isInteger(value) && value >= 0 && value < 2 ** 31
  if ((given !== true && Object(given) !== given) || !entries.every(isValid)) {
    throw new DatabaseOptionError(
      `The fairness option must be true, false, or an object with any of ${Object.keys(DEFAULTS).join(', ')}, each a whole number of milliseconds.`,
    )
  }
  const options: typeof DEFAULTS = { ...DEFAULTS, ...Object.fromEntries(entries) }
  const limits = [
    ['statement_timeout', options.statementTimeout],
    ['lock_timeout', options.lockTimeout],
    ['idle_in_transaction_session_timeout', options.idleInTransactionTimeout],
  ] as const
  return { maxWait: options.maxWait, limits: limits.filter(([, value]) => value > 0) }
}
