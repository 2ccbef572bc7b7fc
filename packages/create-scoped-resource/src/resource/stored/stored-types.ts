import type { StoredColumn, StoredKey } from '../../database/describe-table.js'
import { dataCode } from '../../render/literal.js'
import type { IdType } from '../../wiring/migrated-table.js'
import { itemType } from '../columns.js'
import {
  FIELD_TYPES,
  type FieldType,
  ID_TYPES,
  interpolated,
  type ScalarName,
} from '../field-types.js'
import type { ItemType } from '../parse-fields.js'

const KINDS = new Map<string, ScalarName>(
  Object.entries({
    string: 'text varchar bpchar citext',
    integer: 'int2 int4',
    bigint: 'int8',
    float: 'float4 float8',
    decimal: 'numeric',
    boolean: 'bool',
    date: 'date',
    time: 'time',
    datetime: 'timestamptz timestamp',
    uuid: 'uuid',
    json: 'json jsonb',
    binary: 'bytea',
  }).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind as ScalarName])),
)

/** Postgres's `text` holds a title as often as an essay, so only these names get a text area. */
const PROSE = /body|content|description|notes?$|text$|summary|message|comment|bio$/i

const QUOTED = String.raw`'((?:[^']|'')*)'::[\w ."]+(?:\(\d+\))?`
const ITEM = String.raw`\(?${QUOTED}\)?(?:::text)?`
/** As Postgres prints `check (status in ('a', 'b'))`. */
const ONE_OF = new RegExp(
  String.raw`^CHECK \(\(\(?[\w"]+\)?(?:::text)? = ANY \(\(?ARRAY\[((?:${ITEM}(?:, )?)+)\]\)?(?:::text\[\])?\)\)\)`,
)

/** The field type that holds a column's values, if there is one. */
export function storedType(
  column: StoredColumn,
  keys: readonly StoredKey[],
): [ItemType, FieldType] | undefined {
  const { name, type, array, sizes } = column
  const [list] = keys.flatMap((key) =>
    key.columns.join() === name ? (ONE_OF.exec(key.definition)?.[1] ?? []) : [],
  )
  const listed = list && [...list.matchAll(new RegExp(QUOTED, 'g'))].map(([, it]) => unquote(it))
  const values = column.labels ?? (KINDS.get(type) === 'string' && listed)
  // `pg` parses no array of a type that the database has added.
  const asText = array && (column.labels || type === 'citext') ? ({ read: 'text' } as const) : {}
  if (values) {
    const item = { kind: 'enum', values } as const
    // `read` would give strings, where the schema has these values.
    return array && column.labels
      ? [item, { ...itemType(item), read: 'label' }]
      : [item, itemType(item)]
  }
  const kind = KINDS.get(type)
  if (!kind || (array && type === 'timestamp')) return undefined
  const isProse = kind === 'string' && sizes.length === 0 && PROSE.test(name)
  return [
    { kind: isProse ? 'text' : kind },
    { ...FIELD_TYPES[kind], ...narrowed(column), ...asText },
  ]
}

function narrowed({ type, sizes: [size, scale = 0] }: StoredColumn): Partial<FieldType> {
  if (KINDS.get(type) === 'string') {
    if (size === undefined) return { schema: 'field.text()' }
    const schema = `field.text({ maxLength: ${size} })`
    if (type === 'bpchar') return { schema, sample: `String(n).padStart(${size}).slice(-${size})` }
    return size < 20 ? { schema, sample: `String(n).slice(-${size})` } : { schema }
  }
  if (type === 'int2') return { schema: 'field.integer({ minimum: -32768, maximum: 32767 })' }
  if (type === 'timestamp') return { read: 'utc', write: 'toUtc' }
  if (size === undefined) return {}
  if (type === 'time') return { sample: interpolated('14:30:<10 + (n % 50)>') }
  if (type !== 'numeric') return {}
  const whole = size - scale > 3 ? '<n>' : `<n % ${10 ** Math.max(size - scale, 0)}>`
  return { sample: interpolated(scale > 0 ? `${whole}.${'5'.padEnd(scale, '0')}` : whole) }
}

/** The type of a column that holds an id, which the API shows as a string. */
export function storedIdType({ type, array }: StoredColumn): [IdType, FieldType] | undefined {
  const kind = array ? undefined : KINDS.get(type)
  if (type === 'int2' && kind) {
    return ['integer', { ...ID_TYPES.integer, schema: 'field.bigint({ bits: 16 })' }]
  }
  if (kind === 'string') return ['text', ID_TYPES.text]
  return kind === 'uuid' || kind === 'bigint' || kind === 'integer'
    ? [kind, ID_TYPES[kind]]
    : undefined
}

/** Code for the column's default as the API has it, if that is a constant. */
export function constantDefault(column: StoredColumn, { kind }: ItemType): string | undefined {
  const pattern = new RegExp(String.raw`^(?:${QUOTED}(?:\[\])?|(true|false|[\d.]+))$`)
  const [, quoted, bare] = pattern.exec(column.default ?? '') ?? []
  const text = quoted === undefined ? bare : unquote(quoted)
  if (text === undefined) return undefined
  if (column.array) return text === '{}' ? '[]' : undefined
  if (kind === 'boolean') return text
  if (kind === 'integer' || kind === 'float')
    return Number.isFinite(Number(text)) ? String(Number(text)) : undefined
  if (kind === 'json') return text === 'null' ? undefined : dataCode(JSON.parse(text))
  return ['datetime', 'binary'].includes(kind) ? undefined : dataCode(text)
}

function unquote(text = ''): string {
  return text.replaceAll("''", "'")
}
