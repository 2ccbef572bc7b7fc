import type pg from 'pg'
import { checkParameterCount } from './parameter-limit.js'
import { isPrepared, StatementCache, unnamed } from './statement-cache.js'
import { CUSTOM_RUNS, type StatementHistories, type StatementHistory } from './statement-history.js'
import { studyTables } from './table-study.js'
import type { Request, Step } from './wire/batch.js'
import { encode, type WireResult } from './wire/protocol.js'
import { type Outcome, Wire } from './wire/wire.js'

export interface Command {
  readonly sql: string
  readonly parameters: readonly unknown[]
}

/**
 * A stale statement can fail with any code but these, which speak of the connection (08), a
 * deadlock (40), the server's resources (53, 58), a lock (55) or a cancel (57).
 */
const NOT_THE_STATEMENT = /^(08|40|53|55|57|58)/
const NO_VALUES: readonly unknown[] = []

/** Runs commands on one connection, as prepared statements where that is safe. */
export class Session {
  readonly wire: Wire
  /** Each transaction may run on another server process, and the process id is made up. */
  isBehindPooler = true
  readonly #cache: StatementCache
  readonly #histories: StatementHistories

  constructor(client: pg.PoolClient, cacheSize: number, histories: StatementHistories) {
    this.wire = new Wire(client)
    this.#cache = new StatementCache(cacheSize)
    this.#histories = histories
  }

  async detectPooler(): Promise<void> {
    const { rows } = await this.simple(`select where pg_backend_pid() = ${this.wire.processId}`)
    this.isBehindPooler = rows?.length !== 1
  }

  async simple(sql: string): Promise<WireResult> {
    return resultOf(await this.wire.simple(sql))
  }

  async run({ sql, parameters }: Command, setUp?: Command): Promise<WireResult> {
    checkParameterCount(parameters)
    // A value that cannot be encoded throws here, before the cache or the server hears of it.
    const values = encode(parameters)
    // In a transaction nothing is prepared: a stale statement would abort it beyond a retry.
    const mayPrepare = this.wire.status === 'I' && this.#cache.isOn
    const history = mayPrepare ? this.#histories.of(sql) : undefined
    const now = performance.now()
    if (history?.wantsStudy(now)) history.learn(await studyTables(sql, this.#selectIfAble))

    const request = {
      sql,
      setUp: setUp && this.#setUpStep(setUp, mayPrepare),
      main: this.#mainStep(sql, values, setUp?.parameters ?? NO_VALUES, history, now),
      close: this.#cache.takeClosed(),
    }
    const { statement } = request.main
    const isTimed = isPrepared(statement) && ++statement.runs > CUSTOM_RUNS
    // Only the time in which this process had nothing to do is surely the server's.
    const idle = isTimed ? performance.nodeTiming.idleTime : 0
    const outcome = await this.wire.batch(request)
    if (isTimed) history?.noteWait(performance.nodeTiming.idleTime - idle, now)
    if (outcome.error) return this.#recover(request, outcome, history)

    statement.parsed = true
    if (request.setUp) request.setUp.statement.parsed = true
    // Postgres refuses to change a statement's result, but a pooler may prepare it afresh.
    statement.described = !this.isBehindPooler
    this.#cache.trim()
    return outcome.result
  }

  #setUpStep({ sql, parameters }: Command, mayPrepare: boolean): Step {
    const history = mayPrepare ? this.#histories.of(sql) : undefined
    const statement = history ? this.#cache.get(sql, history.form, false) : unnamed(sql)
    return { statement, values: parameters, guarded: false }
  }

  #mainStep(
    sql: string,
    values: readonly unknown[],
    settings: readonly unknown[],
    history: StatementHistory | undefined,
    now: number,
  ): Step {
    const choice = history?.choose(values, settings, now) ?? 'unprepared'
    const guarded = choice === 'guarded'
    // A pooler may prepare a sentinel later than its statement, and then it proves nothing.
    if (!history || choice === 'unprepared' || (guarded && this.isBehindPooler)) {
      return unpreparedStep(sql, values)
    }
    return { statement: this.#cache.get(sql, history.form, guarded), values, guarded }
  }

  /** Runs a query once more, unprepared, if it had not begun and preparing may be to blame. */
  async #recover(
    { sql, setUp, main }: Request,
    { error, started }: Extract<Outcome, { error: Error }>,
    history: StatementHistory | undefined,
  ): Promise<WireResult> {
    const isSuspect = !started && 'severity' in error && !NOT_THE_STATEMENT.test(codeOf(error))
    const prepared = [main.statement, ...(setUp ? [setUp.statement] : [])].filter(isPrepared)
    const mayBeStale = prepared.some(
      ({ parsed, sentinels }) => parsed || sentinels.length > 0 || this.isBehindPooler,
    )
    for (const statement of prepared) {
      if (isSuspect || !statement.parsed) this.#cache.forget(statement)
    }
    if (!isSuspect || !mayBeStale || this.wire.broken) throw located(error)

    // This pooler loses track of statements, so each one prepared would be left on some server.
    if (this.isBehindPooler && codeOf(error) === '26000') this.#cache.turnOff()
    const outcome = await this.wire.batch({
      sql,
      setUp: setUp && unpreparedStep(setUp.statement.text, setUp.values),
      main: unpreparedStep(sql, main.values),
      close: this.#cache.takeClosed(),
    })
    if (isPrepared(main.statement) && (!outcome.error || outcome.started)) {
      history?.noteStale(main.statement.text, this.isBehindPooler)
    }
    return resultOf(outcome)
  }

  /** A server that keeps its statistics to itself must not fail the query that is waiting. */
  readonly #selectIfAble = async (
    sql: string,
    values: readonly unknown[],
  ): Promise<unknown[] | undefined> => {
    const main = unpreparedStep(sql, encode(values))
    const outcome = await this.wire.batch({ sql, setUp: undefined, main, close: [] })
    const isRefused = outcome.error && !NOT_THE_STATEMENT.test(codeOf(outcome.error))
    return isRefused && !this.wire.broken ? undefined : resultOf(outcome).rows
  }
}

function unpreparedStep(sql: string, values: readonly unknown[]): Step {
  return { statement: unnamed(sql), values, guarded: false }
}

function codeOf(error: Error): string {
  return 'code' in error ? String(error.code) : ''
}

function resultOf(outcome: Outcome): WireResult {
  if (outcome.error) throw located(outcome.error)
  return outcome.result
}

/** Gives the error the stack of the code that awaits the query, in place of the socket's. */
function located(error: Error): Error {
  Error.captureStackTrace(error, located)
  return error
}
