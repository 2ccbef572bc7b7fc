import { UsageError } from '../errors.js'
import { nearest, suggest } from '../input/suggest.js'
import { checkSqlName } from '../names/sql-names.js'
import { snakeCase } from '../names/words.js'
import type { IdType } from '../wiring/migrated-table.js'
import {
  FIELD_TYPES,
  ID_TYPES,
  isKeyOf,
  PHOENIX_SPELLINGS,
  type ScalarName,
} from './field-types.js'

export type ItemType =
  { readonly kind: ScalarName } | { readonly kind: 'enum'; readonly values: readonly string[] }

export interface ReferenceType {
  readonly kind: 'references'
  readonly table: string
  readonly id: IdType | undefined
}

export interface Field {
  readonly name: string
  /** For an array, the type of its items. */
  readonly type:
    | ItemType
    | ReferenceType
    | { readonly kind: 'member' }
    | { readonly kind: 'author' }
  readonly array: boolean
  readonly unique: boolean
  readonly optional: boolean
  readonly redact: boolean
  readonly index?: boolean
  readonly search?: boolean
  readonly cascade?: boolean
  /** Its default, as it was typed. */
  readonly preset?: string | undefined
}

const FLAGS = ['unique', 'optional', 'redact', 'index', 'search', 'cascade'] as const
const MODIFIERS: readonly string[] = FLAGS
/** What other tools call a field that is not optional, or one that is. */
const OTHERS_WORDS = /^(required|not_?null|nullable)$/

export const TYPE_NAMES = [
  ...Object.keys(FIELD_TYPES),
  'enum',
  'array',
  'references',
  'member',
  'author',
]
const BUILT_IN = ['id', 'created_at', 'updated_at']
const SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid']

/** Each is `name[:type[:args]][:modifier]…`. */
export function parseFields(specs: readonly string[], ownerColumn: string | undefined): Field[] {
  const seen = new Set<string>()
  return specs.map((spec) => {
    const field = parseField(spec)
    const { name } = field
    // Compared in one spelling, since CamelCasePlugin makes one column of orgId and org_id.
    const column = snakeCase(name)
    const refuse = (why: string) => new UsageError(`The field '${name}' ${why}`)
    if (ownerColumn !== undefined && column === snakeCase(ownerColumn)) {
      throw refuse("is the scope's owner column, which the scope fills in. Leave it out.")
    }
    if (BUILT_IN.includes(column)) throw refuse('is one that every resource has. Leave it out.')
    if (SYSTEM_COLUMNS.includes(name)) throw refuse('is a system column of Postgres. Rename it.')
    if (name in Object.prototype) {
      throw refuse(`is a member of every JavaScript object. Rename it, as in '${column}_name'.`)
    }
    if (seen.has(column)) throw refuse('is given twice. Remove or rename one.')
    seen.add(column)
    return field
  })
}

function parseField(spec: string): Field {
  const [name = '', ...parts] = spec.split(':')
  checkSqlName('field name', name)
  // An enum can be neither searched nor cascaded, so there these two are values.
  const isEnum = parts.slice(0, 2).includes('enum')
  const isModifier = (part: string): boolean =>
    MODIFIERS.includes(part) && !(isEnum && /^(search|cascade)$/.test(part))
  const takeModifiers = (): string[] =>
    parts.splice(parts.findLastIndex((part) => !isModifier(part)) + 1)
  const modifiers = takeModifiers()
  // A default may hold colons, as a time does.
  const at = parts.findIndex((part) => part.startsWith('default='))
  const preset = at === -1 ? undefined : parts.splice(at).join(':').slice('default='.length)
  modifiers.push(...takeModifiers())
  const array = parts[0] === 'array'
  const [type, ...args] = array ? parts.slice(1) : parts
  const refuse = (why: string) => new UsageError(`In '${spec}', ${why}`)
  if (array && type === undefined) throw refuse(`name the items' type: '${name}:array:string'.`)
  if (array && type === 'array') throw refuse(`arrays cannot nest. Use '${name}:json'.`)
  if (array && type === 'references') {
    throw refuse(
      'Postgres cannot check an array of references. Generate a resource that joins the two.',
    )
  }
  const last = parts.at(-1) ?? ''
  if (OTHERS_WORDS.test(last)) {
    const mended = [name, ...parts.slice(0, -1), ...(last === 'nullable' ? ['optional'] : [])].join(
      ':',
    )
    throw refuse(
      `'${last}' is no modifier: a field is required unless it is optional. Write '${mended}'.`,
    )
  }
  const field: Field = {
    name,
    type: parseType(type ?? 'string', args, refuse),
    array,
    unique: modifiers.includes('unique'),
    optional: modifiers.includes('optional'),
    redact: modifiers.includes('redact'),
    index: modifiers.includes('index'),
    search: modifiers.includes('search'),
    cascade: modifiers.includes('cascade'),
    preset,
  }
  const problem = misfit(field)
  if (problem) throw refuse(problem)
  return field
}

