import { sql } from 'kysely'

// A `timestamp` column has no time zone. These take its values to be in UTC.

export function readUtc<Name extends string>(column: Name) {
  const text = sql`to_char(${sql.ref(column)}, 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`
  return sql<string>`replace(${text}, '000Z', 'Z')`.as(column)
}

export function toUtc(datetime: string) {
  return sql<Date>`timezone('UTC', ${datetime}::timestamptz)`
}
