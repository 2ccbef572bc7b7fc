import { Kind, type TSchema, TypeRegistry } from '@sinclair/typebox'
import { Value } from '@sinclair/typebox/value'

/** Says what is wrong with a value, or nothing if it is right. */
export type Rule = (value: unknown) => string | undefined

/** What lists need to know of a field's values. Those of no kind are neither filtered nor sorted. */
export type ValueKind =
  'text' | 'word' | 'id' | 'boolean' | 'number' | 'decimal' | 'ordered' | 'datetime'

export interface Traits {
  readonly rule: Rule
  /** Gives a value its one spelling, before the rule sees it. */
  readonly tidy?: ((value: unknown) => unknown) | undefined
  /** Text of only spaces is no value. */
  readonly needsContent?: boolean | undefined
  /** Judges the size of valid values together, as the items of an array must be. */
  readonly sizeRule?: Rule | undefined
  readonly kind?: ValueKind | undefined
}

const TRAITS = Symbol('traits')
const KIND = 'FastifyScopesField'

type Ruled = TSchema & { [TRAITS]?: Traits }

TypeRegistry.Set<Ruled>(KIND, (schema, value) => faultOf(schema, value) === undefined)

/** The schema is what OpenAPI shows; the rule alone decides what passes. */
export function withRule<Schema extends TSchema>(schema: Schema, rule: Rule): Schema {
  return withTraits(schema, { ...(schema as Ruled)[TRAITS], rule })
}

export function withTraits<Schema extends TSchema>(schema: Schema, traits: Traits): Schema {
  return { ...schema, [Kind]: KIND, [TRAITS]: traits }
}

export function traitsOf(schema: Ruled): Traits {
  const own = schema[TRAITS]
  if (own) return own
  // An app that has its own lib/validate.ts keeps each rule under a symbol of that file.
  const key = Object.getOwnPropertySymbols(schema).find(({ description }) => description === 'rule')
  return {
    rule: key ? Reflect.get(schema, key) : (value) => Value.Errors(schema, value).First()?.message,
  }
}

export function tidied(schema: TSchema, value: unknown): unknown {
  const { tidy } = traitsOf(schema)
  return tidy ? tidy(value) : value
}

/** What is wrong with a value for a field, once it is tidied. */
export function faultOf(schema: TSchema, given: unknown): string | undefined {
  const { rule, tidy, needsContent } = traitsOf(schema)
  const value = tidy ? tidy(given) : given
  return (
    rule(value) ?? (needsContent && !/\S/.test(String(value)) ? 'must not be blank' : undefined)
  )
}
