import type pg from 'pg'
import type { Fairness } from './fairness.js'
import { BARE, type Frame, IN_SAVEPOINT, opening, plainStep } from './frame.js'
import { checkParameterCount } from './parameter-limit.js'
import { type Server, surveyServer } from './server.js'
import { isPrepared, StatementCache, unnamed } from './statement-cache.js'
import { CUSTOM_RUNS, type StatementHistories, type StatementHistory } from './statement-history.js'
import { studyTables } from './table-study.js'
import type { Request, Step } from './wire/batch.js'
import { encode, type WireResult } from './wire/protocol.js'
import { type Outcome, Wire } from './wire/wire.js'

/** Citus passes on no setting to its workers without it. */
const PROPAGATE = "set local citus.propagate_set_commands = 'local'"

export interface Command {
  readonly sql: string
  readonly parameters: readonly unknown[]
}

export interface SessionOptions {
  readonly cacheSize: number
  readonly histories: StatementHistories
  readonly fairness: Fairness | undefined
  /** The pool's option of that name. */
  readonly stream: unknown
}

/**
 * A stale statement can fail with any code but these, which speak of the connection (08), a
 * deadlock (40), the server's resources (53, 58), a lock (55) or a cancel (57).
 */
const NOT_THE_STATEMENT = /^(08|40|53|55|57|58)/
const NONE: readonly never[] = []

/** Runs commands on one connection, as prepared statements where that is safe. */
export class Session {
  readonly wire: Wire
  server: Server = { isBehindPooler: true, isCitus: false, localLimits: undefined }
  readonly #cache: StatementCache
  readonly #histories: StatementHistories
  readonly #fairness: Fairness | undefined
  /** A `begin` that is to be sent with the next statement, or the error with which it failed. */
  #begin: string | Error | undefined
  /** Queries that were due for a study in a transaction, where a scope's role hides the statistics. */
  readonly #toStudy = new Map<string, StatementHistory>()
  #answeredAt = 0

  constructor(client: pg.PoolClient, { cacheSize, histories, fairness, stream }: SessionOptions) {
    this.wire = new Wire(client, stream)
    this.#cache = new StatementCache(cacheSize)
    this.#histories = histories
    this.#fairness = fairness
  }

