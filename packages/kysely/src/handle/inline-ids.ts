import pg from 'pg'
import { tokenize } from '../raw/tokenize.js'
import type { ScopeIds } from '../rules/scope-ids.js'

interface Text {
  readonly sql: string
  readonly parameters: readonly unknown[]
}

/**
 * Writes the scope's ids into the text, for a query that they would take past Postgres's limit on
 * parameters. A quoted literal gets its type just as a parameter does.
 */
export function inlineIds({ sql, parameters }: Text, ids: ScopeIds): Text {
  const kept: unknown[] = []
  let text = ''
  let copied = 0
  for (const token of tokenize(sql)) {
    if (token.type !== 'parameter') continue
    const value = parameters[Number(token.text.slice(1)) - 1]
    text += sql.slice(copied, token.start)
    text += ids.holds(value) ? `(${pg.escapeLiteral(String(value))})` : `$${kept.push(value)}`
    copied = token.end
  }
  return { sql: text + sql.slice(copied), parameters: kept }
}
