import { type TProperties, Type } from '@sinclair/typebox'

// Where a value fails a `pattern`, the error quotes the schema's `description`.

/** Postgres cannot store a NUL, and would be sent U+FFFD for half a surrogate pair. */
export function Text(minLength: number, maxLength: number) {
  const description = 'text without NUL bytes or unpaired surrogates'
  return Type.String({ minLength, maxLength, pattern: '^[^\\0\\p{Surrogate}]*$', description })
}

export function Fields<Properties extends TProperties>(properties: Properties) {
  return Type.Object(properties, { additionalProperties: false })
}

export const Id = Type.String({ pattern: '^[1-9][0-9]{0,17}$', description: 'the id of a row' })

const Limit = Type.String({
  pattern: '^([1-9][0-9]?|1[0-9]{2}|200)$',
  description: 'a whole number from 1 to 200',
})

export const params = Type.Object({ id: Id })

export const querystring = Type.Object({ limit: Type.Optional(Limit), cursor: Type.Optional(Id) })
