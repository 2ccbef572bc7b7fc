import { DatabaseOptionError } from '../errors.js'
import { isTable } from '../row-security/relation.js'
import { isRecord } from '../rules/rule.js'
import type { Relation } from '../survey/relations.js'

export interface InferredScope {
  /** The owner column. Without it, the name that most references to `schemaTable` have. */
  readonly schemaKey?: string | undefined
  /** The table with one row for each of these owners. */
  readonly schemaTable?: string | null | undefined
  readonly parent?: string | undefined
}

/** A scope as the database has it. */
export interface Owner {
  readonly scope: string
  readonly table: Relation | undefined
  /** The primary key of `table`. */
  readonly id: string | undefined
  /** Its usual column. */
  readonly key: string | undefined
  /** It acts inside another scope, as a user does in a team. A row that names both is the team's. */
  readonly isMember: boolean
}

export function findOwners(
  scopes: Readonly<Record<string, InferredScope>>,
  relations: readonly Relation[],
): Owner[] {
  const given = isRecord(scopes)
    ? Object.entries(scopes).filter(([, it]) => it?.schemaKey || it?.schemaTable)
    : []
  if (given.length === 0) {
    throw new DatabaseOptionError(
      "inferTables() needs a scope with a schemaKey or a schemaTable, as in { scopes: { organization: { schemaTable: 'organizations' } } }.",
    )
  }
  const owners = given.map(([scope, { schemaKey, schemaTable }]) => {
    const table = schemaTable ? tableNamed(schemaTable, scope, relations) : undefined
    const id = table && idOf(table, scope)
    return { scope, table, id, key: schemaKey ?? usualKey(table, id) }
  })
  return owners.map((owner) => {
    const others = owners.filter((it) => it !== owner)
    const belongs = others.some(({ table }) =>
      owner.table?.outgoing.some(
        ({ from, to, key }) => to === table && key.columns.every((it) => from.column(it)?.required),
      ),
    )
    const isParent = given.some(([, { parent }]) => parent === owner.scope)
    // An organization may well have a required owner_id, so a name or a parent counts for more.
    const isNamed =
      owners.some(({ scope }) => scope === 'user') || given.some(([, { parent }]) => parent)
    return {
      ...owner,
      isMember: others.length > 0 && (isNamed ? isParent || owner.scope === 'user' : belongs),
    }
  })
}

function tableNamed(name: string, scope: string, relations: readonly Relation[]): Relation {
  const table = relations.find(
    ({ facts }) =>
      isTable(facts) &&
      (name === `${facts.schema}.${facts.name}` || (facts.visible && name === facts.name)),
  )
  if (table) return table
  throw new DatabaseOptionError(
    `The "${scope}" scope names the table "${name}", which does not exist. Correct the name, or connect to another database.`,
  )
}

function idOf(table: Relation, scope: string): string {
  const [id, ...others] =
    table.facts.indexes.find(({ constraint }) => constraint === 'p')?.keys ?? []
  if (id && others.length === 0) return id
  if (table.column('id')) return 'id'
  throw new DatabaseOptionError(
    `${table.shown} has no primary key of one column, so it cannot hold the ids of the "${scope}" scope. Name another table.`,
  )
}

function usualKey(table: Relation | undefined, id: string | undefined): string | undefined {
  if (!table) return undefined
  const singular = table.facts.name.replace(/ies$/, 'y').replace(/s$/, '')
  const columns = table.incoming.flatMap(
    ({ key }) => key.columns[key.targetColumns.indexOf(id ?? '')] ?? [],
  )
  const count = (name: string): number => columns.filter((it) => it === name).length
  const named = columns.find(
    (it) => it.replace('_', '').toLowerCase() === `${singular.toLowerCase()}id`,
  )
  // A column such as creator_id says who did something, which need not be whose the row is.
  const [commonest] = columns
    .filter((it) => !/(_by|creator|author|editor|actor)/i.test(it))
    .sort((a, b) => count(b) - count(a))
  return named ?? commonest ?? (id === 'id' ? `${singular}_id` : id)
}
