import type { QueryResult } from 'kysely'
import type { WireResult } from './wire/protocol.js'

const WRITES = ['INSERT', 'UPDATE', 'DELETE', 'MERGE']

// Kysely reads this row to learn that a commit was turned into a rollback.
const COMMITTED = Object.freeze({ command: 'COMMIT' })
const ROLLED_BACK = Object.freeze({ command: 'ROLLBACK' })

export function toQueryResult<R>({
  command = '',
  rowCount,
  rows = [],
}: WireResult): QueryResult<R> {
  if (command === 'COMMIT') return { rows: [COMMITTED as R] }
  if (command === 'ROLLBACK') return { rows: [ROLLED_BACK as R] }
  const numAffectedRows = WRITES.includes(command) ? BigInt(rowCount ?? 0) : undefined
  return { numAffectedRows, rows: rows as R[] }
}

/** The tag of a commit or a rollback, which no selected row can pass for. */
export function endingOf({ rows: [row] }: QueryResult<unknown>): string | undefined {
  return [COMMITTED, ROLLED_BACK].find((it) => it === row)?.command
}
