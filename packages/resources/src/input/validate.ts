import { type Static, type TObject, type TSchema, Type } from '@sinclair/typebox'
import { closest, distance } from 'fastest-levenshtein'
import { InvalidInputError, NotFoundError } from '../errors.js'
import { Fault, NOT_A_FIELD, type Reader, readFields } from './read-fields.js'
import { faultOf, tidied } from './rule.js'

const MAX_UNKNOWN_FIELDS = 100
/** Longer than any name, so that nothing long is compared. */
const MAX_NAME = 80

/** Marks the schema of a query, in which an unknown name is a parameter and not a field. */
export const PARAMETERS = Symbol('parameters')

/** Returns the input, tidied, or throws an error that names every bad field. Never coerces. */
export function validate<Schema extends TObject>(schema: Schema, input: unknown): Static<Schema> {
  const names = Object.keys(schema.properties)
  const readers = Object.entries(schema.properties).map(([name, property]) => [
    name,
    readerOf(property, schema.required?.includes(name)),
  ])
  return readFields(input, Object.fromEntries(readers), {
    refuse: (errors) => new InvalidInputError(errors),
    unknown: (name) => [
      name,
      PARAMETERS in schema ? `is not a parameter of this list${hint(name, names)}` : NOT_A_FIELD,
    ],
    maxUnknown: MAX_UNKNOWN_FIELDS,
  })
}

function readerOf(property: TSchema, isRequired = false): Reader<unknown> {
  return (given) => {
    const value = given === undefined || property.readOnly ? undefined : tidied(property, given)
    if (value === undefined) return isRequired ? new Fault('is required') : undefined
    const fault = faultOf(property, value)
    return fault ? new Fault(fault) : value
  }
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
