import { NOT_A_FIELD, type Reader, readFields } from '@fastify-scopes/resources/internal'
import { InvalidInputError } from '../errors.js'

const MAX_NAME_LENGTH = 64

export function readInput<Values>(
  input: unknown,
  fields: { [Name in keyof Values]: Reader<Values[Name]> },
): Values {
  return readFields(input, fields, {
    refuse: (errors) => new InvalidInputError(errors),
    unknown: (name) => [name.slice(0, MAX_NAME_LENGTH), NOT_A_FIELD],
    inherited: true,
  }) as Values
}

export function optional<Value>(read: Reader<Value>): Reader<Value | undefined> {
  return (value) => (value === undefined ? undefined : read(value))
}
