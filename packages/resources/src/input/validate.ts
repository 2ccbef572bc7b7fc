import { type Static, type TObject, type TSchema, Type } from '@sinclair/typebox'
import { closest, distance } from 'fastest-levenshtein'
import { InvalidInputError, NotFoundError } from '../errors.js'
import { faultOf, tidied } from './rule.js'

const MAX_UNKNOWN_FIELDS = 100
/** Longer than any name, so that nothing long is compared. */
const MAX_NAME = 80

/** Marks the schema of a query, in which an unknown name is a parameter and not a field. */
export const PARAMETERS = Symbol('parameters')

/** Returns the input, tidied, or throws an error that names every bad field. Never coerces. */
export function validate<Schema extends TObject>(schema: Schema, input: unknown): Static<Schema> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new InvalidInputError({ $: ['must be an object'] })
  }
  const unread = new Map(Object.entries(input))
  const errors = new Map<string, string[]>()
  const valid: Record<string, unknown> = {}

  for (const [name, property] of Object.entries(schema.properties)) {
    const given = unread.get(name)
    unread.delete(name)
    const value = given === undefined || property.readOnly ? undefined : tidied(property, given)
    if (value === undefined) {
      if (schema.required?.includes(name)) errors.set(name, ['is required'])
      continue
    }
    const fault = faultOf(property, value)
    if (fault) errors.set(name, [fault])
    else valid[name] = value
  }
  for (const name of [...unread.keys()].slice(0, MAX_UNKNOWN_FIELDS)) {
    errors.set(name, [
      PARAMETERS in schema
        ? `is not a parameter of this list${hint(name, Object.keys(schema.properties))}`
        : 'is not a field that can be set',
    ])
  }

  if (errors.size > 0) throw new InvalidInputError(Object.fromEntries(errors))
  return valid
}

function hint(name: string, known: string[]): string {
  const nearest = name.length < MAX_NAME ? closest(name, known) : undefined
  const isNear = nearest !== undefined && distance(name, nearest) <= Math.max(2, name.length / 2)
  return isNear ? `. Did you mean '${nearest}'?` : ''
}

/** A malformed id names no row, so it gets the answer that a missing one does. */
export function validateId<Schema extends TSchema>(schema: Schema, id: unknown): Static<Schema> {
  if (faultOf(schema, id)) throw new NotFoundError()
  return id
}

/**
 * The body of a `PUT`: the input, or a row as `GET` gave it. What only the row has is ignored, and
 * what it hides may be left out.
 */
export function replacementOf<Input extends TObject>(input: Input, row: TObject) {
  const ignored = Object.entries(row.properties).map(([name, it]) => [
    name,
    Type.Optional({ ...it, readOnly: true }),
  ])
  const own = Object.entries(input.properties).map(([name, it]) => [
    name,
    it.writeOnly ? Type.Optional(it) : it,
  ])
  const schema = Type.Object(Object.fromEntries([...ignored, ...own]), {
    additionalProperties: false,
  })
  return Type.Unsafe<Partial<Static<Input>>>(schema)
}

/** Gives each field that was left out its default, or null. A hidden one keeps its value. */
export function withDefaults<Input extends object>(schema: TObject, input: Input): Input {
  const fields = Object.entries(schema.properties).filter(([, { writeOnly }]) => !writeOnly)
  const defaults = fields.map(([name, property]) => [name, property.default ?? null])
  return { ...Object.fromEntries(defaults), ...input }
}
