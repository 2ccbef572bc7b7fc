import { createHash } from 'node:crypto'
import { UsageError } from '../errors.js'

/** Postgres cuts a longer name short without an error. */
const MAX_BYTES = 63

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name)
}

export function checkSqlName(what: string, name: string): void {
  if (!isIdentifier(name)) {
    throw new UsageError(
      `The ${what} '${name}' is not an identifier. Use an ASCII letter, then letters, digits or '_'.`,
    )
  }
  if (name.length > MAX_BYTES) {
    throw new UsageError(
      `The ${what} '${name}' has ${name.length} bytes, and Postgres keeps ${MAX_BYTES}. Shorten it.`,
    )
  }
}

/** Two underscores keep `staff` + `news_id` apart from `staff_news` + `id`, in one namespace. */
export function constraintName(table: string, column: string | undefined, kind: string): string {
  const name = column === undefined ? `${table}_${kind}` : `${table}__${column}_${kind}`
  if (Buffer.byteLength(name) <= MAX_BYTES) return name
  const ending = `_${createHash('sha256').update(name).digest('hex').slice(0, 8)}_${kind}`
  return name.replace(/\W/g, '_').slice(0, MAX_BYTES - ending.length) + ending
}

/** What Postgres is sent for a name, under Kysely's `CamelCasePlugin`. */
export function underscored(name: string): string {
  return name.replace(/(?<=[^A-Z])[A-Z]+/g, (capitals) => `_${capitals}`).toLowerCase()
}

/** What that plugin makes of a name of Postgres's. One that would not come back stays as it is. */
export function camelized(name: string): string {
  const camel = name.replace(/(?<=.)_(.)/g, (_, letter) => letter.toUpperCase())
  return underscored(camel) === name ? camel : name
}
