import type { Kysely } from 'kysely'
import { isTable } from '../row-security/relation.js'
import { Catalogue } from '../rules/catalogue.js'
import { type AnyRule, allOf, anyOf, through } from '../rules/rule.js'
import { readFacts } from '../survey/read-facts.js'
import {
  linkRelations,
  MIGRATION_TABLES,
  type Reference,
  type Relation,
} from '../survey/relations.js'
import { findOwners, type InferredScope, type Owner } from './owner-tables.js'

export interface Inference {
  /** A rule for each table and view, under the name that Postgres knows it by. */
  readonly tables: Record<string, AnyRule>
  /** For each, a sentence that says why. */
  readonly reasons: Record<string, string>
  /** For each scope, its owner column and that column's type, as given or found. */
  readonly scopes: Record<string, { readonly schemaKey?: string; readonly schemaType?: string }>
}

interface Verdict {
  readonly rule: AnyRule
  readonly reason: string
  /** The scopes that the rule ends at. None, if it is private. */
  readonly scopes: readonly string[]
  /** The subqueries that it takes. */
  readonly links: number
}

/** A way from a row to its owner. */
interface Path extends Omit<Verdict, 'reason'> {
  readonly name: string
  readonly required: boolean
}

/** Past this many subqueries, a rule follows its nearest parent alone. */
const MOST_FOR_SEVERAL = 8
/** As many as a rule may have. */
const MOST_LINKS = 100

export async function infer(
  kysely: Kysely<unknown>,
  scopes: Readonly<Record<string, InferredScope>>,
): Promise<Inference> {
  const all = linkRelations((await readFacts(kysely, [])).relations, new Catalogue([]), [])
  const relations = all.filter(
    ({ facts }) =>
      !facts.external &&
      !facts.isPartition &&
      !MIGRATION_TABLES.includes(facts.name) &&
      !`${facts.schema}${facts.name}`.includes('.'),
  )
  const owners = findOwners(scopes, relations)
  const verdicts = new Map<Relation, Verdict>()
  const waiting = new Set(relations)
  while (waiting.size > 0) {
    const decided = [...waiting].map((table) => ({
      table,
      verdict: judge(table, owners, verdicts),
    }))
    const isReady = ({ table, verdict }: (typeof decided)[number]): boolean =>
      (verdict.links === 0 && verdict.scopes.length > 0 && !dependsOnParents(table, owners)) ||
      table.outgoing.every(
        ({ to }) => to === table || !waiting.has(to) || owners.some((it) => it.table === to),
      )
    // In a circle of keys, the first table with a way out goes by that.
    const ready = decided.filter(isReady)
    const placed = decided.find(({ verdict }) => verdict.scopes.length > 0)
    for (const { table, verdict } of ready.length > 0 ? ready : placed ? [placed] : decided) {
      verdicts.set(table, verdict)
      waiting.delete(table)
    }
  }
  const entries = <T>(part: (verdict: Verdict) => T): Record<string, T> =>
    Object.fromEntries(relations.map((it) => [nameOf(it), part(verdicts.get(it) as Verdict)]))
  const columnOf = ({ key, table, id }: Owner): Inference['scopes'][string] => {
    const typed =
      table?.column(id ?? null) ?? relations.map((it) => it.column(key ?? null)).find(Boolean)
    return { ...(key && { schemaKey: key }), ...(typed && { schemaType: typed.type }) }
  }
  return {
    tables: entries(({ rule }) => rule),
    reasons: entries(({ reason }) => reason),
    scopes: Object.fromEntries(owners.map((it) => [it.scope, columnOf(it)])),
  }
}

function dependsOnParents(table: Relation, owners: readonly Owner[]): boolean {
  return !owners.some(
    (it) => it.table === table || (!it.isMember && table.column(it.key ?? null)?.required),
  )
}