  /** Idle, in a transaction, or in a failed one, as the caller sees it. */
  get status(): Wire['status'] {
    if (this.#begin === undefined) return this.wire.status
    return typeof this.#begin === 'string' ? 'T' : 'E'
  }

  async open(): Promise<void> {
    this.server = await surveyServer((sql) => this.simple(sql), this.wire.processId, this.#fairness)
  }

  /** With nothing, it forgets a transaction that the server has not heard of. */
  begin(sql: string | undefined): void {
    this.#begin = sql
  }

  /** Sends a `begin` that is still held back. */
  async flush(): Promise<void> {
    const begin = this.#takeBegin()
    if (!begin) return
    const outcome = await this.wire.simple(
      [begin, ...(this.server.localLimits?.statements ?? NONE)].join('; '),
    )
    resultOf(this.#noteBegin(outcome))
  }

  async simple(sql: string): Promise<WireResult> {
    if (this.#begin instanceof Error && /^rollback$/i.test(sql)) {
      this.#begin = undefined
      return { command: 'ROLLBACK' }
    }
    if (this.#begin) await this.flush()
    return resultOf(await this.wire.simple(sql))
  }

  /** Citus hands its workers the whole of a message that has a `SET LOCAL`, so there the rest goes apart. */
  async setLocal(
    { setLocal, checks }: { setLocal: string; checks: readonly string[] },
    begins = false,
  ): Promise<void> {
    const { isCitus, localLimits } = this.server
    const opening = begins ? ['begin', ...(localLimits?.statements ?? NONE)] : []
    const messages = isCitus
      ? [opening, [PROPAGATE, setLocal], checks]
      : [[...opening, setLocal, ...checks]]
    for (const statements of messages)
      if (statements.length > 0) await this.simple(statements.join('; '))
  }

  async run({ sql, parameters }: Command, setUp?: Command): Promise<WireResult> {
    checkParameterCount(parameters)
    // A value that cannot be encoded throws here, before the cache or the server hears of it.
    const values = encode(parameters)
    const isOutside = this.wire.status === 'I'
    const known = this.#histories.of(sql)
    // In a transaction a stale statement aborts what came before it, unless a savepoint stands
    // between. That is cheap only for a read, and Citus would send it to each worker.
    const isSafe =
      isOutside || (this.wire.status === 'T' && known?.isPlainRead && !this.server.isCitus)
    const history = isSafe && this.#cache.isOn ? known : undefined
    const now = performance.now()
    if (history?.wantsStudy(now)) this.#toStudy.set(sql, history)
    if (isOutside && this.#toStudy.size > 0) await this.#study()

    const begin = this.#takeBegin()
    const main = this.#mainStep(sql, values, setUp?.parameters ?? NONE, history, now)
    const { statement } = main
    const inside = isPrepared(statement) ? IN_SAVEPOINT : BARE
    const frame = isOutside ? opening(begin, this.server.localLimits?.select) : inside
    const request = {
      sql,
      before: frame.before,
      setUp:
        setUp && this.#setUpStep(setUp, history !== undefined && (isOutside || frame !== BARE)),
      main,
      after: frame.after,
      close: this.#cache.takeClosed(),
    }
    const isTimed = isPrepared(statement) && ++statement.runs > CUSTOM_RUNS && !this.wire.isBusy
    // Only the time in which this process had nothing to do is surely the server's.
    const idle = isTimed ? performance.nodeTiming.idleTime : 0
    let outcome = await this.wire.batch(request)
    if (isTimed) history?.noteWait(performance.nodeTiming.idleTime - idle, now)
    if (known?.isPlainRead) {
      const startedAt = Math.max(now, this.#answeredAt)
      this.#answeredAt = performance.now()
      known.noteRun(this.#answeredAt - startedAt)
    }

    if (outcome.error) outcome = await this.#recover(request, frame, outcome, history)
    else {
      // Postgres refuses to change a statement's result, but a pooler may prepare it afresh.
      statement.described = !this.server.isBehindPooler
      this.#cache.trim()
    }
    return resultOf(begin ? this.#noteBegin(outcome) : outcome)
  }

  #takeBegin(): string | undefined {
    const begin = this.#begin
    if (begin instanceof Error) throw begin
    this.#begin = undefined
    return begin
  }

  /** If the `begin` itself failed, later statements must not run outside a transaction. */
  #noteBegin(outcome: Outcome): Outcome {
    if (outcome.error && this.wire.status === 'I') this.#begin = outcome.error
    return outcome
  }

  async #study(): Promise<void> {
    for (const [sql, history] of this.#toStudy) {
      this.#toStudy.delete(sql)
      history.learn(await studyTables(sql, this.#selectIfAble))
    }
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
    if (!history || choice === 'unprepared' || (guarded && this.server.isBehindPooler)) {
      return plainStep(sql, values)
    }
    return { statement: this.#cache.get(sql, history.form, guarded), values, guarded }
  }

  /** Runs a query once more, unprepared, if it had not begun and preparing may be to blame. */
  async #recover(
    { sql, setUp, main }: Request,
    { again }: Frame,
    failure: Extract<Outcome, { error: Error }>,
    history: StatementHistory | undefined,
  ): Promise<Outcome> {
    const { error, started, parsed } = failure
    const { isBehindPooler } = this.server
    const isSuspect = !started && 'severity' in error && !NOT_THE_STATEMENT.test(codeOf(error))
    const prepared = [main.statement, ...(setUp ? [setUp.statement] : [])].filter(isPrepared)
    const mayBeStale = prepared.some(
      (it) => !parsed.includes(it) || it.sentinels.length > 0 || isBehindPooler,
    )
    for (const statement of prepared) {
      if (isSuspect || parsed.includes(statement)) this.#cache.forget(statement)
    }
    if (!isSuspect || !mayBeStale || this.wire.broken) return failure

    // This pooler loses track of statements, so each one prepared would be left on some server.
    if (isBehindPooler && codeOf(error) === '26000') this.#cache.turnOff()
    const outcome = await this.wire.batch({
      sql,
      before: again,
      setUp: setUp && plainStep(setUp.statement.text, setUp.values),
      main: plainStep(sql, main.values),
      after: NONE,
      close: this.#cache.takeClosed(),
    })
    if (isPrepared(main.statement) && (!outcome.error || outcome.started)) {
      history?.noteStale(main.statement.text, isBehindPooler)
    }
    return outcome
  }

  /** A server that keeps its statistics to itself must not fail the query that is waiting. */
  readonly #selectIfAble = async (
    sql: string,
    values: readonly unknown[],
  ): Promise<unknown[] | undefined> => {
    const main = plainStep(sql, encode(values))
    const outcome = await this.wire.batch({
      sql,
      before: NONE,
      setUp: undefined,
      main,
      after: NONE,
      close: NONE,
    })
    const isRefused = outcome.error && !NOT_THE_STATEMENT.test(codeOf(outcome.error))
    return isRefused && !this.wire.broken ? undefined : resultOf(outcome).rows
  }
}

function codeOf(error: Error): string {
  return 'code' in error ? String(error.code) : ''
}

function resultOf(outcome: Outcome): WireResult {
  if (outcome.error) throw outcome.error
  return outcome.result
}
