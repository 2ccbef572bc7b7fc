import { PAGE_SIZE } from '@fastify-scopes/resources'
import { MAX_PAGE_SIZE } from '@fastify-scopes/resources/internal'
import { invalidInput } from './errors.js'
import { type Field, readInput } from './fields.js'

export interface PageOptions {
  /** 50 by default, 200 at most. */
  limit?: number | undefined
  /** The `nextCursor` of the page before. */
  cursor?: string | undefined
}

export const pageFields = {
  limit: {
    schema: { type: 'integer', minimum: 1, maximum: MAX_PAGE_SIZE, default: PAGE_SIZE },
    expected: `a whole number from 1 to ${MAX_PAGE_SIZE}`,
    optional: true,
    read: (value) =>
      typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_PAGE_SIZE
        ? value
        : undefined,
  } satisfies Field<number>,
  cursor: {
    schema: { type: 'string', description: 'The nextCursor of the page before' },
    expected: 'the nextCursor of an earlier page',
    optional: true,
    read: (value) =>
      typeof value === 'string' && /^[^\0]{1,255}$/.test(value) ? value : undefined,
  } satisfies Field<string>,
}

export function readPage(options: unknown = {}): { limit: number; cursor: string | undefined } {
  const { limit = PAGE_SIZE, cursor } = readInput(pageFields, options)
  return { limit, cursor }
}

export function badCursor(): Error {
  return invalidInput({ cursor: [`must be ${pageFields.cursor.expected}`] })
}

export type PageRoute = { Querystring: { limit?: unknown; cursor?: string } }

/** A query holds only text, and may hold more than the route asks for. */
export function pageOf({ limit, cursor }: PageRoute['Querystring']): PageOptions {
  const digits = typeof limit === 'string' && /^\d+$/.test(limit)
  return {
    limit: limit ? Number(digits ? limit : Number.NaN) : undefined,
    cursor: cursor || undefined,
  }
}
