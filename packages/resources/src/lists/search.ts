import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely'

const MAX_WORDS = 10
const MAX_WORD = 100
const MAX_QUERY = 2000

/**
 * The words of a column, for a GIN index that a list's search uses. Stored indexes have this very
 * expression, so it never changes. A vector holds 1 MB, and so takes only the start of a long text.
 *
 * @example
 * db.schema.createIndex('posts__title_search').on('posts').using('gin').expression(searchable('title'))
 */
export function searchable(column: string): RawBuilder<unknown> {
  return sql`to_tsvector('simple', left(${sql.ref(column)}, 100000))`
}

/** One condition for each word: some column has a word that starts so. Any text is a search. */
export function searchFor(text: string, columns: readonly string[]): Expression<SqlBool>[] {
  const parts = text
    .slice(0, MAX_QUERY)
    .split(/[\s\p{Cc}\p{Cs}]+/u)
    .filter(Boolean)
  const words = parts.filter((part) => /[\p{L}\p{N}]/u.test(part)).slice(0, MAX_WORDS)
  if (words.length === 0) return parts.length > 0 ? [sql`false`] : []
  return words.map((word) => {
    const typed = [...word].slice(0, MAX_WORD).join('')
    // Postgres quotes what it has parsed, so nothing in the word is an operator.
    const parsed = sql`nullif(plainto_tsquery('simple', ${typed})::text, '')`
    // A word such as `log-i` is parsed into several, and each may be a start.
    const start = sql`(replace(${parsed}, ' & ', ':* & ') || ':*')::tsquery`
    const matches = columns.map((column) => sql`${searchable(column)} @@ ${start}`)
    return sql`(${sql.join(matches, sql` or `)})`
  })
}
