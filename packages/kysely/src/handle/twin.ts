import { CompiledQuery, type Kysely } from 'kysely'
import { runOn } from '../row-security/scoped-role.js'
import { explain } from './explain.js'
import { ScopedQuery } from './scoped-query.js'

/** A twin holds a connection of the app's pool for at most three times this. */
const TIMEOUT_MS = 1000
/** A shape whose twin failed or was too slow is left alone for up to this long. */
const REST_MS = 60_000
const MOST_WAITING = 100

const READS = /^[\s(]*(select|with|values)\b/i
/** What a read-only transaction would refuse, and the app's logs would show as an error. */
const WRITES = /(?<!["\w])(insert|update|delete|merge|nextval|setval|for (key )?share)\b/i
/** What a read-only transaction would not stop from having an effect twice. */
const LASTS = /advisory|dblink|pg_sleep|pg_(cancel|terminate)_backend/i

export function mayRunTwice({ sql }: CompiledQuery): boolean {
  return READS.test(sql) && !WRITES.test(sql) && !LASTS.test(sql)
}

interface Comparison {
  readonly query: CompiledQuery
  readonly twin: CompiledQuery
  readonly shape: string
  /** Whether the answer is still of use. */
  isOpen(): boolean
  onDifference(): void
  /** Postgres refused the twin for a rule, as it does for a hidden column. */
  onRefusal(error: unknown): void
}

/** Compares queries with their scoped twins, one at a time, and never rejects. */
export class Twins {
  readonly #kysely: Kysely<unknown>
  readonly #waiting: Comparison[] = []
  readonly #resting = new Set<string>()
  #restEnds = 0

  constructor(kysely: Kysely<unknown>) {
    this.#kysely = kysely
  }

  get hasRoom(): boolean {
    return this.#waiting.length < MOST_WAITING
  }

  add(comparison: Comparison): void {
    if (!this.hasRoom || !comparison.isOpen()) return
    if (this.#waiting.push(comparison) === 1) void this.#work()
  }

  async #work(): Promise<void> {
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      const { shape } = next
      if (performance.now() > this.#restEnds) this.#resting.clear()
      if (next.isOpen() && !this.#resting.has(shape)) {
        await compare(this.#kysely, next).catch(() => {
          if (this.#resting.size === 0) this.#restEnds = performance.now() + REST_MS
          this.#resting.add(shape)
        })
      }
      this.#waiting.shift()
    }
  }
}

/**
 * Both run again on one snapshot, so that no write between them is taken for a difference, and
 * only a digest leaves the server.
 */
async function compare(kysely: Kysely<unknown>, comparison: Comparison): Promise<void> {
  const { query, twin } = comparison
  let isDifferent = false
  await rolledBack(kysely, async (trx) => {
    const run = runOn(trx)
    const digestOf = async ({ sql, parameters }: CompiledQuery): Promise<unknown> => {
      const text = `select sum(hashtextextended((rows.*)::text, 0))::text as digest from (${sql.replace(/;\s*$/, '')}\n) as rows`
      const [row] = await run<{ digest: unknown }>(CompiledQuery.raw(text, [...parameters]))
      return row?.digest
    }
    await run(CompiledQuery.raw(`set local statement_timeout = ${TIMEOUT_MS}`))
    const written = await digestOf(query)
    const scoped = await digestOf(twin).catch((error) => {
      const tables = ScopedQuery.scopingOf(twin)?.traits.tables ?? []
      const own = explain(error, { sql: twin.sql, tables, declared: tables })
      if (own !== error) comparison.onRefusal(own)
      throw error
    })
    // One that calls random() differs from itself too.
    isDifferent = written !== scoped && written === (await digestOf(query))
  })
  if (isDifferent) comparison.onDifference()
}

const DONE = new Error('The twin has run.')

/**
 * A commit would send notifications and keep settings. Kysely's `startTransaction()` would not
 * give the connection back if its `begin` or `rollback` failed.
 */
async function rolledBack(
  kysely: Kysely<unknown>,
  work: (trx: Kysely<unknown>) => Promise<void>,
): Promise<void> {
  await kysely
    .transaction()
    .setIsolationLevel('repeatable read')
    .setAccessMode('read only')
    .execute(async (trx) => {
      await work(trx)
      throw DONE
    })
    .catch((error) => {
      if (error !== DONE) throw error
    })
}
