import { POLICY, TRIGGERS } from '../row-security/policy.js'
import { deepLeaves, NEVER } from '../rules/condition.js'
import type { Reference, Relation } from '../survey/relations.js'
import type { Survey } from '../survey/survey.js'
import { CLEARING } from './cleared-reference.js'
import type { Cluster } from './cluster.js'
import { isWhole, type Wanted } from './placements.js'

/** Why Citus cannot hold the tables as they are declared, each with its remedy. */
export function* findObstacles(
  survey: Survey,
  cluster: Cluster,
  wanted: ReadonlyMap<Relation, Wanted>,
): Iterable<string> {
  const isPlaced = (table: Relation): boolean =>
    wanted.has(table) && cluster.placements[table.facts.oid]?.kind === wanted.get(table)?.kind
  for (const table of survey.relations.filter(isWhole)) {
    const placement = wanted.get(table)
    if (table.isOpen && !placement) {
      yield `${table.shown} has no owner column to be distributed by. Give it one with addOwnerColumn(), and declare it by that column.`
      continue
    }
    if (placement) yield* inTable(table, placement, cluster)
    for (const reference of table.outgoing) {
      const { to } = reference
      // A table without an owner column has been named already.
      if (to.isOpen && !wanted.has(to)) continue
      if (!isPlaced(table) || !isPlaced(to)) yield* inKey(reference, wanted)
    }
  }
}

function* inTable(table: Relation, wanted: Wanted, cluster: Cluster): Iterable<string> {
  const { shown, facts, declared } = table
  const actual = cluster.placements[facts.oid]
  if (actual && actual.kind !== 'managed' && describe(actual) !== describe(wanted)) {
    yield `${shown} is ${describe(actual)}, and its rule would make it ${describe(wanted)}. Run select undistribute_table('${shown}') first.`
  }
  if (wanted.kind === 'managed') return
  const writes = declared && declared.write !== NEVER ? [declared.write, declared.claims] : []
  if (writes.flatMap(deepLeaves).some(({ kind }) => kind === 'link')) {
    yield `${shown} is written by a rule that leads through another table, which Citus cannot check. Declare it by its owner column alone.`
  }
  for (const { name } of cluster.triggers.filter((it) => it.table === facts.oid)) {
    const isOurs = name.startsWith(CLEARING) || TRIGGERS.some((it) => it === name)
    if (name.includes(`${POLICY}_owner_`)) {
      yield `${shown} still has the triggers of addOwnerColumn(). The audit gives the SQL that drops them.`
    } else if (!isOurs && !actual && !cluster.allowsTriggers) {
      yield `${shown} has the trigger "${name}", which would run on the workers. Drop it, or turn on citus.enable_unsafe_triggers.`
    }
  }
  if (wanted.kind !== 'distributed') return
  for (const { name, refuses, keys } of facts.indexes) {
    if (!refuses || keys.includes(wanted.column)) continue
    yield `The key "${name}" of ${shown} lacks ${wanted.column}, so no one shard can check it. Add that column to it.`
  }
}

function* inKey(
  { from, to, key }: Reference,
  wanted: ReadonlyMap<Relation, Wanted>,
): Iterable<string> {
  const [near, far] = [wanted.get(from), wanted.get(to)]
  const start = `${from.shown} refers to ${to.shown} by "${key.name}"`
  if (far?.kind !== 'distributed') {
    if (near?.kind !== 'distributed' || far?.kind === 'reference') return
    yield `${start}, which the workers would not have. Declare ${to.shown} 'shared', or drop the key.`
  } else if (near?.kind !== 'distributed' || near.scope !== far.scope) {
    yield `${start}, but the two would not lie on one node. Declare both by the same scope, or drop the key.`
  } else if (key.targetColumns[key.columns.indexOf(near.column)] !== far.column) {
    yield `${start}, which lacks ${near.column}. Add the owner column to both of its ends.`
  }
}

function describe(placement: Wanted): string {
  if (placement.kind === 'distributed') return `distributed by ${placement.column}`
  return placement.kind === 'reference' ? 'a reference table' : 'local to the coordinator'
}
