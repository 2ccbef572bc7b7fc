import { sql } from 'kysely'
import { isoTime } from './columns.js'

// A `timestamp` column has no time zone. These take its values to be in UTC.

export function readUtc<Name extends string>(column: Name) {
  return isoTime(sql.ref(column)).as(column)
}

export function toUtc(datetime: string) {
  return sql<Date>`timezone('UTC', ${datetime}::timestamptz)`
}
