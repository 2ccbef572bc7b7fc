import { randomBytes } from 'node:crypto'
import { isPlainRead } from './plain-read.js'
import type { Form } from './statement-cache.js'
import type { Study } from './table-study.js'

/** A longer text, such as a bulk insert, rarely comes again and costs the server most memory. */
const LONGEST_SQL = 16_384
/** The histories hold at most this many characters of SQL, and start again when they are full. */
const CAPACITY = 2_000_000
/** Postgres plans this many runs of a statement for their own values. */
export const CUSTOM_RUNS = 5
const STUDY_LASTS_MS = 300_000
/** Beside a run that takes this long, planning costs nothing. */
const SLOW_RUN_MS = 10
const PATIENCE_MS = 200
/** A bad plan takes at most one part in this many of the time. */
const REST_FACTOR = 100
/** A read is quick after this many runs in a row within this time, which includes this process's own delays. */
const QUICK_RUNS = 5
export const QUICK_MS = 20

/** Postgres reads a literal once, and these depend on the clock or on the session's time zone. */
const TIME_LITERAL = /\b(?:now|today|tomorrow|yesterday)\b(?!\s*\()|'\d{4}-\d\d/i
const HAS_LITERAL = /'|\$\w*\$/

/** Text that every type which accepts it takes for the same value, and prints the same. */
const PLAIN = /^(?:0|-?[1-9]\d*|true|false|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/

/**
 * What all the connections of a pool know of one query, to tell when preparing it changes neither
 * its result nor its speed. A prepared statement keeps the types of its parameters, and is soon
 * planned for an average value.
 */
export class StatementHistory {
  readonly #sql: string
  readonly isPlainRead: boolean
  form: Form
  #quickRuns = 0
  #suffix = ''
  #study: Study | undefined
  #runsSinceStudy = 0
  #studyExpires = 0
  #waited = 0
  #restsUntil: number

  constructor(sql: string) {
    this.#sql = sql
    this.isPlainRead = isPlainRead(sql)
    this.form = { text: sql, sentinels: [] }
    this.#restsUntil = HAS_LITERAL.test(sql) && TIME_LITERAL.test(sql) ? Infinity : 0
  }

  get isQuickRead(): boolean {
    return this.#quickRuns >= QUICK_RUNS
  }

  /** For a plain read: the time from when the server could start on it to its answer. */
  noteRun(ms: number): void {
    this.#quickRuns = ms < QUICK_MS ? this.#quickRuns + 1 : 0
  }

  /** Counts a run. It returns true to one caller, who should then `learn`. */
  wantsStudy(now: number): boolean {
    if (++this.#runsSinceStudy < CUSTOM_RUNS || now < this.#studyExpires) return false
    if (now < this.#restsUntil) return false
    this.#runsSinceStudy = this.#waited = 0
    this.#studyExpires = now + STUDY_LASTS_MS
    return true
  }

  learn(study: Study | undefined): void {
    this.#study = study
    this.form = { text: this.#sql + this.#suffix, sentinels: study?.sentinels ?? [] }
  }

  /**
   * How to run the query with these values. `settings` are values that it may read without naming
   * them. `guarded` is prepared, but only if no column of its tables has changed.
   */
  choose(
    values: readonly unknown[],
    settings: readonly unknown[],
    now: number,
  ): 'prepared' | 'guarded' | 'unprepared' {
    const study = this.#study
    if (now < this.#restsUntil) return 'unprepared'
    const isPlain = values.every(isPlainValue)
    if (!study) {
      // Without parameters, the first plan is kept.
      const keepsPlan = values.length === 0 && settings.length > 0
      return isPlain && !keepsPlan ? 'prepared' : 'unprepared'
    }
    if (study.heavy.size > 0) {
      for (const value of values) if (study.heavy.has(value)) return 'unprepared'
      for (const value of settings) if (study.heavy.has(value)) return 'unprepared'
    }
    return isPlain && !study.rounds ? 'prepared' : 'guarded'
  }

  /** Statistics may be old, and say little of ranges and joins, so the clock has the last word. */
  noteWait(ms: number, now: number): void {
    if (ms < SLOW_RUN_MS) return
    this.#waited += ms
    if (this.#waited < PATIENCE_MS) return
    this.#restsUntil = now + this.#waited * REST_FACTOR
    this.#waited = this.#studyExpires = 0
  }

  /**
   * The query failed when prepared, and then worked. A pooler shares statements by their text, and
   * would hand back the stale one.
   */
  noteStale(text: string, isBehindPooler: boolean): void {
    if (text !== this.form.text) return
    if (isBehindPooler) this.#suffix = `\n/* ${randomBytes(6).toString('hex')} */`
    this.#runsSinceStudy = this.#studyExpires = 0
    this.learn(undefined)
  }
}

function isPlainValue(value: unknown): boolean {
  return value === null || (typeof value === 'string' && PLAIN.test(value))
}

export class StatementHistories {
  readonly #bySql = new Map<string, StatementHistory>()
  #characters = 0

  of(sql: string): StatementHistory | undefined {
    let history = this.#bySql.get(sql)
    if (history || sql.length > LONGEST_SQL) return history
    if (this.#characters > CAPACITY) {
      this.#bySql.clear()
      this.#characters = 0
    }
    history = new StatementHistory(sql)
    this.#bySql.set(sql, history)
    this.#characters += sql.length
    return history
  }
}
