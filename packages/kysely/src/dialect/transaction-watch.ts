import type { QueryResult } from 'kysely'
import { endingOf } from './query-result.js'

/** The method by which `@fastify-scopes/live`, which does not import this package, finds a commit. */
export const WATCH_TRANSACTION: unique symbol = Symbol.for('fastify-scopes.watchTransaction')

export interface TransactionWatcher {
  /** A statement of the transaction has succeeded. */
  ran(sql: string): void
  /** It is `unknown` if the answer to a commit was lost. */
  ended(outcome: 'committed' | 'rolled back' | 'unknown'): void
}

/** Tells the watchers of a connection's transaction what becomes of it. */
export class TransactionWatch {
  #watchers: TransactionWatcher[] = []

  add(watcher: TransactionWatcher): void {
    this.#watchers.push(watcher)
  }

  /** `isOver` says that the connection is outside a transaction, or lost. */
  succeeded(sql: string, result: QueryResult<unknown>, isOver: boolean): void {
    if (this.#watchers.length === 0) return
    const command = endingOf(result)
    // The tag is the same for a rollback to a savepoint, and a chained transaction is never over.
    const isRollback = command === 'ROLLBACK' && (isOver || /\bchain[\s;]*$/i.test(sql))
    if (command === 'COMMIT') this.end('committed')
    else if (isRollback) this.end('rolled back')
    else if (isOver) this.end('unknown')
    else for (const watcher of this.#watchers) watcher.ran(sql)
  }

  failed(sql: string, error: unknown, isOver: boolean): void {
    const isUnanswered = /^\s*(commit|end)\b/i.test(sql) && Object(error).severity !== 'ERROR'
    if (isOver) this.end(isUnanswered ? 'unknown' : 'rolled back')
  }

  end(outcome: Parameters<TransactionWatcher['ended']>[0]): void {
    if (this.#watchers.length === 0) return
    for (const watcher of this.#watchers.splice(0)) watcher.ended(outcome)
  }
}
