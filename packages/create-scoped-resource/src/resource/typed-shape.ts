import { UsageError } from '../errors.js'
import type { CommandInput } from '../input/command.js'
import { suggest } from '../input/suggest.js'
import { constraintName } from '../names/sql-names.js'
import { snakeCase } from '../names/words.js'
import type { Work } from '../wiring/write-template.js'
import { chooseScope, requireOptions } from './choose-scope.js'
import { type Column, columnOf } from './columns.js'
import { labelOf } from './controls.js'
import { namesOf, pluralOf } from './names.js'
import { type Field, parseFields, spellField } from './parse-fields.js'
import type { Arguments } from './read-arguments.js'
import { uniqueSets } from './recipe.js'
import { findRelative, type Relative } from './relatives.js'
import type { Shape, Shown } from './shape.js'

const NOW = 'sql`now()`'

/** The shape of a new table, from its fields as they are typed. */
export async function readTypedShape(
  work: Work,
  input: CommandInput,
  { given, fields: specs }: Arguments,
): Promise<Shape & { readonly id: 'uuid' | 'bigint' }> {
  const { project, plan } = work
  const { flags } = input
  const id = flags.id ?? 'uuid'
  if (id !== 'uuid' && id !== 'bigint') {
    throw new UsageError(`--id cannot be '${id}'. ${suggest(String(id), ['uuid', 'bigint'])}`)
  }
  const names = namesOf({ ...given, table: flags.table?.toString() })
  const parent = flags.parent === undefined ? undefined : findRelative(work, String(flags.parent))
  const inherited = parent && flags.scope === undefined && !flags['no-scope']
  const scope = await chooseScope(
    project,
    inherited ? { ...input, flags: parent.recipe.flags } : input,
  )
  const typed = withParent(parseFields(specs, scope?.schemaKey), parent, scope?.name)
  if (scope) requireOptions(project, scope, ['schemaKey', 'schemaType', 'schemaTable'])

  const { singular, plural, table } = names
  const fields = typed.map((field) => columnOf(field, { ...work, scope, singular, table, id }))
  const authors = fields.filter(({ type }) => type.kind === 'author')
  const columns = fields.filter((field) => !authors.includes(field))
  if (columns.length === 0) throw new UsageError('Give a field that a caller can set, as in: title')
  const together = distinct(uniqueSets(flags).map((set) => keyOf(set, table, fields)))
  if (snakeCase(plural) !== pluralOf(singular)) {
    plan.notes.push(`'${plural}' is taken as the plural. For a field, write '${plural}:string'.`)
  }
  for (const { name, type, optional } of typed) {
    if (type.kind !== 'references' || type.table !== table || optional) continue
    plan.notes.push(`'${name}' is optional, since the first row has no other to refer to.`)
  }
  const mayBeEmpty = !scope && columns.every((it) => it.optional || it.hasDefault)
  const ownerType = scope?.schemaType === 'integer' ? 'number' : 'string'
  return {
    names,
    scope,
    id,
    key: {
      column: 'id',
      tableType: `${id === 'uuid' ? 'Generated' : 'GeneratedAlways'}<string>`,
      schema: `field.${id}()`,
      selection: "'id'",
      reference: 'id',
      isNumber: false,
      ascends: true,
    },
    fields,
    columns,
    secrets: [],
    together,
    parent,
    shown: [
      ...authors.map((it) => ({ ...it, label: labelOf(it) })),
      timestamp('created_at', 'Created'),
      timestamp('updated_at', 'Updated'),
    ],
    owners: scope?.schemaKey ? [{ name: scope.schemaKey, tableType: ownerType }] : [],
    constraints: Object.fromEntries([
      ...columns.flatMap(({ name, unique, reference, keys }) => [
        ...(unique ? [[keys.unique, name]] : []),
        ...(reference ? [[keys.foreign, name]] : []),
      ]),
      // A key of several columns blames the last that a caller can change.
      ...together.map((key) => [
        key.name,
        key.columns.findLast((name) => columns.some((it) => it.name === name)) ?? '$',
      ]),
    ]),
    inserted: {
      ...(mayBeEmpty && { created_at: NOW }),
      ...Object.fromEntries(authors.map(({ name, reference }) => [name, reference?.person?.own])),
    },
    updated: { updated_at: NOW },
    audience: scope ? [scope] : [],
    arguments: [
      ...fields.map(spellField),
      ...[scope ? `--scope ${scope.name}` : '--no-scope', `--table ${table}`, `--id ${id}`],
      ...(parent ? [`--parent ${parent.recipe.table}`] : []),
      ...together.map((key) => `--unique ${key.columns.join()}`),
    ],
  }
}

/** A nested row has a reference to its parent, and goes when that does. */
function withParent(
  fields: Field[],
  parent: Relative | undefined,
  scope: string | undefined,
): Field[] {
  if (!parent) return fields
  const { column, names, recipe, hasContext } = parent
  if (parent.scope !== scope) {
    throw new UsageError(
      `A nested resource has its parent's scope. Leave --scope and --no-scope out.`,
    )
  }
  if (!hasContext)
    throw new UsageError(`${names.singular} has no functions yet. Run: context ${names.singular}`)
  const given = fields.find(({ name }) => name === column)
  if (!given)
    return [...parseFields([`${column}:references:${recipe.table}:cascade`], undefined), ...fields]
  if (
    given.type.kind === 'references' &&
    given.type.table === recipe.table &&
    !given.optional &&
    !given.redact
  )
    return fields
  throw new UsageError(`--parent needs '${column}' for its own reference. Leave that field out.`)
}

function keyOf(set: string, table: string, fields: readonly Column[]): Shape['together'][number] {
  const columns = set.split(',').map((name) => name.trim())
  const known = fields.map(({ name }) => name)
  const unknown = columns.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new UsageError(
      `--unique names '${unknown}', which is no field. ${suggest(unknown, known)}`,
    )
  if (new Set(columns).size < columns.length)
    throw new UsageError(`--unique ${set} names a field twice.`)
  return { name: constraintName(table, columns.join('_'), 'uniq'), columns }
}

/** A key is named for its columns, and a table cannot have two of one name. */
function distinct(keys: Shape['together']): Shape['together'] {
  return keys.filter((key) => {
    const first = keys.find(({ name }) => name === key.name) ?? key
    if (first.columns.join() === key.columns.join()) return first === key
    throw new UsageError(
      `--unique ${first.columns.join()} and ${key.columns.join()} would both be the key ${key.name}. Put one's fields in another order.`,
    )
  })
}

function timestamp(name: string, label: string): Shown {
  return {
    name,
    label,
    tableType: 'Generated<Date>',
    outputSchema: 'field.datetime()',
    selection: `read('${name}', 'datetime')`,
  }
}