/** Why the modifiers do not go with the type, if they do not. */
function misfit({
  type: { kind },
  array,
  index,
  search,
  cascade,
  redact,
  unique,
  preset,
}: Field): string | undefined {
  const isText = !array && (kind === 'string' || kind === 'text')
  if (search && (!isText || redact))
    return 'only a string or text that is not redacted can be searched.'
  if (index && kind === 'text' && !array)
    return "an index cannot hold a long text. Use 'search', or the type 'string'."
  if (index && (array || kind === 'json' || kind === 'binary'))
    return "no list filters by this type, so leave 'index' out."
  if (cascade && kind !== 'references')
    return "only a reference can cascade, as in 'post_id:references:posts:cascade'."
  if (array && (kind === 'member' || kind === 'author'))
    return 'Postgres cannot check an array of people. Generate a resource with one.'
  if (kind === 'author' && (redact || unique))
    return 'an author takes no modifier. For one row from each, use --unique.'
  return /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(preset ?? '')
    ? 'the default holds a control character. Remove it.'
    : undefined
}

function parseType(type: string, args: string[], refuse: (why: string) => Error): Field['type'] {
  const unknownModifier = (word: string) =>
    refuse(`'${word}' is no modifier, or is not last. ${suggest(word, MODIFIERS)}`)

  if (type === 'enum') {
    if (args.length === 0) throw refuse("list the values, as in 'status:enum:draft:published'.")
    if (args.some((value) => !/^[^\p{Cc}\p{Cs}\p{Zl}\p{Zp}]+$/u.test(value))) {
      throw refuse('a value is empty or holds a control character. Remove it.')
    }
    if (new Set(args).size < args.length) throw refuse('a value is given twice. Remove one.')
    if (args.some((value) => /^[\w-]+(, ?[\w-]+)+$/.test(value))) {
      throw refuse(`colons part the values. Write 'enum:${args.join(':').replace(/, ?/g, ':')}'.`)
    }
    return { kind: type, values: args }
  }
  if (type === 'references') {
    const [table, id, extra] = args
    if (!table) throw refuse("name the table, as in 'post_id:references:posts'.")
    checkSqlName('table', table)
    if (id !== undefined && !isKeyOf(ID_TYPES, id)) {
      const known = [...Object.keys(ID_TYPES), ...MODIFIERS]
      throw refuse(`'${id}' is no id type or modifier. ${suggest(id, known)}`)
    }
    if (extra !== undefined) throw unknownModifier(extra)
    return { kind: type, table, id }
  }
  if (type === 'member' || type === 'author') {
    if (args[0] !== undefined) throw unknownModifier(args[0])
    return { kind: type }
  }
  const kind = isKeyOf(PHOENIX_SPELLINGS, type) ? (PHOENIX_SPELLINGS[type] ?? type) : type
  if (!isKeyOf(FIELD_TYPES, kind)) {
    const abbreviated = TYPE_NAMES.filter((name) => type.length > 2 && name.startsWith(type))
    const others = [...MODIFIERS, ...Object.keys(PHOENIX_SPELLINGS)]
    const match = abbreviated[0] ?? nearest(type, [...TYPE_NAMES, ...others])
    const remedy = match ? `Did you mean '${match}'?` : suggest(type, TYPE_NAMES)
    throw refuse(`'${type}' is not a type. ${remedy}`)
  }
  if (args[0] !== undefined) throw unknownModifier(args[0])
  return { kind }
}

/** The one spelling of a field, whichever way it was typed. */
export function spellField(field: Field): string {
  const { name, type, array } = field
  const args =
    type.kind === 'enum'
      ? type.values
      : type.kind === 'references'
        ? [type.table, ...(type.id ? [type.id] : [])]
        : []
  const preset = field.preset === undefined ? [] : [`default=${field.preset}`]
  const modifiers = FLAGS.filter((modifier) => field[modifier])
  return [name, ...(array ? ['array'] : []), type.kind, ...args, ...preset, ...modifiers].join(':')
}
