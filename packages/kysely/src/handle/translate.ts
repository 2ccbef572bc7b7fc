import type { QueryExecutor, QueryId, RootOperationNode } from 'kysely'
import { checkParameterCount, MOST_PARAMETERS } from '../dialect/parameter-limit.js'
import { checkRawSql } from '../raw/check-raw-sql.js'
import type { Handle } from '../rewrite/handle-mark.js'
import { rewrite } from '../rewrite/rewrite.js'
import type { Needs, RowSecurity } from '../row-security/row-security.js'
import { ownersIn } from '../rules/bind.js'
import { inlineIds } from './inline-ids.js'

/** What must be known of a query to run it, and is the same for every tenant. */
export interface Traits extends Needs {
  readonly mayCommit: boolean
  /** The scopes that own rows of its tables. */
  readonly owners: readonly string[]
  /** Absent without row security, and for statements that only steer a transaction. */
  readonly rowSecurity: RowSecurity | undefined
}

export interface Translation {
  readonly sql: string
  readonly parameters: readonly unknown[]
  readonly traits: Traits
}

/** Rewrites a query for the handle, judges its raw SQL, and compiles it. */
export function translate(
  node: RootOperationNode,
  queryId: QueryId,
  handle: Handle,
  compiler: QueryExecutor,
  rowSecurity: RowSecurity | undefined,
): Translation {
  const { query, findings } = rewrite(node, handle, rowSecurity !== undefined)
  const verdict = checkRawSql(query, findings, rowSecurity !== undefined)
  const compiled = compiler.compileQuery(query, queryId)
  const fits = compiled.parameters.length <= MOST_PARAMETERS
  const { sql, parameters } = fits ? compiled : inlineIds(compiled, handle.scopes)
  checkParameterCount(parameters)
  const traits = {
    tables: findings.tables,
    reliesOnRowSecurity:
      findings.reliesOnRowSecurity ||
      verdict === 'needs row security' ||
      verdict === 'calls a procedure',
    owners: [
      ...new Set(findings.tables.flatMap(({ read }) => ownersIn(read).map(({ scope }) => scope))),
    ],
    mayCommit: verdict === 'calls a procedure',
    rowSecurity: verdict === 'steers a transaction' ? undefined : rowSecurity,
  }
  return { sql, parameters, traits }
}
