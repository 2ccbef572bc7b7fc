import type { ScopeDefinition } from '../rules/read-options.js'
import type { Facts } from './facts.js'
import type { Relation } from './relations.js'

/** The type of a scope's owner columns. */
export interface OwnerType {
  /** As a new column would be declared. */
  readonly written: string
  /** As `Column.type` has it. */
  readonly base: string
  /** Nothing states it, so it serves for a new column but proves no other wrong. */
  readonly isGuess: boolean
}

/** The types that a scope's definition names, the one that wins first. */
export function statedTypes(definition: ScopeDefinition): string[] {
  const { schemaMigrationType, schemaType }: Record<string, unknown> = { ...definition }
  return [schemaMigrationType, schemaType].filter((type) => typeof type === 'string')
}

export function findOwnerType(
  scope: string,
  definition: ScopeDefinition,
  relations: readonly Relation[],
  { types }: Facts,
): OwnerType {
  for (const written of statedTypes(definition)) {
    const base = types[written]
    if (base) return { written, base, isGuess: false }
  }
  const owned = relations.flatMap((table) =>
    table.owners.filter((owner) => owner.scope === scope).map(({ column }) => ({ table, column })),
  )
  const referenced = owned.flatMap(({ table, column }) =>
    table.outgoing
      .filter(({ key }) => key.columns.length === 1 && key.columns[0] === column)
      .flatMap(({ to, key }) => to.column(key.targetColumns[0] ?? null) ?? []),
  )
  const [id = idOfScopeTable(definition, relations)] = referenced
  const sibling = owned.map(({ table, column }) => table.column(column)).find(Boolean)
  const base = (id ?? sibling)?.type ?? 'text'
  return { written: base, base, isGuess: !id }
}

function idOfScopeTable(definition: ScopeDefinition, relations: readonly Relation[]) {
  return relations.find((it) => isOwnerTable(definition, it))?.column('id')
}

/** Whether it is the scope's `schemaTable`. */
export function isOwnerTable(definition: ScopeDefinition, { facts }: Relation): boolean {
  const { schemaTable }: Record<string, unknown> = { ...definition }
  const { schema, name, visible } = facts
  return schemaTable === `${schema}.${name}` || (visible && schemaTable === name)
}

/** `varchar` and `text` compare alike. `citext` and `char` do not: they take two ids for one. */
export function isSameType(first: string, second: string): boolean {
  const plain = (type: string): string => (type === 'character varying' ? 'text' : type)
  return plain(first) === plain(second)
}
