import { UsageError } from '../errors.js'
import type { CommandInput } from '../input/command.js'
import { constraintName } from '../names/sql-names.js'
import type { Plan } from '../plan/plan.js'
import type { Project } from '../project/load-project.js'
import type { ProjectScope } from '../project/project-scope.js'
import { literal, propertyKey } from '../render/literal.js'
import { hasOwnCopy } from '../wiring/plumbing.js'
import { type Addresses, addressesOf } from './addresses.js'
import { type Checks, checksOf } from './checks.js'
import { type Column, sqlCode } from './columns.js'
import { type Files, filesOf } from './files.js'
import { idAccessOf } from './id-access.js'
import { type JoinNames, joinNames } from './join.js'
import { type Arguments, readArguments } from './read-arguments.js'
import { signatureLine } from './recipe.js'
import { childrenOf, columnFor, joinedTo, type Relative, takesFilters } from './relatives.js'
import { hasCan, typeOf } from './scope-type.js'
import type { Shape } from './shape.js'
import { readStoredShape } from './stored/stored-shape.js'
import { readTypedShape } from './typed-shape.js'

/** What every template of a resource is given. */
export interface Resource extends Shape {
  readonly files: Files
  /** What the migration of a new table makes its id. */
  readonly id?: 'uuid' | 'bigint'
  readonly primaryKey: string
  readonly scope: ResourceScope | undefined
  readonly audience: readonly ResourceScope[]
  readonly signature: string
  readonly checks: Checks
  readonly addresses: Addresses
  /** The route param that holds a row's id. A scope's prefix may have taken `id`. */
  readonly idParam: string
  /** Whether the fixture makes or looks up a row of the scope, to refer to. */
  readonly inputNeedsScope: boolean
  /** Whether its list takes filters. That of a schema file from the first release is only paged. */
  readonly hasList: boolean
  /** The field by which a child refers to it. */
  readonly column: string
  readonly children: readonly Relative[]
  readonly joins: readonly { readonly far: Relative; readonly names: JoinNames }[]
  /** Whether anyone may write rows that belong to no scope. */
  readonly isPublic: boolean
  /** If not, the scope that a write needs. Undefined if the app has none that fits. */
  readonly writer: ProjectScope | undefined
  /** Then its routes refuse every write. */
  readonly isClosed: boolean
}

/** A scope, with the code that templates write for it. */
interface ResourceScope extends ProjectScope {
  readonly type: string
  readonly fixture: string
  readonly sqlType: string
  readonly columnType: string
  readonly foreignKey: string
  readonly idAccess: string
  readonly isInAddress: boolean
  readonly params: readonly string[]
}

export async function readResource(
  project: Project,
  plan: Plan,
  input: CommandInput,
  typed?: Arguments,
): Promise<Resource> {
  const work = { project, plan }
  const stored = input.flags['from-table']?.toString()
  const shape = await (stored
    ? readStoredShape(work, input, stored)
    : readTypedShape(work, input, typed ?? (await readArguments(input.args, input.ask))))
  const isPublic = input.flags.public === true
  if (isPublic && shape.scope)
    throw new UsageError('--public goes with --no-scope. Give both, or neither.')
  const files = filesOf(project.paths, shape.names)
  const { names, scope, columns } = shape
  const isGuarded = !scope && !isPublic
  const writer = project.scopes.find((it) => isGuarded && it.default && !isInAddress(it))
  const { context, singular, plural, table } = names
  const isOn = scope !== undefined && hasCan(scope, plan)
  const hasOwnPages = hasOwnCopy(work, 'pages') || hasOwnCopy(work, 'navigation')
  return {
    ...shape,
    files,
    checks: checksOf(table, { isOn, inViews: isOn && !hasOwnPages, guardsWrites: isGuarded }),
    addresses: addressesOf(plan, files, scope?.name),
    hasList: takesFilters(work, files),
    column: columnFor(names),
    children: childrenOf(work, table),
    joins: joinedTo(work, table).map((far) => ({
      far,
      names: joinNames(project.paths, names, far.names),
    })),
    isPublic,
    writer,
    isClosed: isGuarded && !writer,
    primaryKey: constraintName(table, undefined, 'pkey'),
    scope: scope && withCode(scope, table, plan),
    audience: shape.audience.map((each) => withCode(each, table, plan)),
    idParam: scope?.lineage.some(({ routeParam }) => routeParam === 'id')
      ? `${names.camel}Id`
      : 'id',
    inputNeedsScope: scope !== undefined && columns.some(needsScope),
    signature: signatureLine([
      context,
      singular,
      plural,
      ...shape.arguments,
      ...(isPublic ? ['--public'] : []),
    ]),
  }
}

/** The columns that it never shows. */
export function redactedIn(resource: Resource, plan: Plan): string[] {
  const fields = resource.fields.filter(({ redact }) => redact).map(({ name }) => name)
  return [...fields, ...typedSecrets(resource, plan)]
}

/** A schema file from an earlier release lacks them, and a list that named them would not compile. */
export function typedSecrets({ secrets, files }: Resource, plan: Plan): string[] {
  return secrets.filter((name) => plan.read(files.schema)?.includes(`${propertyKey(name)}:`))
}

/** Whether a request names its tenant, in the path or in the host. */
function isInAddress({ fullHost, fullPrefix }: ProjectScope): boolean {
  return (fullHost + fullPrefix).includes(':')
}

function needsScope({ reference, standIn, optional }: Column): boolean {
  if (!reference) return false
  if (reference.person) return true
  return reference.fixture || standIn ? reference.isScoped : !optional
}

function withCode(scope: ProjectScope, table: string, plan: Plan): ResourceScope {
  const { name, schemaKey = '', schemaType = '', schemaMigrationType } = scope
  return {
    ...scope,
    type: typeOf(scope, plan),
    fixture: `${name.replace(/[-_]+(.)/g, (_, letter) => letter.toUpperCase())}ScopeFixture`,
    sqlType: schemaMigrationType ? sqlCode(schemaMigrationType) : literal(schemaType),
    columnType: schemaType === 'integer' ? 'number' : 'string',
    foreignKey: constraintName(table, schemaKey, 'fkey'),
    idAccess: idAccessOf(scope),
    isInAddress: isInAddress(scope),
    params: scope.lineage.flatMap(({ routeParam }) => routeParam ?? []),
  }
}
