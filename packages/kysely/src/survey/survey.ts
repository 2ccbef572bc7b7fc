import type { Declared } from '../handle/declared.js'
import type { ScopedRole } from '../row-security/scoped-role.js'
import { quoteIdentifier, quoteTable, type TableName } from '../rules/naming.js'
import type { DeclaredTable } from '../rules/table-rule.js'
import type { Definer } from './facts.js'
import { findOwnerType, type OwnerType, statedTypes } from './owner-types.js'
import { findOwnerless } from './ownerless.js'
import { readFacts } from './read-facts.js'
import { linkRelations, type Relation } from './relations.js'

/** The database beside the declarations: all that a check looks at. */
export interface Survey {
  readonly relations: readonly Relation[]
  /** Declared, but not in the database. */
  readonly absent: readonly (DeclaredTable & { readonly schema: string })[]
  readonly rowLevelSecurity: boolean
  readonly observes: boolean
  readonly scopes: Declared['scopes']
  /** The tables with a row that no scope can see. */
  readonly ownerless: ReadonlySet<Relation>
  readonly fillers: readonly string[]
  readonly role: ScopedRole
  readonly blanketRoles: readonly string[]
  readonly definers: readonly Definer[]
  /** The relation that a query would reach by that name. */
  find(table: TableName): Relation | undefined
  typeOf(scope: string): OwnerType
  /** Whether a table or an index of the schema has that name. */
  isTaken(schema: string, name: string): boolean
}

export async function takeSurvey(declared: Declared): Promise<Survey> {
  const { kysely, scopes, catalogue, schemas, rowLevelSecurity } = declared
  const tables = catalogue.all(schemas[0])
  const owning = new Set(tables.flatMap(({ owners }) => owners.map(({ scope }) => scope)))
  const definitions = Object.entries(scopes).filter(([scope]) => owning.has(scope))
  const facts = await readFacts(
    kysely,
    definitions.flatMap(([, definition]) => statedTypes(definition)),
  )
  const relations = linkRelations(facts.relations, catalogue, schemas)
  const types = new Map(
    definitions.map(([scope, it]) => [scope, findOwnerType(scope, it, relations, facts)]),
  )
  const taken = new Set(
    facts.relations.flatMap((it) => [it, ...it.indexes].map(({ name }) => `${it.schema}\0${name}`)),
  )
  const byName = new Map<string, Relation>()
  for (const relation of relations) {
    const { name, visible } = relation.facts
    byName.set(relation.quoted, relation)
    if (visible) byName.set(quoteIdentifier(name), relation)
  }
  const find = (table: TableName): Relation | undefined => byName.get(quoteTable(table))
  return {
    relations,
    absent: tables
      .filter((table) => !isSystemSchema(table.schema) && !find(table))
      .map((table) => ({ ...table, schema: table.schema ?? facts.currentSchema ?? 'public' })),
    rowLevelSecurity,
    observes: declared.observes,
    scopes,
    ownerless: await findOwnerless(kysely, relations, find),
    fillers: facts.fillers,
    role: facts.role,
    blanketRoles: facts.blanketRoles,
    definers: facts.definers,
    find,
    typeOf: (scope) => types.get(scope) as OwnerType,
    isTaken: (schema, name) => taken.has(`${schema}\0${name}`),
  }
}

function isSystemSchema(schema = ''): boolean {
  return schema === 'information_schema' || schema.startsWith('pg_')
}
