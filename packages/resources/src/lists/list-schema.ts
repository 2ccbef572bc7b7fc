import { type Static, type TObject, type TSchema, type TUnsafe, Type } from '@sinclair/typebox'
import * as field from '../input/fields.js'
import { isText } from '../input/formats.js'
import { tidied, traitsOf, type ValueKind, withTraits } from '../input/rule.js'
import { PARAMETERS } from '../input/validate.js'
import { BAD_CURSOR, MAX_PAGE_SIZE } from './paging.js'

type Scalar = string | number | boolean | null

/** What a list takes, in code as in a query string. */
export type ListOptions<Row> = {
  limit?: number | undefined
  /** The `nextCursor` of the page before. */
  cursor?: string | undefined
  sort?: (keyof Row & string) | `-${keyof Row & string}` | undefined
  q?: string | undefined
} & {
  [Name in Exclude<keyof Row, 'limit' | 'cursor' | 'sort' | 'q'>]?:
    | Extract<Row[Name], Scalar>
    | readonly Extract<Row[Name], Scalar>[]
    | undefined
} & {
  [Name in keyof Row & string as `${Name}.${'gte' | 'lte'}`]?:
    | Extract<Row[Name], string | number>
    | undefined
}

export interface ListSettings<Name = string> {
  /** The fields in which `q` looks for words. */
  readonly search?: readonly Name[]
  /** The column that the rows show as `id`, if it has another name. */
  readonly key?: string
}

/** The parameters of a list, with the row that they are about. */
export type ListSchema<Row> = TUnsafe<ListOptions<Row>>

export const RANGED: readonly (ValueKind | undefined)[] = [
  'number',
  'decimal',
  'ordered',
  'datetime',
]
/** A cursor holds the value, so unbounded text is not sorted by. */
const SORTED: readonly (ValueKind | undefined)[] = [...RANGED, 'word', 'id', 'boolean']
const WHOLE = /^-?\d+$/
const FLOAT = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i
/** As many as a page has rows, so that a list can be asked for the ids of one. */
const MAX_VALUES = MAX_PAGE_SIZE

const WORDS = withTraits(Type.String({ description: 'Words to look for' }), {
  rule: (value) => (typeof value === 'string' ? undefined : 'must be given once, as text'),
})

/**
 * The parameters of a resource's list: paging, a filter for each field that has plain values, sorting
 * and search.
 *
 * @example
 * export const PostList = listOf(Post, { search: ['title'] })
 */
export function listOf<Row extends TObject>(
  row: Row,
  settings: ListSettings<keyof Static<Row>> = {},
): ListSchema<Static<Row>> {
  const fields = Object.entries(row.properties).map(([name, schema]) => ({
    name,
    schema,
    ...traitsOf(schema),
  }))
  const filters = fields.flatMap(({ name, schema, kind }) => [
    ...(kind ? [[name, anyOf(schema)]] : []),
    ...(RANGED.includes(kind)
      ? ['gte', 'lte'].map((end) => [`${name}.${end}`, bound(schema)])
      : []),
  ])
  const sorts = fields
    .filter(({ name, kind }) => name === 'id' || SORTED.includes(kind))
    .flatMap(({ name }) => [name, `-${name}`])
  const own = {
    limit: field.integer({ minimum: 1, maximum: MAX_PAGE_SIZE }),
    cursor: withTraits(Type.String({ description: 'The nextCursor of the page before' }), {
      rule: (value) => (typeof value === 'string' && isText(value) ? undefined : BAD_CURSOR),
    }),
    sort: field.oneOf(sorts),
    ...(settings.search?.length && { q: WORDS }),
  }
  const properties = {
    ...Object.fromEntries(filters.filter(([name]) => name !== 'q')),
    ...Object.fromEntries(Object.entries(own).map(([name, schema]) => [name, bound(schema)])),
  }
  const schema = Type.Partial(Type.Object(properties, { additionalProperties: false }))
  return Object.assign(Type.Unsafe<ListOptions<Static<Row>>>(schema), {
    [PARAMETERS]: { row, settings },
  })
}

/** A query string holds only text. An empty parameter, as a form sends it, is none. */
function fromText(schema: TSchema, value: unknown): unknown {
  const { kind, rule } = traitsOf(schema)
  if (typeof value !== 'string') return value
  const number = [schema.type].flat().includes('integer') ? WHOLE : FLOAT
  if (kind === 'number' && number.test(value)) return Number(value)
  if (kind === 'boolean' && /^(true|false)$/.test(value)) return value === 'true'
  if (value === 'null' && rule(value) && !rule(null)) return null
  // A plus sign that was not escaped arrives as a space.
  const text = kind === 'datetime' ? value.replace(/(?<=:\d\d(\.\d+)?) (?=\d)/, '+') : value
  const tidy = tidied(schema, text)
  return tidy === '' ? undefined : tidy
}

function bound(schema: TSchema): TSchema {
  const { rule } = traitsOf(schema)
  return withTraits(schema, {
    rule: (value) => (value === null ? 'must not be null' : rule(value)),
    tidy: (value) => fromText(schema, value),
  })
}

function anyOf(schema: TSchema): TSchema {
  const { rule } = traitsOf(schema)
  return withTraits(Type.Unsafe({ anyOf: [schema, { type: 'array', items: schema }] }), {
    tidy(given) {
      const values = [given]
        .flat()
        .map((value) => fromText(schema, value))
        .filter((value) => value !== undefined)
      // In code, an empty array matches no row.
      return values.length > 0 || (Array.isArray(given) && given.length === 0) ? values : undefined
    },
    rule(given) {
      const values = given as unknown[]
      return values.length > MAX_VALUES
        ? `takes at most ${MAX_VALUES} values`
        : values.map(rule).find(Boolean)
    },
  })
}
