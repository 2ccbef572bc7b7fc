import { constraintName } from '../names/sql-names.js'
import { literal } from '../render/literal.js'
import { FIELD_TYPES, type FieldType, ID_TYPES } from './field-types.js'
import type { Field, ItemType } from './parse-fields.js'
import { type Reference, type Referrer, resolveReference } from './references.js'

/** A field, with the code that stands for it in each generated file. */
export type Column = ReturnType<typeof columnOf>

export function columnOf(field: Field, referrer: Referrer) {
  const { name, array } = field
  const [type, reference] = resolve(field, referrer)
  // The first row would have nothing to refer to.
  const optional = field.optional || reference?.isSelf === true
  const defaultsToFalse = field.type.kind === 'boolean' && !array && !optional
  const item = array ? `field.array(${type.schema})` : type.schema
  const input = field.redact ? `field.writeOnly(${item})` : item
  const constraint = (kind: string): string => constraintName(referrer.table, name, kind)

  return {
    ...field,
    optional,
    defaultsToFalse,
    reference,
    standIn: reference && !reference.fixture && !optional ? standIn(reference) : undefined,
    sqlType: array ? sqlCode(`${type.column}[]`) : literal(type.column),
    check: field.type.kind === 'enum' ? enumCheck(field, field.type.values) : undefined,
    tableType: tableType(type, { ...field, optional }, defaultsToFalse),
    inputSchema: defaultsToFalse
      ? `Type.Optional(${input.replace('boolean()', 'boolean({ default: false })')})`
      : optional
        ? `field.optional(${input})`
        : input,
    outputSchema: optional ? `field.nullable(${item})` : item,
    selection: selection(type, field),
    convert: type.write && (array ? `(items) => items.map(${type.write})` : type.write),
    sample: array ? `[${type.sample}]` : type.sample,
    keys: {
      unique: constraint('key'),
      foreign: constraint('fkey'),
      index: constraint('idx'),
      check: constraint('check'),
    },
  }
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
  if (type.kind !== 'references') return [itemType(type)]
  const reference = resolveReference(name, type, referrer)
  return [ID_TYPES[reference.id], reference]
}

/** The values of a row to refer to, for a table that `schema` made and so has no fixture. */
function standIn({ fields }: Reference): string[] | undefined {
  const values: string[] = []
  for (const { name, type, array } of fields?.filter(({ optional }) => !optional) ?? []) {
    if (type.kind === 'references') return undefined
    const { sample, write } = itemType(type)
    const value = write ? `${write}(${sample})` : sample
    values.push(`${name}: ${array ? `[${value}]` : value}`)
  }
  return fields && values
}

function itemType(type: ItemType): FieldType {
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
  if (hasDefault) return `Generated<${type.selected}>`
  const selected = isDecimalArray(field) ? 'number' : type.selected
  const written = type.written ?? type.selected
  if (written === selected) return spell(selected)
  return `ColumnType<${spell(selected)}, ${spell(written)}, ${spell(written)}>`
}

function selection(type: FieldType, field: Field): string {
  const format = isDecimalArray(field) ? 'text' : type.read
  if (!format) return literal(field.name)
  return `${field.array ? 'readEach' : 'read'}(${literal(field.name)}, '${format}')`
}

/** `pg` reads a numeric as a string, but the items of a numeric array as floats. */
function isDecimalArray({ array, type }: Field): boolean {
  return array && type.kind === 'decimal'
}
