import { UsageError } from '../errors.js'
import type { CommandInput } from '../input/command.js'
import { suggest } from '../input/suggest.js'
import { snakeCase } from '../names/words.js'
import type { Work } from '../wiring/write-template.js'
import { chooseScope, requireOptions } from './choose-scope.js'
import { columnOf } from './columns.js'
import { namesOf, pluralOf } from './names.js'
import { parseFields, spellField } from './parse-fields.js'
import { readArguments } from './read-arguments.js'
import type { Shape, Shown } from './shape.js'

const NOW = 'sql`now()`'

/** The shape of a new table, from the fields on the command line. */
export async function readTypedShape(
  { project, plan }: Work,
  input: CommandInput,
): Promise<Shape & { readonly id: 'uuid' | 'bigint' }> {
  const { flags } = input
  const id = flags.id ?? 'uuid'
  if (id !== 'uuid' && id !== 'bigint') {
    throw new UsageError(`--id cannot be '${id}'. ${suggest(String(id), ['uuid', 'bigint'])}`)
  }
  const { given, fields: specs } = await readArguments(input.args, input.ask)
  const names = namesOf({ ...given, table: flags.table?.toString() })
  const scope = await chooseScope(project, input)
  const fields = parseFields(specs, scope?.schemaKey)
  if (scope) requireOptions(project, scope, ['schemaKey', 'schemaType', 'schemaTable'])

  const { singular, plural, table } = names
  const columns = fields.map((field) =>
    columnOf(field, { plan, paths: project.paths, scope, singular, table, id }),
  )
  if (snakeCase(plural) !== pluralOf(singular)) {
    plan.notes.push(`'${plural}' is taken as the plural. For a field, write '${plural}:string'.`)
  }
  for (const { name, type, optional } of fields) {
    if (type.kind !== 'references' || type.table !== table || optional) continue
    plan.notes.push(`'${name}' is optional, since the first row has no other to refer to.`)
  }
  const mayBeEmpty = !scope && columns.every((it) => it.optional || it.defaultsToFalse)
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
    columns,
    shown: [timestamp('created_at', 'Created'), timestamp('updated_at', 'Updated')],
    owners: scope?.schemaKey ? [{ name: scope.schemaKey, tableType: ownerType }] : [],
    constraints: Object.fromEntries(
      columns.flatMap(({ name, unique, reference, keys }) => [
        ...(unique ? [[keys.unique, name]] : []),
        ...(reference ? [[keys.foreign, name]] : []),
      ]),
    ),
    inserted: mayBeEmpty ? { created_at: NOW } : {},
    updated: { updated_at: NOW },
    audience: scope ? [scope] : [],
    arguments: [
      ...columns.map(spellField),
      ...[scope ? `--scope ${scope.name}` : '--no-scope', `--table ${table}`, `--id ${id}`],
    ],
  }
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
