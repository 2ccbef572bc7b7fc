import { UsageError } from '../errors.js'
import { nearest } from '../input/suggest.js'
import { camelCase } from '../names/words.js'
import type { ProjectScope } from '../project/project-scope.js'
import { type Declaration, declaredTables } from '../wiring/declared-tables.js'
import type { IdType } from '../wiring/migrated-table.js'
import { migratedTable } from '../wiring/migrated-table.js'
import type { Work } from '../wiring/write-template.js'
import { fixtureFile } from './files.js'
import { pluralOf } from './names.js'
import type { Field, ReferenceType } from './parse-fields.js'
import { type Relative, relativeAt } from './relatives.js'

export interface Reference {
  readonly table: string
  readonly id: IdType
  /** The column that it refers to. */
  readonly column: string
  /** Whether that table's rows have an owner. */
  readonly isScoped: boolean
  /** The other table's owner column, which joins the key. A shared table has none. */
  readonly owner: string | undefined
  readonly isSelf: boolean
  /** What makes a row of that table in tests, if it has been generated. */
  readonly fixture: Fixture | undefined
  /** Its fields, if it has been generated. */
  readonly fields?: readonly Field[]
  /** The column by which a reader knows its rows, if no field says so. */
  readonly label?: string | undefined
  /** The resource of that table, if it has been generated. */
  readonly relative?: Relative | undefined
  /** For a user. `own` is code for the id of the scope's, and `isReadable` whether a scope sees the table. */
  readonly person?: {
    readonly kind: 'member' | 'author'
    readonly own: string
    readonly isReadable: boolean
  }
}

interface Fixture {
  readonly file: string
  readonly name: string
  /** What imports it under that name. */
  readonly specifier: string
}

export interface Referrer extends Work {
  readonly scope: ProjectScope | undefined
  readonly singular: string
  readonly table: string
  /** The type of its id, if its fields are typed. */
  readonly id?: IdType
}

/** Refuses a reference that Postgres could not keep inside the scope. */
export function resolveReference(name: string, type: ReferenceType, from: Referrer): Reference {
  const { plan, scope } = from
  const { paths } = from.project
  const { table } = type
  if (table === from.table) {
    const owner = scope?.schemaKey
    const own = { table, id: from.id ?? 'uuid', column: 'id', isScoped: owner !== undefined, owner }
    return { ...own, isSelf: true, fixture: undefined }
  }
  const refuse = (why: string) => new UsageError(`'${name}' cannot reference '${table}': ${why}`)
  const declared = declaredTables(plan, paths)
  const declaration = declared.get(table)
  if (declaration === undefined) {
    const match = nearest(table, [...declared.keys(), from.table])
    const remedy = match ? `Did you mean '${match}'?` : 'Generate or declare it first.'
    throw refuse(`${paths.tables} declares no such table. ${remedy}`)
  }

  const isOfPeople = table === scope?.lineage[0]?.schemaTable || table === 'memberships'
  if (isOfPeople && scope?.parent && declared.has('memberships')) {
    throw refuse(
      `write '${name}:member' for a member, or '${name}:author' for whoever makes the row.`,
    )
  }

  const migrated = migratedTable(plan, paths.migrations, table)
  const relative = relativeAt(from, table)
  const id = type.id ?? migrated?.idType ?? (relative?.recipe.flags.id as IdType | undefined)
  const owner = declaration === 'shared' ? undefined : ownerColumn(declaration, scope)
  if (declaration !== 'shared' && owner === undefined) {
    throw refuse(
      `${describe(declaration)}, so Postgres could not keep the reference inside ` +
        `${scope ? `the scope '${scope.name}'` : 'a scope'}. Reference a shared table or one of ` +
        `the same scope, or store the id as '${name}:${id ?? 'uuid'}' and check it in the context.`,
    )
  }
  if (type.id === undefined && owner !== undefined && migrated?.hasKey(owner) === false) {
    throw refuse(
      `no migration gives it a unique key on (${owner}, id). Add one; if it has one, ` +
        `write '${name}:references:${table}:${id ?? 'uuid'}'.`,
    )
  }
  if (id === undefined) {
    throw refuse(
      `no migration shows the type of its id. Add uuid, bigint, integer or text, as in '${name}:references:${table}:uuid'.`,
    )
  }
  return {
    table,
    id,
    column: 'id',
    isScoped: owner !== undefined,
    owner,
    isSelf: false,
    fixture: findFixture(from, table),
    fields: relative?.fields,
    relative,
  }
}

export function findFixture(
  { plan, project, singular }: Referrer,
  table: string,
): Fixture | undefined {
  const file = fixtureFile(project.paths, table)
  const stem = /export (?:async )?function (\w+)Fixture\b/.exec(plan.read(file) ?? '')?.[1]
  if (stem === undefined) return undefined
  const exported = `${stem}Fixture`
  // With --table, two resources can have one name.
  const isDistinct = pluralOf(stem) === table && stem !== camelCase(singular)
  const name = isDistinct ? exported : `${camelCase(table)}RowFixture`
  return { file, name, specifier: isDistinct ? name : `${exported} as ${name}` }
}

function ownerColumn(declaration: Declaration, scope?: ProjectScope): string | undefined {
  if (!scope || declaration === null) return undefined
  if (typeof declaration === 'string')
    return declaration === scope.name ? scope.schemaKey : undefined
  return Object.keys(declaration).length === 1 ? (declaration[scope.name] ?? undefined) : undefined
}

function describe(declaration: Declaration): string {
  if (declaration === null) return 'its entry in `tables` is a rule, or is not written out'
  if (declaration === 'private') return 'it is private'
  const owners = typeof declaration === 'string' ? [declaration] : Object.keys(declaration)
  return `its rows belong to '${owners.join("' and '")}'`
}