function judge(
  table: Relation,
  owners: readonly Owner[],
  verdicts: ReadonlyMap<Relation, Verdict>,
): Verdict {
  if (!isTable(table.facts))
    return unknown('It is no table. If it shows an owner column, declare it by that.')
  const own = owners.find((it) => it.table === table)
  const columns = owners
    .filter((it) => it !== own)
    .map((owner) => ({ owner, paths: ownerPaths(table, owner) }))
  const direct = (isMember: boolean): Path[] =>
    columns.flatMap(({ owner, paths }) => (owner.isMember === isMember ? paths : []))
  const [tenants, members] = [direct(false), direct(true)]
  const required = (paths: readonly Path[]): Path[] => paths.filter((it) => it.required)

  if (own && (!own.isMember || required(tenants).length !== 1)) {
    const self = {
      name: '',
      rule: { [own.scope]: own.id as string },
      scopes: [own.scope],
      links: 0,
    }
    const reason = `Each row is one ${own.scope}`
    // Only the usual column: one such as last_team_id does not say whose a user is.
    const home = own.isMember && tenants.find(({ rule }) => typeof rule === 'string')
    return home
      ? combine(
          anyOf,
          [{ ...self, required: true }, home],
          `${reason}, whose ${home.scopes[0]} is in ${home.name}.`,
        )
      : { ...self, reason: `${reason}.` }
  }
  const rivals = columns.find(({ owner, paths }) => paths.length > 1 && !owner.isMember)
  if (rivals)
    return unknown(
      `${listOf(rivals.paths)} each name a ${rivals.owner.scope}, and nothing says which owns the row.`,
    )
  if (required(tenants).length > 0)
    return combine(allOf, required(tenants), `${listOf(required(tenants))} says whose each row is.`)

  const parents = table.outgoing.flatMap((it) => parentPath(it, owners, verdicts) ?? [])
  const sure = required(parents)
  if (sure.length > 0) return follow(sure, allOf)
  const people = members.filter((it) =>
    members.every((other) => other === it || other.scopes[0] !== it.scopes[0]),
  )
  const either = [...people, ...tenants]
  if (either.length > 1 && required(either).length < either.length) {
    return combine(anyOf, either, `${listOf(either)} each name an owner, and a row may lack one.`)
  }
  if (required(either).length > 0 && parents.length === 0)
    return combine(allOf, either, `${listOf(either)} says whose each row is.`)
  const optional = [...either, ...parents]
  if (members.length > people.length && optional.length === 0) {
    return unknown(
      `${listOf(members)} each name a ${members[0]?.scopes[0]}, and nothing says which owns the row.`,
    )
  }
  if (optional.length === 0)
    return unknown(
      "No column or foreign key leads to an owner. If every tenant may read it, declare it 'shared'.",
    )
  const verdict =
    either.length > 0
      ? combine(anyOf, optional, `${listOf(optional)} can each lead to an owner.`)
      : follow(parents, anyOf)
  if (verdict.scopes.length === 0 || required(optional).length > 0) return verdict
  const lead =
    optional.length === 1 && either.length === 1
      ? `${listOf(optional)} says whose a row is.`
      : verdict.reason
  return {
    ...verdict,
    reason: `${lead} It can be null, and such a row is nobody's: if it is everyone's, add where().`,
  }
}

/** The usual column, or else those that refer to the owner's table. Who last touched a row is no owner. */
function ownerPaths(table: Relation, { scope, key, table: home, id, isMember }: Owner): Path[] {
  const path = (column: string): Path => ({
    name: column,
    rule: column === key ? scope : { [scope]: column },
    scopes: [scope],
    links: 0,
    required: table.column(column)?.required === true,
  })
  const referring = table.outgoing.flatMap(({ to, key }) =>
    to === home ? (key.columns[key.targetColumns.indexOf(id ?? '')] ?? []) : [],
  )
  const pointsElsewhere =
    home &&
    table.outgoing.some(
      (it) =>
        it.key.columns.join() === key && it.to !== home && it.key.targetColumns.join() !== key,
    )
  if (key && table.column(key) && !pointsElsewhere) return [path(key)]
  return [...new Set(referring)]
    .map(path)
    .filter(({ required, name }) => required || !isMember || /owner/i.test(name))
}

function parentPath(
  { from, to, key }: Reference,
  owners: readonly Owner[],
  verdicts: ReadonlyMap<Relation, Verdict>,
): Path | undefined {
  const parent = verdicts.get(to)
  if (to === from || !parent?.scopes.length || owners.some(({ table }) => table === to))
    return undefined
  const links = key.columns.map((column, index) => [
    column,
    `${nameOf(to)}.${key.targetColumns[index]}`,
  ])
  return {
    name: `${key.columns.join(' with ')} (to ${nameOf(to)})`,
    rule: through(Object.fromEntries(links)),
    scopes: parent.scopes,
    links: parent.links + 1,
    required: key.columns.every((column) => from.column(column)?.required),
  }
}

function follow(parents: readonly Path[], join: typeof allOf | typeof anyOf): Verdict {
  const [nearest] = parents.toSorted((a, b) => a.links - b.links) as [Path]
  const disagree =
    join === allOf && parents.some(({ scopes }) => scopes.join() !== nearest.scopes.join())
  if (disagree) {
    const ends = parents.map(({ name, scopes }) => `${name} leads to a ${scopes.join(' or ')}`)
    return unknown(`Its paths disagree: ${ends.join(', but ')}.`)
  }
  const isCheap = parents.reduce((sum, it) => sum + it.links, 0) <= MOST_FOR_SEVERAL
  const kept = isCheap || join === anyOf ? parents : [nearest]
  const several = join === allOf ? 'must all lead to the same owner' : 'can each lead to an owner'
  const verdict = combine(
    join,
    kept,
    `${listOf(kept)} ${kept.length > 1 ? several : 'leads to its owner'}.`,
  )
  return verdict.links > MOST_LINKS
    ? unknown(`Its owner is more than ${MOST_LINKS} tables away.`)
    : verdict
}

function combine(
  join: typeof allOf | typeof anyOf,
  paths: readonly Path[],
  reason: string,
): Verdict {
  const [first, ...others] = paths.map(({ rule }) => rule) as [AnyRule, ...AnyRule[]]
  return {
    rule: others.length > 0 ? (join as typeof anyOf)(first, ...others) : first,
    reason,
    scopes: [...new Set(paths.flatMap(({ scopes }) => scopes))].sort(),
    links: paths.reduce((sum, it) => sum + it.links, 0),
  }
}

function unknown(reason: string): Verdict {
  return { rule: 'private', reason, scopes: [], links: 0 }
}

function listOf(paths: readonly Path[]): string {
  return paths.map(({ name }) => name).join(' and ')
}

function nameOf({ facts }: Relation): string {
  return facts.visible ? facts.name : `${facts.schema}.${facts.name}`
}
