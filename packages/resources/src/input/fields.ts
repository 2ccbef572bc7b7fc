import { type SchemaOptions, type Static, type TSchema, Type } from '@sinclair/typebox'
import * as formats from './formats.js'
import { type Rule, type Traits, tidied, traitsOf, withTraits } from './rule.js'

/** Null can stand inside. For a field as a whole it means that there is no value. */
export type Json = string | number | boolean | (Json | null)[] | { [key: string]: Json | null }

/** A cursor holds the value that its list is sorted by. */
const MAX_SORTED = 255

/** Postgres's spaces add at most half, so any body of 1 MiB fits unless it has exponents. */
const MAX_JSON_BYTES = 2 * 1024 * 1024

interface TextOptions {
  minLength?: number
  maxLength?: number
  description?: string
}

/**
 * Lengths count characters, as Postgres does, so an emoji is one. It must hold more than spaces,
 * unless it is optional or has `minLength: 0`.
 */
export function text(options: TextOptions = {}) {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY } = options
  return withTraits(Type.String(options), {
    kind: maxLength <= MAX_SORTED ? 'word' : 'text',
    needsContent: options.minLength !== 0,
    rule(value) {
      if (typeof value !== 'string') return 'must be a string'
      if (!formats.isText(value)) return 'must not hold a NUL character or a lone surrogate'
      const { length } = [...value]
      if (length < minLength) return `must be at least ${minLength} character(s) long`
      return length > maxLength ? `must be at most ${maxLength} character(s) long` : undefined
    },
  })
}

/** A short text, without the spaces around it. */
export function string(options: TextOptions = {}) {
  const schema = text({ maxLength: 255, ...options })
  return withTraits(schema, { ...traitsOf(schema), tidy: trim })
}

export function integer({ minimum = -(2 ** 31), maximum = 2 ** 31 - 1 } = {}) {
  return expecting(
    Type.Integer({ minimum, maximum }),
    `a whole number from ${minimum} to ${maximum}`,
    (value) => Number.isInteger(value) && Number(value) >= minimum && Number(value) <= maximum,
    { kind: 'number' },
  )
}

/** A string, since a JavaScript number cannot hold every 64-bit integer. */
export function bigint({ bits = 64 } = {}) {
  return formatted(
    { pattern: formats.WHOLE_NUMBER.source, examples: ['42'] },
    `a ${bits}-bit whole number in a string, such as "42"`,
    (value) => formats.fitsBits(value, bits),
    { kind: 'ordered' },
  )
}

export function float() {
  return expecting(Type.Number(), 'a number that a 64-bit float can hold', Number.isFinite, {
    kind: 'number',
  })
}

export function decimal() {
  return formatted(
    { pattern: formats.DECIMAL.source, examples: ['19.90'] },
    'a decimal number in a string, such as "19.90"',
    (value) => formats.DECIMAL.test(value),
    { kind: 'decimal' },
  )
}

export function boolean(options: { default?: boolean } = {}) {
  return expecting(Type.Boolean(options), 'true or false', (value) => typeof value === 'boolean', {
    kind: 'boolean',
  })
}

export function date() {
  return formatted({ format: 'date' }, 'a date that exists, such as "2030-01-31"', formats.isDate, {
    kind: 'ordered',
  })
}

export function time() {
  return formatted(
    { pattern: formats.TIME.source, examples: ['14:30:00'] },
    'a time of day, such as "14:30:00"',
    (value) => formats.TIME.test(value),
    { kind: 'ordered', tidy: formats.tidyTime },
  )
}

export function datetime() {
  return formatted(
    { format: 'date-time' },
    'a date and time with an offset, such as "2030-01-31T14:30:00Z"',
    formats.isDatetime,
    { kind: 'datetime', tidy: formats.tidyDatetime },
  )
}

export function uuid() {
  return formatted({ format: 'uuid' }, 'a UUID', (value) => formats.UUID.test(value), {
    kind: 'id',
  })
}

export function binary() {
  return formatted({ format: 'byte' }, 'padded base64', formats.isBase64)
}

/** Its size is that of Postgres's text, in which `1e308` has 309 digits. */
export function json({ maxBytes = MAX_JSON_BYTES } = {}) {
  const sizeRule: Rule = (value) =>
    formats.jsonBytes(value) <= maxBytes
      ? undefined
      : `must be at most ${maxBytes} bytes, with its numbers written in full`
  return withTraits(Type.Unsafe<Json>({ description: 'Any JSON value' }), {
    sizeRule,
    rule: (value) =>
      value === null ? 'must not be null' : (formats.jsonFault(value) ?? sizeRule(value)),
  })
}

export function oneOf<const Option extends string>(options: Option[]) {
  return expecting(
    Type.Unsafe<Option>({ type: 'string', enum: options }),
    `one of ${options.map((option) => JSON.stringify(option)).join(', ')}`,
    (value) => options.some((option) => option === value),
    { kind: 'word' },
  )
}

/** Its strings stay as they are given. */
export function array<Item extends TSchema>(item: Item) {
  const { rule, tidy, sizeRule } = traitsOf(item)
  return withTraits(Type.Unsafe<Static<Item>[]>({ type: 'array', items: item }), {
    tidy: (value) =>
      Array.isArray(value) && tidy !== trim ? value.map((it) => tidied(item, it)) : value,
    rule(value) {
      if (!Array.isArray(value)) return 'must be an array'
      const index = value.findIndex((entry) => rule(entry))
      return index === -1 ? sizeRule?.(value) : `at index ${index}: ${rule(value[index])}`
    },
  })
}

export function nullable<Schema extends TSchema>(schema: Schema) {
  const shown: SchemaOptions = { ...schema }
  if (shown.type) shown.type = [shown.type, 'null']
  if (shown.enum) shown.enum = [...shown.enum, null]
  const traits = traitsOf(schema)
  return withTraits(Type.Unsafe<Static<Schema> | null>(shown), {
    ...traits,
    needsContent: false,
    rule: (value) => (value === null ? undefined : traits.rule(value)),
  })
}

/** May be left out, or null. */
export function optional<Schema extends TSchema>(schema: Schema) {
  return Type.Optional(nullable(schema))
}

/** May be left out, and then has the value that its column defaults to. */
export function withDefault<Schema extends TSchema>(schema: Schema, value: Static<Schema>) {
  return Type.Optional<Schema>({ ...schema, default: value })
}

/** A field that no response holds. It may be a secret, so its spaces are kept. */
export function writeOnly<Schema extends TSchema>(schema: Schema): Schema {
  const traits = traitsOf(schema)
  const tidy = traits.tidy === trim ? undefined : traits.tidy
  return withTraits({ ...schema, writeOnly: true }, { ...traits, tidy })
}

function trim(value: unknown): unknown {
  return typeof value === 'string' ? value.trim() : value
}

function formatted(
  options: SchemaOptions,
  expected: string,
  test: (value: string) => boolean,
  traits: Omit<Traits, 'rule'> = {},
) {
  const accepts = (value: unknown): boolean => typeof value === 'string' && test(value)
  return expecting(Type.String(options), expected, accepts, traits)
}

function expecting<Schema extends TSchema>(
  schema: Schema,
  expected: string,
  accepts: (value: unknown) => boolean,
  traits: Omit<Traits, 'rule'>,
): Schema {
  return withTraits(schema, {
    ...traits,
    rule: (value) => (accepts(value) ? undefined : `must be ${expected}`),
  })
}
