import { isTable } from '../row-security/relation.js'
import type { OwnerColumn } from '../rules/condition.js'
import { isOwnerTable } from '../survey/owner-types.js'
import type { Relation } from '../survey/relations.js'
import type { Survey } from '../survey/survey.js'
import type { Cluster, Placement } from './cluster.js'

/** The tables of one scope are colocated. */
export type Wanted = Placement & { readonly scope?: string }

/** Where the rules put each table. One that is left out stays plain, or has no owner column. */
export function placeTables(
  { relations, scopes }: Survey,
  { placements }: Cluster,
): Map<Relation, Wanted> {
  const wanted = new Map<Relation, Wanted>()
  for (const table of relations) {
    if (!isWhole(table)) continue
    if (!table.isOpen) {
      // The rules say nothing of where it belongs, so it stays where someone has put it.
      const actual = placements[table.facts.oid]
      if (actual) wanted.set(table, actual)
      continue
    }
    const owner = chooseOwner(table)
    const holdsOwners = Object.values(scopes).some((it) => isOwnerTable(it, table))
    if (holdsOwners || table.declared?.access === 'shared') wanted.set(table, { kind: 'reference' })
    else if (owner)
      wanted.set(table, { kind: 'distributed', column: owner.column, scope: owner.scope })
  }
  // A key between a table of Citus's and a plain one would not cascade.
  for (const [table, { kind }] of wanted) {
    if (kind === 'distributed') continue
    for (const { from, to } of [...table.incoming, ...table.outgoing]) {
      for (const other of [from, to])
        if (!other.isOpen && !wanted.has(other)) wanted.set(other, { kind: 'managed' })
    }
  }
  return wanted
}

/** A partition goes with its parent. */
export function isWhole({ facts }: Relation): boolean {
  return isTable(facts) && !facts.isPartition
}

/** Of several, the one that the primary key has first. */
function chooseOwner(table: Relation): OwnerColumn | undefined {
  const owners = table.owners.filter(({ column }) => table.column(column))
  const key = table.facts.indexes.find(({ constraint }) => constraint === 'p')?.keys ?? []
  return key.flatMap((column) => owners.filter((it) => it.column === column))[0] ?? owners[0]
}
