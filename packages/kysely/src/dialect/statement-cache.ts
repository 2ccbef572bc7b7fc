import { randomBytes } from 'node:crypto'
import type { Statement } from './wire/batch.js'

/** The form in which a query is prepared. */
export interface Form {
  readonly text: string
  readonly sentinels: readonly string[]
}

export interface Prepared extends Statement {
  readonly sql: string
  /** The form whose sentinels it has, if it was prepared with any. */
  readonly guardedBy: Form | undefined
  used: number
  runs: number
}

const NONE: readonly never[] = []

/** One connection's prepared statements. When it is full, the least recently used is closed. */
export class StatementCache {
  #limit: number
  readonly #entries = new Map<string, Prepared>()
  // Behind a pooler, other clients use the same server connection: no name may be one of theirs.
  readonly #prefix = `fs_${randomBytes(8).toString('hex')}_`
  #clock = 0
  #closed: string[] = []

  constructor(limit: number) {
    this.#limit = limit
  }

  get isOn(): boolean {
    return this.#limit > 0
  }

  get(sql: string, form: Form, guarded: boolean): Prepared {
    const known = this.#entries.get(sql)
    if (known?.text === form.text && (known.guardedBy ? known.guardedBy === form : !guarded)) {
      known.used = ++this.#clock
      return known
    }
    if (known) this.forget(known)
    const used = ++this.#clock
    const name = `${this.#prefix}${used}`
    const guardedBy = guarded ? form : undefined
    const sentinels = (guardedBy?.sentinels ?? NONE).map((text, index) => ({
      name: `${name}_${index}`,
      text,
    }))
    const statement = { ...unnamed(form.text), name, sentinels, sql, guardedBy, used, runs: 0 }
    this.#entries.set(sql, statement)
    return statement
  }

  forget(statement: Prepared): void {
    const { sql, name, sentinels } = statement
    // Of several reads that fail on one stale statement, a later one finds its successor here.
    if (this.#entries.get(sql) !== statement) return
    this.#entries.delete(sql)
    this.#closed.push(name, ...sentinels.map((it) => it.name))
  }

  /** Makes room. Call it between queries, so that nothing about to run is closed. */
  trim(): void {
    while (this.#entries.size > this.#limit) {
      this.forget([...this.#entries.values()].reduce((a, b) => (a.used < b.used ? a : b)))
    }
  }

  /** Closes every statement, and prepares no more. */
  turnOff(): void {
    this.#limit = 0
    this.trim()
  }

  /** The names that the server should be told to close. */
  takeClosed(): readonly string[] {
    return this.#closed.length === 0 ? NONE : this.#closed.splice(0)
  }
}

export function unnamed(text: string): Statement {
  return {
    text,
    name: '',
    sentinels: NONE,
    parsed: false,
    described: false,
    description: undefined,
  }
}

export function isPrepared(statement: Statement): statement is Prepared {
  return statement.name !== ''
}
