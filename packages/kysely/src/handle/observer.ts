import { inspect } from 'node:util'
import type { CompiledQuery, Kysely } from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import type { Handle } from '../rewrite/handle-mark.js'
import { isRecord } from '../rules/rule.js'
import { isSameId, ScopeIds } from '../rules/scope-ids.js'
import { differs, here, type ObserveFinding, refused, shapeOf } from './observed.js'
import { parentProbes } from './parent-probes.js'
import { mayRunTwice, Twins } from './twin.js'

export interface ObserveOptions {
  /** Hears each kind of finding once for each shape of query. What it throws reaches no caller. */
  readonly onFinding: (finding: ObserveFinding) => unknown
  /** The share of queries that are compared with their scoped twin, from 0 to 1. By default 0.05. */
  readonly sample?: number | undefined
}

/** Two reads that should agree. If they do not, that means `refusal`, or else other rows. */
interface Pair {
  readonly query: CompiledQuery
  readonly twin: CompiledQuery
  readonly refusal?: Error
}

/** Each of the two memories holds at most this many characters of SQL, and starts again when full. */
const CAPACITY = 4_000_000

/** What has been seen of each text. The SQL is a key by itself, since the dialect has to hash it anyway. */
class Memory {
  readonly #seen = new Map<string, Set<string>>()
  #characters = 0

  has(sql: string, fact: string): boolean {
    return this.#seen.get(sql)?.has(fact) === true
  }

  /** Whether it is new. */
  add(sql: string, fact: string): boolean {
    if (this.has(sql, fact)) return false
    if (this.#characters > CAPACITY) {
      this.#seen.clear()
      this.#characters = 0
    }
    this.#characters += sql.length + fact.length
    this.#seen.set(sql, (this.#seen.get(sql) ?? new Set<string>()).add(fact))
    return true
  }
}

/** Watches queries that run as they were written. */
export class Observer {
  readonly #onFinding: ObserveOptions['onFinding']
  readonly #sample: number
  readonly #twins: Twins
  readonly #judged = new Memory()
  readonly #reported = new Memory()
  /** What `db.for()` would have thrown for a scope. */
  readonly #faults = new WeakMap<ScopeIds, unknown>()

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
    this.#onFinding = onFinding
    // A twin needs a connection of its own.
    this.#sample = kysely.isTransaction ? 0 : sample
    this.#twins = new Twins(kysely)
    warn(
      "scopeDatabase() only observes: db.for(scope) reads and writes every tenant's rows. Remove the observe option to enforce the scopes.",
    )
  }

  /** A scope that `db.for()` would refuse gives a handle too, whose queries are all findings. */
  idsOf(scope: unknown, paths: ReadonlyMap<string, readonly string[]>): ScopeIds {
    try {
      return new ScopeIds(scope, paths)
    } catch (error) {
      const ids = new ScopeIds({}, paths)
      ids.lacks = 'a scope'
      this.#faults.set(ids, error)
      return ids
    }
  }

  /** `scoped` gives a query as it would run, or throws what it would. Returns what to call once it has run. */
  see(
    query: CompiledQuery,
    handle: Handle,
    scoped: (query: CompiledQuery) => CompiledQuery,
  ): (() => void) | undefined {
    const isNew = this.#judged.add(query.sql, circumstances(query, handle))
    const isSampled = this.#sample > 0 && Math.random() < this.#sample && this.#twins.hasRoom
    if (!isNew && !isSampled) return undefined
    let twin: CompiledQuery
    try {
      for (const ids of handle.scopes) if (this.#faults.has(ids)) throw this.#faults.get(ids)
      twin = scoped(query)
    } catch (error) {
      if (this.#isOpen('refused', shapeOf(query.sql)))
        this.#report(refused(query.sql, here(), error))
      return undefined
    }
    if (!isSampled || twin.sql === query.sql) return undefined
    const pairs: Pair[] = mayRunTwice(query) ? [{ query, twin }] : []
    for (const probe of parentProbes(query.query, handle)) {
      try {
        pairs.push({ ...probe, twin: scoped(probe.query) })
      } catch {
        // The scope may not read the parent's key, which says nothing of the write.
      }
    }
    return pairs.length > 0 ? this.#comparing(query.sql, pairs) : undefined
  }

  #comparing(sql: string, pairs: readonly Pair[]): () => void {
    const [shape, place] = [shapeOf(sql), here()]
    const onRefusal = (error: unknown): void => this.#report(refused(sql, place, error))
    return () => {
      for (const { query, twin, refusal } of pairs) {
        this.#twins.add({
          query,
          twin,
          shape,
          isOpen: () => this.#isOpen(refusal ? 'refused' : 'differs', shape),
          onDifference: () => (refusal ? onRefusal(refusal) : this.#report(differs(sql, place))),
          onRefusal: refusal ? () => {} : onRefusal,
        })
      }
    }
  }

  #isOpen(kind: ObserveFinding['kind'], shape: string): boolean {
    return !this.#reported.has(shape, kind)
  }

  #report(finding: ObserveFinding): void {
    if (!this.#reported.add(finding.sql, finding.kind)) return
    const tell = async (): Promise<unknown> => this.#onFinding(finding)
    tell().catch((error) => warn(`onFinding failed: ${inspect(error)}`))
  }
}

/** What decides whether a query is refused. For a write, that includes which values are ids or null. */
function circumstances({ parameters, query }: CompiledQuery, { scopes, writes }: Handle): string {
  const lacks = writes
    ? String(scopes[0]?.lacks)
    : [...new Set(scopes.map((it) => it.lacks))].join()
  if (query.kind === 'SelectQueryNode' && !query.with) return lacks
  const ids = (writes ? scopes[0]?.entries() : undefined) ?? []
  let roles = ''
  for (let position = 0; position < parameters.length; position++) {
    const value = parameters[position]
    if (value === null) roles += ` ${position}`
    for (const [scope, id] of ids) if (isSameId(value, id)) roles += ` ${position}=${scope}`
  }
  return `${writes} ${query.kind === 'RawNode'} ${lacks}${roles}`
}

function warn(message: string): void {
  process.emitWarning(message, { code: 'FST_SCOPES_OBSERVING' })
}
