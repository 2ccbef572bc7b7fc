import { quoteIdentifier } from '../../rules/naming.js'
import type { Reference } from '../../survey/relations.js'
import { attempt, quoteAll } from './statements.js'

const ACTIONS: Record<string, string> = {
  r: 'restrict',
  c: 'cascade',
  n: 'set null',
  d: 'set default',
}

/** A column, and the one that it refers to. */
export type Pair = readonly [near: string, far: string]

export function pairsOf({ key }: Reference): Pair[] {
  return key.columns.map((near, position) => [near, key.targetColumns[position] as string])
}

/** The pairs that keep a reference in its scope. There are none if its table lacks such a scope. */
export function ownerPairs({ from, to }: Reference): Pair[] | undefined {
  const pairs = to.owners.flatMap(({ scope, column }): Pair[] => {
    const owner = from.owners.find((it) => it.scope === scope)
    return owner ? [[owner.column, column]] : []
  })
  return pairs.length === to.owners.length ? pairs : undefined
}

/** The key as it should be, if one can be: the owners, then what tells their rows apart. */
export function scopedPairs(reference: Reference): Pair[] | undefined {
  const owners = ownerPairs(reference)
  if (!owners) return undefined
  let others = pairsOf(reference)
  for (const [near, far] of owners) {
    // Where the columns were listed in the wrong order, the two that are left belong together.
    const [misplaced] = others.find((pair) => pair[1] === far) ?? []
    others = others
      .filter((pair) => pair[1] !== far)
      .map((pair) => (pair[0] === near && misplaced ? [misplaced, pair[1]] : pair))
  }
  return others.length > 0 ? [...owners, ...others] : undefined
}

export function dropReference({ from, key }: Reference): string {
  return `alter table ${from.quoted} drop constraint if exists ${quoteIdentifier(key.name)}`
}

/** If rows already cross scopes, the key holds for new rows, and the next audit reports the rest. */
export function addReference({ from, to, key }: Reference, pairs: readonly Pair[]): string {
  const columns = pairs.map(([near]) => near)
  // Clearing the whole key would clear the owner, and only ON DELETE can name columns.
  const clears = (action: string): boolean => action === 'n' || action === 'd'
  const cleared = columns
    .slice(to.owners.length)
    .filter((column) => key.cleared.length === 0 || key.cleared.includes(column))
  const statement = [
    `alter table ${from.quoted} add constraint ${quoteIdentifier(key.name)}`,
    `foreign key (${quoteAll(columns)}) references ${to.quoted} (${quoteAll(pairs.map(([, far]) => far))})`,
    ACTIONS[key.onUpdate] && !clears(key.onUpdate) && `on update ${ACTIONS[key.onUpdate]}`,
    ACTIONS[key.onDelete] && `on delete ${ACTIONS[key.onDelete]}`,
    clears(key.onDelete) && `(${quoteAll(cleared)})`,
    key.deferrable && 'deferrable',
    key.deferred && 'initially deferred',
  ]
    .filter(Boolean)
    .join(' ')
  return attempt(statement, 'foreign_key_violation', `${statement} not valid`)
}
