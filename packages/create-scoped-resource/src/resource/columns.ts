import { constraintName } from '../names/sql-names.js'
import { literal } from '../render/literal.js'
import { hasOwnCopy } from '../wiring/plumbing.js'
import { defaultOf } from './defaults.js'
import { FIELD_TYPES, type FieldType, ID_TYPES } from './field-types.js'
import type { Field, ItemType } from './parse-fields.js'
import { resolvePerson } from './people.js'
import { type Reference, type Referrer, resolveReference } from './references.js'

/** A field, with the code that stands for it in each generated file. */
export type Column = ReturnType<typeof spellColumn>

interface Details {
  readonly table: string
  readonly reference?: Reference | undefined
  /** Postgres gives a new row a value, if the input has none. */
  readonly hasDefault: boolean
  /** Code for that value, if it is a constant. */
  readonly fallback?: string | undefined
  /** The same for the migration of a new column. */
  readonly sqlDefault?: string | undefined
  /** The app has its own lib/fields.ts, which lacks `withDefault`. */
  readonly hasOwnFields?: boolean
  /** If it is unique: whether another scope can have the same value. */
  readonly isUniqueInScope: boolean
}

/** A field of a new table. */
export function columnOf(field: Field, referrer: Referrer): Column {
  const [type, reference] = resolve(field, referrer)
  // The first row would have nothing to refer to, and a person may leave.
  const optional = field.optional || reference?.isSelf === true || reference?.person !== undefined
  const isFlag = field.type.kind === 'boolean' && !field.array && !optional
  const preset = defaultOf(field) ?? (isFlag ? { code: 'false', stored: 'false' } : undefined)
  return spellColumn({ ...field, optional }, type, {
    table: referrer.table,
    reference,
    hasDefault: preset !== undefined,
    fallback: preset?.code,
    sqlDefault: preset?.stored,
    hasOwnFields: hasOwnCopy(referrer, 'fields'),
    isUniqueInScope: true,
  })
}

export function spellColumn(field: Field, type: FieldType, details: Details) {
  const { name, array, optional } = field
  const { reference, hasDefault, fallback, isUniqueInScope } = details
  const schema =
    fallback === "''"
      ? type.schema.replace(/\((?:\{ (.*) \})?\)/, (_, more) => `({ minLength: 0, ${more ?? ''} })`)
      : type.schema
  const item = array ? `field.array(${schema})` : schema
  const input = field.redact ? `field.writeOnly(${item})` : item
  const constraint = (kind: string): string => constraintName(details.table, name, kind)

  return {
    ...field,
    hasDefault,
    defaultsToFalse: fallback === 'false' && field.type.kind === 'boolean' && !optional,
    isUniqueInScope,
    reference,
    standIn: reference && !reference.fixture && !optional ? standIn(reference) : undefined,
    sqlType: array ? sqlCode(`${type.column}[]`) : literal(type.column),
    check: field.type.kind === 'enum' ? enumCheck(field, field.type.values) : undefined,
    tableType: tableType(type, field, hasDefault),
    sqlDefault: details.sqlDefault,
    inputSchema: inputSchema(input, optional, details),
    outputSchema: optional ? `field.nullable(${item})` : item,
    selection: selection(type, field),
    convert: type.write && (array ? `(items) => items.map(${type.write})` : type.write),
    sample: array ? `[${type.sample}]` : type.sample,
    keys: {
      unique: constraint('key'),
      foreign: constraint('fkey'),
      index: constraint('idx'),
      check: constraint('check'),
      search: constraint('search'),
    },
  }
}

function inputSchema(input: string, optional: boolean, details: Details): string {
  const { hasDefault, fallback, hasOwnFields } = details
  if (fallback !== undefined) {
    const value = optional ? `field.nullable(${input})` : input
    return hasOwnFields
      ? `Type.Optional({ ...${value}, default: ${fallback} })`
      : `field.withDefault(${value}, ${fallback})`
  }
  return optional ? `field.optional(${input})` : hasDefault ? `Type.Optional(${input})` : input
}

/** Code for Kysely's `sql` tag, in which the text stays text. */
export function sqlCode(text: string): string {
  return `sql\`${text.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\``
}

/** The linter takes a placeholder in quotes for a mistake. */
export function enumLiteral(value: string): string {
  return literal(value).replace(/\$(?=\{)/g, '\\x24')
}

function resolve({ name, type }: Field, referrer: Referrer): [FieldType, Reference?] {
  if (type.kind !== 'references' && type.kind !== 'member' && type.kind !== 'author')
    return [itemType(type)]
  const reference =
    type.kind === 'references'
      ? resolveReference(name, type, referrer)
      : resolvePerson(name, type.kind, referrer)
  return [ID_TYPES[reference.id], reference]
}

/** The values of a row to refer to, for a table that `schema` made and so has no fixture. */
function standIn({ fields }: Reference): string[] | undefined {
  const values: string[] = []
  for (const { name, type, array } of fields?.filter(({ optional }) => !optional) ?? []) {
    if (type.kind === 'references' || type.kind === 'member' || type.kind === 'author')
      return undefined
    const { sample, write } = itemType(type)
    const value = write ? `${write}(${sample})` : sample
    values.push(`${name}: ${array ? `[${value}]` : value}`)
  }
  return fields && values
}

export function itemType(type: ItemType): FieldType {
  if (type.kind !== 'enum') return FIELD_TYPES[type.kind]
  const values = type.values.map(enumLiteral)
  const [first = '', second] = values
  return {
    column: 'text',
    selected: values.join(' | '),
    schema: `field.oneOf([${values.join(', ')}])`,
    sample: second ? `n % 2 === 0 ? ${second} : ${first}` : first,
  }
}

function enumCheck({ name, array }: Field, values: readonly string[]): string {
  const list = values.map((value) => `'${value.replaceAll("'", "''")}'`).join(', ')
  return sqlCode(array ? `"${name}" <@ array[${list}]` : `"${name}" in (${list})`)
}

function tableType(type: FieldType, field: Field, hasDefault: boolean): string {
  const spell = (item: string): string =>
    (field.array ? `(${item})[]` : item) + (field.optional ? ' | null' : '')
  const selected = spell(isDecimalArray(field) ? 'number' : type.selected)
  const written = spell(type.written ?? type.selected)
  if (written === selected) return hasDefault ? `Generated<${selected}>` : selected
  return `ColumnType<${selected}, ${written}${hasDefault ? ' | undefined' : ''}, ${written}>`
}

function selection(type: FieldType, field: Field): string {
  const name = literal(field.name)
  const format = isDecimalArray(field) ? 'text' : type.read
  if (!format) return name
  if (format === 'utc') return `readUtc(${name})`
  if (format === 'label')
    return `sql<(${type.selected})[]>\`\${sql.ref(${name})}::text[]\`.as(${name})`
  return `${field.array ? 'readEach' : 'read'}(${name}, '${format}')`
}

/** `pg` reads a numeric as a string, but the items of a numeric array as floats. */
function isDecimalArray({ array, type }: Field): boolean {
  return array && type.kind === 'decimal'
}
