import { type Expression, type RawBuilder, sql } from 'kysely'

// `pg` would read these types through Date, Buffer or a float, by the process's time zone and the
// server's DateStyle. Postgres writes the text instead, which is exact.
const TEXT = {
  text: (value: Expression<unknown>) => sql<string>`${value}::text`,
  date: (value: Expression<unknown>) => sql<string>`to_char(${value}::timestamp, 'YYYY-MM-DD')`,
  // As toISOString() does, with three more digits where there are microseconds.
  datetime: (value: Expression<unknown>) =>
    sql<string>`replace(to_char(timezone('UTC', ${value}), 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'), '000Z', 'Z')`,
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
