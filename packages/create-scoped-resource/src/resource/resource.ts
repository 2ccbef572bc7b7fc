import { UsageError } from '../errors.js'
import type { CommandInput } from '../input/command.js'
import { suggest } from '../input/suggest.js'
import { constraintName } from '../names/sql-names.js'
import { pascalCase, snakeCase } from '../names/words.js'
import type { Plan } from '../plan/plan.js'
import type { Project } from '../project/load-project.js'
import type { ProjectScope } from '../project/project-scope.js'
import { literal } from '../render/literal.js'
import { chooseScope, requireOptions } from './choose-scope.js'
import { type Column, columnOf, sqlCode } from './columns.js'
import { type Files, filesOf } from './files.js'
import { type Names, namesOf, pluralOf } from './names.js'
import { parseFields, spellField } from './parse-fields.js'
import { readArguments } from './read-arguments.js'
import { signatureLine } from './signature.js'

/** What every template of a resource is given. */
export interface Resource {
  readonly names: Names
  readonly files: Files
  readonly id: 'uuid' | 'bigint'
  readonly primaryKey: string
  readonly columns: readonly Column[]
  /** Undefined under `--no-scope`. */
  readonly scope: ResourceScope | undefined
  readonly signature: string
  /** The route param that holds a row's id. A scope's prefix may have taken `id`. */
  readonly idParam: string
  /** Whether the fixture makes or looks up a row of the scope, to refer to. */
  readonly inputNeedsScope: boolean
}

type ResourceScope = ReturnType<typeof withCode>

export async function readResource(
  project: Project,
  plan: Plan,
  input: CommandInput,
): Promise<Resource> {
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

  const { context, singular, plural, table } = names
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
  return {
    names,
    files: filesOf(project.paths, names),
    id,
    primaryKey: constraintName(table, undefined, 'pkey'),
    columns,
    scope: scope && withCode(scope, table, plan),
    idParam: scope?.lineage.some(({ routeParam }) => routeParam === 'id')
      ? `${names.camel}Id`
      : 'id',
    inputNeedsScope: scope !== undefined && columns.some(needsScope),
    signature: signatureLine([
      ...[context, singular, plural, ...columns.map(spellField)],
      ...[scope ? `--scope ${scope.name}` : '--no-scope', `--table ${table}`, `--id ${id}`],
    ]),
  }
}

function needsScope({ reference, standIn, optional }: Column): boolean {
  if (!reference) return false
  return reference.fixture || standIn ? reference.owner !== undefined : !optional
}

/** A module that several scopes share may export a type for each, such as `OrganizationScope`. */
function typeOf({ name, module }: ProjectScope, plan: Plan): string {
  if (!module) return `ScopeOf<${literal(name)}>`
  const own = `${pascalCase(name)}Scope`
  const hasOwn = new RegExp(`^export (interface|type) ${own}\\b`, 'm').test(plan.read(module) ?? '')
  return hasOwn ? own : 'Scope'
}

function withCode(scope: ProjectScope, table: string, plan: Plan) {
  const { name, schemaKey = '', schemaType = '', schemaMigrationType, accessPath } = scope
  const steps = accessPath.map((key) =>
    /^[A-Za-z_$][\w$]*$/.test(key) ? key : `[${literal(key)}]`,
  )
  return {
    ...scope,
    type: typeOf(scope, plan),
    fixture: `${name.replace(/[-_]+(.)/g, (_, letter) => letter.toUpperCase())}ScopeFixture`,
    sqlType: schemaMigrationType ? sqlCode(schemaMigrationType) : literal(schemaType),
    columnType: schemaType === 'integer' ? 'number' : 'string',
    foreignKey: constraintName(table, schemaKey, 'fkey'),
    /** What follows a scope to give its id. A module's `Scope` may leave any step optional. */
    idAccess: steps.join('?.').replace(/^(?!\[)/, '.'),
    params: scope.lineage.flatMap(({ routeParam }) => routeParam ?? []),
  }
}
