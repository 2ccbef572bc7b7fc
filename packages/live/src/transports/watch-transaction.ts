import { CompiledQuery, type DatabaseConnection, type QueryResult } from 'kysely'

/** It is `unknown` if the answer to a commit was lost. */
export type Outcome = 'committed' | 'rolled back' | 'unknown'

export interface TransactionWatcher {
  /** A statement of the transaction has succeeded. */
  ran(sql: string): void
  ended(outcome: Outcome): void
}

/** A method of `ScopedPostgresDialect`'s connections. */
const WATCH: unique symbol = Symbol.for('fastify-scopes.watchTransaction')
const END = /^\s*(commit|end|rollback|abort)(?:\s+(?:work|transaction))?[\s;]*$/i

/** Tells the watcher what becomes of the transaction that the connection is in. */
export function watchTransaction(
  connection: DatabaseConnection & { [WATCH]?(watcher: TransactionWatcher): void },
  watcher: TransactionWatcher,
): void {
  if (connection[WATCH]) connection[WATCH](watcher)
  else readStatements(connection, watcher)
}

/** Other dialects have no hook for a commit, but steer a transaction with plain statements. */
function readStatements(connection: DatabaseConnection, watcher: TransactionWatcher): void {
  const original = connection.executeQuery
  connection.executeQuery = async <R>(...call: Parameters<typeof original>) => {
    const run = () => original.apply(connection, call) as Promise<QueryResult<R>>
    const ending = END.exec(call[0].sql)?.[1]?.toLowerCase()
    if (!ending) {
      const result = await run()
      watcher.ran(call[0].sql)
      return result
    }
    connection.executeQuery = original
    // After a failed statement Postgres turns a commit into a rollback, which not every driver shows.
    if ((ending !== 'commit' && ending !== 'end') || (await hasFailed(connection))) {
      watcher.ended('rolled back')
      return run()
    }
    try {
      const result = await run()
      watcher.ended('committed')
      return result
    } catch (error) {
      watcher.ended(Object(error).severity === 'ERROR' ? 'rolled back' : 'unknown')
      throw error
    }
  }
}

function hasFailed(connection: DatabaseConnection): Promise<boolean> {
  return connection.executeQuery(CompiledQuery.raw('select')).then(
    () => false,
    () => true,
  )
}
