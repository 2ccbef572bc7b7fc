import { createHash } from 'node:crypto'
import { quoteIdentifier, quoteTable } from '../../rules/naming.js'
import type { Survey } from '../catalogue/survey.js'

const NAME_BYTES = 63

export function quoteAll(names: readonly string[]): string {
  return names.map(quoteIdentifier).join(', ')
}

export function quoteRoles(roles: readonly (string | null)[]): string {
  return [...new Set(roles)].map((it) => (it === null ? 'public' : quoteIdentifier(it))).join(', ')
}

/** Runs `fallback` if existing rows make `statement` fail, since the audit does not read rows. */
export function attempt(statement: string, condition: string, fallback: string): string {
  return `begin ${statement};\n  exception when ${condition} then ${fallback};\n  end`
}

/** Two findings may ask for one index, so it has a name that both arrive at. */
export function createIndex(
  survey: Survey,
  table: { readonly schema: string; readonly name: string },
  columns: readonly string[],
  isUnique = false,
): string {
  const stem = [table.name, ...columns, isUnique ? 'key' : 'idx'].join('_')
  // Other tables and columns can be joined to the same stem.
  const hash = createHash('sha256').update([table.name, ...columns].join('\0'))
  const letters = [...stem]
  while (Buffer.byteLength(letters.join('')) > NAME_BYTES - 10) letters.pop()
  const unique = `${letters.join('')}_${hash.digest('hex').slice(0, 6)}`
  let name = unique
  for (let n = 1; survey.isTaken(table.schema, name); n++) name = unique + n
  return `create ${isUnique ? 'unique ' : ''}index if not exists ${quoteIdentifier(name)} on ${quoteTable(table)} (${quoteAll(columns)})`
}
