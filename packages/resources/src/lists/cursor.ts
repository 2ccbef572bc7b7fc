import type { TSchema } from '@sinclair/typebox'
import { InvalidInputError } from '../errors.js'
import { traitsOf } from '../input/rule.js'
import { BAD_CURSOR } from './paging.js'

/** The last row of a page. In the order of ids, it has no other value. */
export interface Place {
  readonly id: string
  readonly value?: unknown
}

/** In the order of ids it is the id. In another it also holds that order, and the row's value. */
export function writeCursor(sort: string, { id, value }: Place): string {
  return value === undefined
    ? id
    : Buffer.from(JSON.stringify([sort, value, id])).toString('base64url')
}

export function readCursor(cursor: string, sort: string, id: TSchema, sorted?: TSchema): Place {
  const [order, value, last] = sorted ? decode(cursor) : [sort, undefined, cursor]
  if (order !== sort || traitsOf(id).rule(last) || (sorted && traitsOf(sorted).rule(value))) {
    throw new InvalidInputError({ cursor: [BAD_CURSOR] })
  }
  return { id: String(last), value }
}

function decode(cursor: string): unknown[] {
  try {
    return [...JSON.parse(Buffer.from(cursor, 'base64url').toString())]
  } catch {
    return []
  }
}
