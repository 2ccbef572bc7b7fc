import { isRecord, readAt } from '../leaves.js'
import type { Route } from '../routes/route.js'
import { describeDates, fromZod, isZod } from './zod.js'

export type Schema = Record<string, unknown>

export const JSON_TYPE = 'application/json'

const MAX_DEPTH = 6
const BRANCHES = 8

/** The media types that a route's schema names for its body, or else JSON. */
export function mediaTypesOf({ schema }: Route): string[] {
  const content = readAt(schema, ['body', 'content'])
  const named = isRecord(content)
    ? Object.keys(content)
    : [schema.consumes ?? []].flat().map(String)
  return named.length > 0 ? named : [JSON_TYPE]
}

function declared({ schema }: Route, part: string, type: string): unknown {
  const root = schema[part] ?? (part === 'querystring' ? schema.query : undefined)
  const content = part === 'body' && readAt(root, ['content'])
  return isRecord(content) ? readAt(content, [type, 'schema']) : root
}

function toJsonSchema(given: unknown): unknown {
  if (typeof given !== 'function' && !isRecord(given)) return undefined
  // Zod, and other libraries that follow Standard JSON Schema.
  const convert = readAt(given, ['~standard', 'jsonSchema', 'input'])
  try {
    const libraryOptions = { unrepresentable: 'any', override: describeDates }
    if (typeof convert === 'function') return convert({ target: 'draft-07', libraryOptions })
  } catch {
    return undefined
  }
  if (isZod(given)) return fromZod(given)
  if (readAt(given, ['isFluentSchema'])) return given.valueOf()
  const methods = ['validate', 'parse', 'decode'].map((name) => readAt(given, [name]))
  const isOfLibrary = '~standard' in given || methods.some((one) => typeof one === 'function')
  return isOfLibrary || typeof given === 'function' ? undefined : given
}

/** Whether a part has a schema of a library that the check does not know. */
export function isUnreadable(route: Route, part: string): boolean {
  return mediaTypesOf(route).some(
    (type) => declared(route, part, type) !== undefined && !schemaOf(route, part, 0, type),
  )
}

/** A body's schema once for each of its alternatives. */
export function bodySchemasOf(route: Route, type: string): Schema[] {
  const all = Array.from(
    { length: BRANCHES },
    (_item, at) => schemaOf(route, 'body', at, type) ?? [],
  )
  return [...new Map(all.flat().map((one) => [JSON.stringify(one), one])).values()]
}

const expanded = new WeakMap<Route, Map<string, Schema | undefined>>()

/** The schema of a part of the request, with each `$ref`, `allOf` and alternative worked out. */
export function schemaOf(
  route: Route,
  part: string,
  branch = 0,
  type = JSON_TYPE,
): Schema | undefined {
  const known = expanded.get(route) ?? new Map<string, Schema | undefined>()
  expanded.set(route, known)
  const key = [part, branch, type].join()
  if (!known.has(key)) {
    const root = toJsonSchema(declared(route, part, type))
    known.set(key, isRecord(root) ? expandSchema(route, root, branch) : undefined)
  }
  return known.get(key)
}

function expandSchema(route: Route, root: Schema, branch: number): Schema {
  function expand(given: unknown, document: unknown, depth: number): Schema {
    if (!isRecord(given) || depth > MAX_DEPTH * 2) return {}
    const home = typeof given.$id === 'string' && !given.$id.startsWith('#') ? given : document
    const { $ref, allOf = [], anyOf, oneOf, ...own } = given
    const options = [anyOf ?? oneOf ?? []].flat().filter((one) => readAt(one, ['type']) !== 'null')
    const parts = [...[allOf].flat(), options[branch % options.length]].map((one) =>
      expand(one, home, depth + 1),
    )
    if (typeof $ref === 'string') {
      const [id = '', pointer = ''] = $ref.split('#')
      const target = id ? (route.sharedSchemas[id] ?? withId(root, id)) : home
      const found = /^(\/|$)/.test(pointer)
        ? readAt(target, pointer.split('/').slice(1))
        : withId(target, `#${pointer}`)
      parts.push(expand(found, target, depth + 1))
    }
    const inner = (one: unknown): Schema => expand(one, home, depth + 2)
    if (isRecord(own.properties)) {
      const entries = Object.entries(own.properties)
      own.properties = Object.fromEntries(entries.map(([name, one]) => [name, inner(one)]))
    }
    if (own.items) own.items = Array.isArray(own.items) ? own.items.map(inner) : inner(own.items)
    return [...parts, own].reduce(merge)
  }
  return expand(root, root, 0)
}

function withId(schema: unknown, id: string): unknown {
  if (typeof schema !== 'object' || !schema) return undefined
  if (readAt(schema, ['$id']) === id) return schema
  return Object.values(schema).reduce((found, inner) => found ?? withId(inner, id), undefined)
}

function merge(one: Schema, other: Schema): Schema {
  const merged = { ...one, ...other }
  if (one.properties && other.properties) {
    const properties = { ...propertiesOf(one) }
    for (const [name, schema] of Object.entries(propertiesOf(other))) {
      properties[name] = merge(properties[name] ?? {}, schema)
    }
    merged.properties = properties
  }
  if (one.required && other.required) merged.required = [one.required, other.required].flat()
  return merged
}

export function propertiesOf(schema: Schema | undefined): Record<string, Schema> {
  return (schema?.properties ?? {}) as Record<string, Schema>
}

export function isRequired(schema: Schema | undefined, name: string): boolean {
  return [schema?.required].flat().includes(name)
}
