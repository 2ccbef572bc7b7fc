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
export function inlineIds({ sql, parameters }: Text, scopes: readonly ScopeIds[]): Text {
  // No text with a NUL in it can be written as SQL.
  const ids = new Set<unknown>(
    scopes
      .flatMap((it) => it.entries())
      .map(([, id]) => id)
      .filter((id) => !String(id).includes('\0')),
  )
  const kept: unknown[] = []
  let text = ''
  let copied = 0
  for (const token of tokenize(sql)) {
    if (token.type !== 'parameter') continue
    const value = parameters[Number(token.text.slice(1)) - 1]
    text += sql.slice(copied, token.start)
    text += ids.has(value) ? `(${pg.escapeLiteral(String(value))})` : `$${kept.push(value)}`
    copied = token.end
  }
  return { sql: text + sql.slice(copied), parameters: kept }
}
