import type { FieldErrors } from '../errors.js'

export class Fault {
  constructor(readonly message: string) {}
}

/** Returns the field's value, or a `Fault`. It gets `undefined` for a field that was left out. */
export type Reader<Value> = (value: unknown) => Value | Fault

export const NOT_A_FIELD = 'is not a field that can be set'

interface Manner {
  refuse(errors: FieldErrors): Error
  /** The name and the message under which a field with no reader is listed. */
  unknown?(name: string): [name: string, message: string]
  maxUnknown?: number
  /** Also reads what the input inherits, such as the getters of a class. */
  inherited?: boolean
}

/** Reads the given fields without coercing them, or throws an error that names every bad one. */
export function readFields(
  input: unknown,
  readers: Record<string, Reader<unknown>>,
  { refuse, unknown = (name) => [name, NOT_A_FIELD], maxUnknown = 20, inherited }: Manner,
): Record<string, unknown> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw refuse({ $: ['must be an object'] })
  }
  const values: Record<string, unknown> = {}
  const faults: [string, string][] = []
  for (const [name, read] of Object.entries(readers)) {
    const value = read(
      inherited || Object.hasOwn(input, name) ? Reflect.get(input, name) : undefined,
    )
    if (value instanceof Fault) faults.push([name, value.message])
    else if (value !== undefined) values[name] = value
  }
  const others = Object.keys(input).filter((name) => !Object.hasOwn(readers, name))
  faults.push(...others.slice(0, maxUnknown).map(unknown))
  if (faults.length === 0) return values
  throw refuse(Object.fromEntries(faults.map(([name, message]) => [name, [message]])))
}
