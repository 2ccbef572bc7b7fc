import type { StoredColumn, StoredKey } from '../../database/describe-table.js'
import { isIdentifier } from '../../names/sql-names.js'
import type { IdType } from '../../wiring/migrated-table.js'
import { findFixture, type Reference, type Referrer } from '../references.js'
import { relativeAt } from '../relatives.js'
import type { Source } from './read-source.js'

const LABELS = ['name', 'title', 'label', 'email', 'slug']

/** The foreign key that this column makes, apart from the owner columns in it. */
export function foreignKeyOf(
  { keys }: Source,
  { name }: StoredColumn,
  owners: readonly string[],
): StoredKey | undefined {
  const isOwn = (column: string): boolean => column === name || !owners.includes(column)
  const found = keys.filter(
    (key) => key.kind === 'foreign' && key.columns.filter(isOwn).join() === name,
  )
  return found.sort((a, b) => b.columns.length - a.columns.length)[0]
}

/** Undefined if the scope cannot read the other table, so that nothing could check a value. */
export function storedReference(
  source: Source,
  key: StoredKey,
  { name, id }: { name: string; id: IdType },
  referrer: Referrer,
): Reference | undefined {
  const { book, scope, spell } = source
  const target = key.target ?? ''
  const column = key.targetColumns[key.columns.indexOf(name)] ?? ''
  const held = scope?.lineage.map((it) => it.name) ?? []
  const isReadable = book.ownership(target, 'read').admits(held) && book.shows(target, column)
  if (!isReadable || !isIdentifier(target) || !isIdentifier(column)) return undefined

  const parent = source.parents.get(target)
  const label = LABELS.find(
    (it) => parent?.columns.some(({ name }) => name === it) && book.shows(target, it),
  )
  const isSelf = target === source.table
  // A fixture returns the row's key as its id, and takes a scope if the table has an owner.
  const isKey =
    column === 'id' ||
    parent?.keys.some((it) => it.kind === 'primary' && it.columns.includes(column))
  return {
    table: spell(target),
    id,
    column: spell(column),
    isScoped: book.ruleOf(target) !== 'shared',
    owner: undefined,
    isSelf,
    fixture: isKey && !isSelf ? findFixture(referrer, spell(target)) : undefined,
    label,
    relative: isKey && !isSelf ? relativeAt(referrer, target) : undefined,
  }
}
