import { type Expression, type RawBuilder, sql } from 'kysely'

/**
 * Citus allows only immutable functions in RETURNING. `distributeTables` adds such a `to_char` for a
 * pattern of type `name`. Anywhere else the cast is folded away, and this is Postgres's own.
 */
function toChar(timestamp: Expression<unknown>, pattern: string) {
  return sql<string>`to_char(${timestamp}, ${sql.lit(pattern)}::name)`
}

/** As toISOString() does, with three more digits where there are microseconds. */
export function isoTime(utc: Expression<unknown>) {
  return sql<string>`replace(${toChar(utc, 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')}, '000Z', 'Z')`
}

// `pg` would read these types through Date, Buffer or a float, by the process's time zone and the
// server's DateStyle. Postgres writes the text instead, which is exact.
const TEXT = {
  text: (value: Expression<unknown>) => sql<string>`${value}::text`,
  date: (value: Expression<unknown>) => toChar(sql`${value}::timestamp`, 'YYYY-MM-DD'),
  datetime: (value: Expression<unknown>) => isoTime(sql`timezone('UTC', ${value})`),
  base64: (value: Expression<unknown>) =>
    sql<string>`replace(encode(${value}, 'base64'), chr(10), '')`,
}

type Format = keyof typeof TEXT

/** Selects a column as text, under its own name. */
export function read<Name extends string>(column: Name, format: Format) {
  return TEXT[format](sql.ref(column)).as(column)
}

/** Selects each item of an array column as text. */
export function readEach<Name extends string>(column: Name, format: Format) {
  const items = sql.ref(column)
  const texts: RawBuilder<string[]> = sql`case when ${items} is not null then array(
    select ${TEXT[format](sql`item`)} from unnest(${items}) with ordinality as items (item, place) order by place
  ) end`
  return texts.as(column)
}

/** Converts a value for its column. Null stays null, and one that was left out stays out. */
export function write<Value, Stored>(value: Value, convert: (value: NonNullable<Value>) => Stored) {
  const stored = value === null || value === undefined ? value : convert(value)
  return stored as Stored | Extract<Value, null | undefined>
}

/** `pg` would send an array as a Postgres array, and a string without its quotes. */
export function toJson(value: unknown): string {
  return JSON.stringify(value)
}

export function toBytes(base64: string): Buffer {
  return Buffer.from(base64, 'base64')
}
