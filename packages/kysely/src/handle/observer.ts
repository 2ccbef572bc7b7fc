import type { CompiledQuery, Kysely } from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import { tokenize } from '../raw/tokenize.js'
import { isRecord } from '../rules/rule.js'
import type { ScopeIds } from '../rules/scope-ids.js'
import { hasOtherRows, mayRunTwice } from './twin.js'

/** What a query would do differently once its scope is enforced. It holds no value. */
export interface ObserveFinding {
  /** It would throw, or it returned other rows than it would. */
  readonly kind: 'refused' | 'differs'
  /** As it was written, with `?` for each value. */
  readonly sql: string
  /** `file:line:column` of the code that ran it. */
  readonly location: string | undefined
  /** That of the error which it would throw. */
  readonly code: string | undefined
  readonly message: string
}

export interface ObserveOptions {
  /** Hears each kind of finding once for each shape of query. What it throws reaches no caller. */
  readonly onFinding: (finding: ObserveFinding) => unknown
  /** The share of reads that are compared with their scoped twin, from 0 to 1. By default 0.05. */
  readonly sample?: number | undefined
}

/** Each of the two memories holds at most this many characters of SQL, and starts again when full. */
const CAPACITY = 4_000_000
const DIFFERS =
  "It returned other rows or columns than it would under its scope: most likely another tenant's."
/** A frame in Kysely, in this package or in Node is not the place that ran a query. */
const NOT_THE_APP = /node:internal|[/\\]kysely[/\\](dist|src)[/\\]|<anonymous>\)?$/

class Memory {
  readonly #keys = new Set<string>()
  #characters = 0

  has(key: string): boolean {
    return this.#keys.has(key)
  }

  /** Whether it is new. */
  add(key: string): boolean {
    if (this.#keys.has(key)) return false
    if (this.#characters > CAPACITY) {
      this.#keys.clear()
      this.#characters = 0
    }
    this.#characters += key.length
    this.#keys.add(key)
    return true
  }
}

/** Watches queries that run as they were written. */
export class Observer {
  readonly #kysely: Kysely<unknown>
  readonly #onFinding: ObserveOptions['onFinding']
  readonly #sample: number
  readonly #judged = new Memory()
  readonly #reported = new Memory()
  #isComparing = false

  constructor(options: ObserveOptions, kysely: Kysely<unknown>) {
    const {
      onFinding,
      sample = 0.05,
      ...unknown
    } = isRecord(options) ? options : ({} as ObserveOptions)
    const isShare = typeof sample === 'number' && sample >= 0 && sample <= 1
    if (typeof onFinding !== 'function' || !isShare || Object.keys(unknown).length > 0) {
      throw new DatabaseOptionError(
        'The observe option must be { onFinding, sample }: a function, and a number from 0 to 1.',
      )
    }
    this.#kysely = kysely
    this.#onFinding = onFinding
    // A twin needs a connection of its own.
    this.#sample = kysely.isTransaction ? 0 : sample
    process.emitWarning(
      "scopeDatabase() only observes: db.for(scope) reads and writes every tenant's rows. Remove the observe option to enforce the scopes.",
      { code: 'FST_SCOPES_OBSERVING' },
    )
  }

  /** `scoped` gives the query as it would run, or throws what it would. Returns what to call once it has run. */
  see(
    query: CompiledQuery,
    scopes: readonly ScopeIds[],
    scoped: () => CompiledQuery,
  ): (() => void) | undefined {
    const isNew = this.#judged.add(circumstances(query, scopes))
    const isSampled = this.#sample > 0 && !this.#isComparing && Math.random() < this.#sample
    if (!isNew && !isSampled) return undefined
    const place = new Error()
    let twin: CompiledQuery
    try {
      twin = scoped()
    } catch (error) {
      const { code, message } = error as Error & { code?: string }
      this.#report('refused', query, place, message, code)
      return undefined
    }
    if (!isSampled || twin.sql === query.sql || !mayRunTwice(query)) return undefined
    if (this.#reported.has(`differs ${shapeOf(query.sql)}`)) return undefined
    return () => void this.#compare(query, twin, place)
  }

  async #compare(query: CompiledQuery, twin: CompiledQuery, place: Error): Promise<void> {
    if (this.#isComparing) return
    this.#isComparing = true
    const differs = await hasOtherRows(this.#kysely, query, twin).catch(() => false)
    this.#isComparing = false
    if (differs) this.#report('differs', query, place, DIFFERS)
  }

  #report(
    kind: ObserveFinding['kind'],
    query: CompiledQuery,
    place: Error,
    message: string,
    code?: string,
  ): void {
    const sql = shapeOf(query.sql)
    if (!this.#reported.add(`${kind} ${sql}`)) return
    const frame = place.stack
      ?.split('\n')
      .slice(1)
      .find((line) => !NOT_THE_APP.test(line))
    const location = frame && /\(?([^\s(]+:\d+:\d+)\)?$/.exec(frame)?.[1]
    const tell = async (): Promise<unknown> =>
      this.#onFinding({ kind, sql, location, code, message })
    tell().catch((error) =>
      process.emitWarning(`onFinding failed: ${error}`, { code: 'FST_SCOPES_OBSERVING' }),
    )
  }
}

/** All that decides whether a query is refused: a write may be, for which of its values are the scope's ids. */
function circumstances(
  { sql, parameters, query }: CompiledQuery,
  scopes: readonly ScopeIds[],
): string {
  const lacks =
    scopes.length === 1 ? scopes[0]?.lacks : [...new Set(scopes.map((it) => it.lacks))].join()
  if (query.kind === 'SelectQueryNode' && !('with' in query && query.with)) return `${lacks} ${sql}`
  const ids = scopes.flatMap((it) => it.entries()).map(([, id]) => String(id))
  const roles = parameters.map((it) =>
    it === null ? 'n' : typeof it === 'object' ? -1 : ids.indexOf(String(it)),
  )
  return `${lacks} ${roles.join('')} ${sql}`
}

/** The text without its values and comments. A list, or a run of rows, counts as one. */
function shapeOf(sql: string): string {
  try {
    const parts = tokenize(sql).map(({ type, start, end }, index, tokens) => {
      const space = start > (tokens[index - 1]?.end ?? start) ? ' ' : ''
      if (type === 'comment') return ''
      return (
        space + (['string', 'number', 'parameter'].includes(type) ? '?' : sql.slice(start, end))
      )
    })
    return parts
      .join('')
      .replace(/\?(, ?\?)+/g, '?')
      .replace(/(\([^()]*\))(, ?\1)+/g, '$1')
  } catch {
    return sql.replace(/['$\d][\s\S]*/, '…')
  }
}
