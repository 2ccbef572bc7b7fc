import { HiddenColumnError, ReadOnlyError } from '../errors.js'
import { NEVER } from '../rules/condition.js'
import { showTable } from '../rules/naming.js'
import { labelOf, refusal, refusalIn } from '../rules/refusal.js'
import type { DeclaredTable } from '../rules/table-rule.js'
import { checkedColumns } from '../rules/write-checks.js'

interface PostgresError extends Error {
  code?: string
  routine?: string
  detail?: string | undefined
}

/** A failed query, with the tables that the rewrite met in it, and all that are declared. */
interface Failed {
  readonly sql: string
  readonly tables: readonly DeclaredTable[]
  readonly declared: readonly DeclaredTable[]
}

/** Our error for one with which Postgres enforced a rule. Any other is returned as it is. */
export function explain(error: unknown, failed: Failed): unknown {
  if (!(error instanceof Error && 'code' in error)) return error
  const cause = error as PostgresError
  // It prints the whole row that broke a constraint, or the values of the key.
  if (cause.detail && failed.tables.some(({ columns }) => columns)) cause.detail = undefined
  const own = ownError(cause, failed)
  return own ? Object.assign(own, { cause }) : cause
}

function ownError(error: PostgresError, { sql, tables, declared }: Failed): Error | undefined {
  const { code, routine, message } = error
  if (code === '22P02') return refusalIn(error)
  if (code === '42703')
    return hiddenColumn(
      message,
      tables.find(({ columns }) => columns),
    )
  if (code !== '42501') return undefined

  // The message may be in any language. It names a policy too if that is not ours.
  const quoted = [...message.matchAll(/["«»]\s?([^"«»]+?)\s?["«»]/g)].map(([, name]) => name)
  if (routine === 'aclcheck_error') {
    return hiddenColumn(
      message,
      declared.find(({ name, columns }) => columns && message.endsWith(` ${name}`)),
    )
  }
  const isOurPolicy = routine === 'ExecWithCheckOptions' && quoted.length === 1
  const table = declared.find(
    ({ name, access }) => isOurPolicy && access === 'scoped' && name === quoted[0],
  )
  if (!table) return refusalIn(error)
  if (table.write === NEVER) {
    return new ReadOnlyError(
      `A scope may only read "${showTable(table)}". Write it through db.unscoped('reason').`,
    )
  }
  const write = (['insert', 'update'] as const).find((it) => RegExp(`\\b${it}\\b`, 'i').test(sql))
  return write && refusal(write, labelOf(table.name, checkedColumns(table)))
}

function hiddenColumn(problem: string, table: DeclaredTable | undefined): Error | undefined {
  return (
    table?.columns &&
    new HiddenColumnError(`Postgres says: ${problem}`, showTable(table), table.columns.join(', '))
  )
}
