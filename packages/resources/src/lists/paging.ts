import { type TSchema, type TString, Type } from '@sinclair/typebox'
import * as field from '../input/fields.js'
import { faultOf, withRule } from '../input/rule.js'

export const PAGE_SIZE = 50
export const MAX_PAGE_SIZE = 200
export const BAD_CURSOR = 'must be the nextCursor of an earlier page'

export interface PageOptions {
  limit?: number
  /** The `nextCursor` of the page before. */
  cursor?: string
}

export interface Page<Row> {
  data: Row[]
  nextCursor: string | null
}

/** The parameters of a list that is only paged, in the order of its ids. */
export function pageOptionsSchema(id: TString) {
  const cursor = withRule(
    Type.String({ description: 'The nextCursor of the page before' }),
    (value) => (faultOf(id, value) ? BAD_CURSOR : undefined),
  )
  return Type.Object({
    limit: Type.Optional(field.integer({ minimum: 1, maximum: MAX_PAGE_SIZE })),
    cursor: Type.Optional(cursor),
  })
}

export function pageSchema<Row extends TSchema>(row: Row) {
  return Type.Object({ data: Type.Array(row), nextCursor: field.nullable(Type.String()) })
}

/** Takes up to `limit + 1` rows: the extra one shows that more follow. The cursor is the last id. */
export function toPage<Row extends { id: string }>(rows: Row[], limit: number): Page<Row>
export function toPage<Row>(rows: Row[], limit: number, cursorOf: (row: Row) => string): Page<Row>
export function toPage<Row>(
  rows: Row[],
  limit: number,
  cursorOf = (row: Row): string => Object(row).id,
): Page<Row> {
  const last = rows.length > limit ? rows[limit - 1] : undefined
  return { data: rows.slice(0, limit), nextCursor: last === undefined ? null : cursorOf(last) }
}
