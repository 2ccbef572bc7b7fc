import { Fault, type Reader, readFields } from '@fastify-scopes/resources/internal'
import { invalidInput } from './errors.js'

/** One field of an input. The schema is what OpenAPI shows; `read` alone decides what passes. */
export interface Field<Value> {
  schema: Record<string, unknown>
  expected: string
  optional?: true
  read(value: unknown): Value | undefined
}

export type Fields = Record<string, Field<unknown>>

type Input<Shape extends Fields> = {
  [Name in keyof Shape]: Shape[Name] extends Field<infer Value>
    ? Value | (Shape[Name] extends { optional: true } ? undefined : never)
    : never
}

const MAX_NAME_LENGTH = 255
// A name goes into the subject of a mail, so it is one line.
const NOT_ONE_LINE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u

export const name: Field<string> = {
  schema: { type: 'string', minLength: 1, maxLength: MAX_NAME_LENGTH, examples: ['Acme'] },
  expected: `one line of text, of 1 to ${MAX_NAME_LENGTH} characters`,
  read(value) {
    if (typeof value !== 'string' || value.length > MAX_NAME_LENGTH * 2) return undefined
    const fits = value.trim() !== '' && [...value].length <= MAX_NAME_LENGTH
    return fits && !NOT_ONE_LINE.test(value) ? value : undefined
  },
}

export function roleAmong(names: readonly string[]): Field<string> {
  return {
    schema: { type: 'string', enum: names },
    expected: names.join(', ').replace(/, (?!.*,)/, ' or '),
    read: (value) => names.find((known) => known === value),
  }
}

/** Any text passes, so that a malformed token is answered as an unknown one is. */
export const token: Field<string> = {
  schema: { type: 'string', minLength: 1, description: 'The last part of the mailed link' },
  expected: 'the token from the mailed link',
  read: (value) => (typeof value === 'string' && value.trim()) || undefined,
}

/** Returns the fields' values, or throws an error that names every bad one. Never coerces. */
export function readInput<Shape extends Fields>(fields: Shape, input: unknown): Input<Shape> {
  const readers = Object.entries(fields).map(([key, field]) => [key, readerOf(field)])
  return readFields(input, Object.fromEntries(readers), { refuse: invalidInput }) as Input<Shape>
}

function readerOf({ read, expected, optional }: Field<unknown>): Reader<unknown> {
  return (given) => {
    if (given === undefined) return optional ? undefined : new Fault('is required')
    return read(given) ?? new Fault(`must be ${expected}`)
  }
}
