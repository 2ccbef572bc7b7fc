import { ForeignOwnerError, OwnerUpdateError } from '../errors.js'

// A trigger that a database stores raises this text.
const REFUSAL = /FST_SCOPES_(FOREIGN_OWNER|OWNER_UPDATE)\(([^\0]*)\)FST/

export type Write = 'insert' | 'update'

/** `table.column`, for each column. */
export function labelOf(table: string, columns: readonly string[]): string {
  return columns.map((column) => `${table}.${column}`).join(' or ') || table
}

export function refusal(write: Write, label: string): Error {
  return write === 'insert' ? new ForeignOwnerError(label) : new OwnerUpdateError(label)
}

/** The text with which SQL fails for a write that it refuses. */
export function refusalText(write: Write, label: string): string {
  return `FST_SCOPES_${write === 'insert' ? 'FOREIGN_OWNER' : 'OWNER_UPDATE'}(${label})FST`
}

/** Our error for one from Postgres that holds that text. */
export function refusalIn({ message }: Error): Error | undefined {
  const [, code, label = ''] = REFUSAL.exec(message) ?? []
  return (code && refusal(code === 'FOREIGN_OWNER' ? 'insert' : 'update', label)) || undefined
}
