import type { Catalogue } from '../rules/catalogue.js'
import type { OwnerColumn } from '../rules/condition.js'
import { objectName, quoteTable } from '../rules/naming.js'
import { type DeclaredTable, PRIVATE } from '../rules/table-rule.js'
import type { Column, ForeignKey, RelationFacts } from './facts.js'

/** A line of a table's comment that stands for a declaration. Databases store it. */
export const PRIVATE_MARK = 'fastify-scopes: private'

export const MIGRATION_TABLES = ['kysely_migration', 'kysely_migration_lock']

/** A table or view of the database, with what the app declares of it. */
export class Relation {
  readonly facts: RelationFacts
  /** As it stands in SQL. */
  readonly quoted: string
  /** As it stands in a finding. */
  readonly shown: string
  readonly declared: DeclaredTable | undefined
  readonly parents: Relation[] = []
  readonly children: Relation[] = []
  readonly sources: Relation[] = []
  readonly readers: Relation[] = []
  readonly outgoing: Reference[] = []
  readonly incoming: Reference[] = []

  constructor(facts: RelationFacts, declared: DeclaredTable | undefined) {
    const isMarked = facts.comment?.split('\n').includes(PRIVATE_MARK)
    this.facts = facts
    this.quoted = quoteTable(facts)
    this.shown = objectName(facts.schema, facts.name)
    this.declared =
      declared ??
      (isMarked
        ? { ...PRIVATE, schema: facts.schema, name: facts.name, quoted: this.quoted }
        : undefined)
  }

  /** Its declaration, or that of the table which shows its rows. */
  get rule(): DeclaredTable | undefined {
    if (this.declared) return this.declared
    return this.parents
      .map((parent) => parent.rule)
      .find((rule) => rule && (this.facts.isPartition || rule.access !== 'private'))
  }

  get owners(): readonly OwnerColumn[] {
    return this.rule?.owners ?? []
  }

  /** Declared as scoped or shared, so scoped queries may name it. */
  get isOpen(): boolean {
    return this.declared !== undefined && this.declared.access !== 'private'
  }

  column(name: string | null): Column | undefined {
    return this.facts.columns.find((column) => column.name === name)
  }

  /** Whether a foreign key can refer to just these columns. */
  isUnique(columns: readonly string[]): boolean {
    return this.facts.indexes.some(
      ({ refuses, valid, operators, predicate, deferrable, keys }) =>
        refuses &&
        valid &&
        !operators &&
        !predicate &&
        !deferrable &&
        keys.length === columns.length &&
        columns.every((column) => keys.includes(column)),
    )
  }

  /** The relations at any distance along one kind of link. */
  all(link: 'parents' | 'children' | 'sources' | 'readers'): Relation[] {
    const found = new Set(this[link])
    for (const relation of found) for (const next of relation[link]) found.add(next)
    return [...found]
  }
}

export interface Reference {
  readonly from: Relation
  readonly to: Relation
  readonly key: ForeignKey
}

/** Gives each relation the declaration that a scoped query would find for it. */
export function linkRelations(
  all: readonly RelationFacts[],
  catalogue: Catalogue,
  schemas: readonly string[],
): Relation[] {
  const byOid = new Map<string, Relation>()
  for (const facts of all) {
    const isFoundBare = facts.visible && schemas.length === 0
    const declared =
      catalogue.find(facts, schemas) ??
      (isFoundBare ? catalogue.find({ schema: undefined, name: facts.name }, []) : undefined)
    byOid.set(facts.oid, new Relation(facts, declared))
  }
  const find = (oids: readonly string[]) => oids.flatMap((oid) => byOid.get(oid) ?? [])
  for (const relation of byOid.values()) {
    for (const parent of find(relation.facts.parents)) {
      relation.parents.push(parent)
      parent.children.push(relation)
    }
    for (const source of find(relation.facts.sources)) {
      relation.sources.push(source)
      source.readers.push(relation)
    }
    for (const key of relation.facts.foreignKeys) {
      for (const to of find([key.target])) {
        const reference = { from: relation, to, key }
        relation.outgoing.push(reference)
        to.incoming.push(reference)
      }
    }
  }
  return [...byOid.values()]
}
