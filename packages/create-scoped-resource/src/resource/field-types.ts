import type { IdType } from '../wiring/migrated-table.js'

export interface FieldType {
  /** The column's SQL type. */
  readonly column: string
  /** What `pg` returns for it, and what it takes if that differs. */
  readonly selected: string
  readonly written?: string
  /** Its schema, as a call into the fields of @fastify-scopes/resources. */
  readonly schema: string
  /** The format and the function of that package, where `pg` alone is not exact. */
  readonly read?: 'text' | 'date' | 'datetime' | 'base64' | 'utc' | 'label'
  readonly write?: 'toJson' | 'toBytes' | 'toUtc'
  /** Code for a value that differs with `n`. */
  readonly sample: string
}

/** Code for a template literal, in which `<…>` stands for a placeholder. */
export const interpolated = (text: string): string => `\`${text.replace(/<(.*?)>/g, '$${$1}')}\``

const type = (name: string, column: string, sample: string, more?: Partial<FieldType>) => ({
  column,
  selected: 'string',
  schema: `field.${name}()`,
  sample,
  ...more,
})

export const FIELD_TYPES = {
  string: type('string', 'varchar(255)', interpolated('Some words <n>')),
  text: type('text', 'text', interpolated('Some longer text <n>')),
  integer: type('integer', 'integer', 'n', { selected: 'number' }),
  bigint: type('bigint', 'bigint', 'String(2n ** 53n + BigInt(n))'),
  float: type('float', 'double precision', 'n + 0.5', { selected: 'number' }),
  decimal: type('decimal', 'numeric', interpolated('<n>.50')),
  boolean: type('boolean', 'boolean', 'n % 2 === 0', { selected: 'boolean' }),
  date: type('date', 'date', interpolated('<2000 + n>-01-31'), {
    selected: 'Date',
    written: 'string',
    read: 'date',
  }),
  time: type('time', 'time', interpolated('14:30:00.<n>5')),
  datetime: type('datetime', 'timestamptz', interpolated('<2000 + n>-01-31T14:30:00.000Z'), {
    selected: 'Date',
    written: 'Date | string',
    read: 'datetime',
  }),
  uuid: type('uuid', 'uuid', 'randomUUID()'),
  json: type('json', 'jsonb', '{ numbers: [n] }', {
    selected: 'field.Json',
    written: 'string',
    write: 'toJson',
  }),
  binary: type('binary', 'bytea', `btoa(${interpolated('bytes <n>')})`, {
    selected: 'Buffer',
    read: 'base64',
    write: 'toBytes',
  }),
} satisfies Record<string, FieldType>

export type ScalarName = keyof typeof FIELD_TYPES

export const PHOENIX_SPELLINGS: Readonly<Record<string, ScalarName>> = {
  map: 'json',
  time_usec: 'time',
  utc_datetime: 'datetime',
  utc_datetime_usec: 'datetime',
  naive_datetime: 'datetime',
  naive_datetime_usec: 'datetime',
}

/** The ids that a reference can hold. The API shows each as a string. */
export const ID_TYPES = {
  uuid: FIELD_TYPES.uuid,
  bigint: FIELD_TYPES.bigint,
  text: FIELD_TYPES.text,
  integer: type('bigint', 'integer', 'String(n)', {
    schema: 'field.bigint({ bits: 32 })',
    selected: 'number',
    written: 'number | string',
    read: 'text',
  }),
} satisfies Record<IdType, FieldType>

export function isKeyOf<Table extends object>(
  table: Table,
  key: string,
): key is keyof Table & string {
  return Object.hasOwn(table, key)
}
