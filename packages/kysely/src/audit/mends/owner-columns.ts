import { POLICY } from '../../row-security/policy.js'
import { isTable } from '../../row-security/relation.js'
import type { OwnerColumn } from '../../rules/condition.js'
import { quoteIdentifier } from '../../rules/naming.js'
import type { Policy } from '../../survey/facts.js'
import { isSameType, type OwnerType } from '../../survey/owner-types.js'
import type { Reference, Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { protect } from './access.js'
import { dropReference, pairsOf } from './references.js'
import { quoteRoles } from './statements.js'

export function missingOwners(table: Relation): OwnerColumn[] {
  return table.owners.filter(({ column }) => !table.column(column))
}

export function mistypedOwners(survey: Survey, table: Relation): OwnerColumn[] {
  return table.owners.filter(({ scope, column }) => {
    const { base, isGuess } = survey.typeOf(scope)
    return !isGuess && !isSameType(table.column(column)?.type ?? base, base)
  })
}

/** The keys to other tables. Those whose rows go with their parent say best whose a row is. */
export function parentsOf(table: Relation): Reference[] {
  const cascades = ({ key }: Reference): number => Number(key.onDelete === 'c')
  return table.outgoing.filter(({ to }) => to !== table).sort((a, b) => cascades(b) - cascades(a))
}

/** The key by which each row of a table has a parent that is owned by this scope. */
export function parentOf(table: Relation, scope: string): Reference | undefined {
  return parentsOf(table).find(
    ({ to, key }) =>
      to.owners.some((it) => it.scope === scope) &&
      key.validated &&
      key.columns.every((column) => table.column(column)?.filled),
  )
}

/** A row whose owner is null would escape a key that holds the column, and outlive its parent. */
export function isUnsettled(survey: Survey, table: Relation): boolean {
  return (
    !canMendOwners(survey, table) ||
    table.owners.some(({ column }) => table.column(column)?.filled === false)
  )
}

/** Whether each row can be given the owner columns that the table lacks. */
export function canMendOwners(
  survey: Survey,
  table: Relation,
  path: readonly Relation[] = [],
): boolean {
  if (!survey.ownerless.has(table)) return true
  return missingOwners(table).every(({ scope }) => {
    const parent = parentOf(table, scope)?.to
    if (!parent || path.includes(parent)) return false
    return missingOwners(parent).length > 0
      ? canMendOwners(survey, parent, [...path, table])
      : !survey.ownerless.has(parent)
  })
}

function addOwner(survey: Survey, table: Relation, { scope, column }: OwnerColumn): string[] {
  const [name, { written, base }] = [quoteIdentifier(column), survey.typeOf(scope)]
  const reference = survey.ownerless.has(table) ? parentOf(table, scope) : undefined
  const fill = (it: Reference): string[] => {
    const source = it.to.owners.find((owner) => owner.scope === scope)?.column ?? column
    const equal = pairsOf(it).map(
      ([near, far]) => `parent.${quoteIdentifier(far)} = child.${quoteIdentifier(near)}`,
    )
    return [
      ...mendOwners(survey, it.to),
      `update ${table.quoted} as child set ${name} = parent.${quoteIdentifier(source)}::text::${base} from ${it.to.quoted} as parent where child.${name} is null and ${equal.join(' and ')}`,
      'set constraints all immediate',
    ]
  }
  return [
    `alter table ${table.quoted} add column if not exists ${name} ${written}`,
    ...(reference ? fill(reference) : []),
    `alter table ${table.quoted} alter column ${name} set not null`,
  ]
}

/**
 * Gives a table its owner columns, of the right types. Keys and policies need those, so their SQL
 * starts with this, which can run any number of times. Ask `canMendOwners` first.
 */
export function mendOwners(survey: Survey, table: Relation): string[] {
  const { declared } = table
  const missing = missingOwners(table)
  const mistyped = mistypedOwners(survey, table)
  if (!declared || missing.length + mistyped.length === 0) return []

  const changes: Changes = { columns: new Map([[table, new Map()]]), references: new Set() }
  for (const { scope, column } of mistyped) follow(changes, table, column, survey.typeOf(scope))
  const steps = [...changes.columns].map(([relation, columns]) => {
    const hasOwners = relation === table || missingOwners(relation).length === 0
    const canProtect = relation.isOpen && isTable(relation.facts) && hasOwners
    return retype(survey, relation, columns, canProtect && survey.rowLevelSecurity)
  })
  const references = [...changes.references]
  return [
    ...missing.flatMap((owner) => addOwner(survey, table, owner)),
    ...references.map(dropReference),
    ...steps.flatMap(({ before }) => before),
    ...steps.flatMap(({ after }) => after),
    ...references.map(
      ({ from, key }) =>
        `alter table ${from.quoted} add constraint ${quoteIdentifier(key.name)} ${key.definition}`,
    ),
  ]
}

interface Changes {
  readonly columns: Map<Relation, Map<string, OwnerType>>
  readonly references: Set<Reference>
}

/** Both ends of a foreign key must change together. */
function follow(changes: Changes, table: Relation, column: string, type: OwnerType): void {
  const columns = changes.columns.get(table) ?? new Map<string, OwnerType>()
  if (columns.has(column) || isSameType(table.column(column)?.type ?? '', type.base)) return
  changes.columns.set(table, columns.set(column, type))
  for (const reference of [...table.outgoing, ...table.incoming]) {
    const { from, to, key } = reference
    key.columns.forEach((near, position) => {
      const far = key.targetColumns[position] as string
      if (!(from === table && near === column) && !(to === table && far === column)) return
      changes.references.add(reference)
      follow(changes, from, near, type)
      follow(changes, to, far, type)
    })
  }
}

/** Postgres does not change the type of a column that a policy uses. */
function retype(
  survey: Survey,
  table: Relation,
  columns: ReadonlyMap<string, OwnerType>,
  mustProtect: boolean,
): { before: string[]; after: string[] } {
  const names = [...columns.keys()]
  const inTheWay = [table, ...table.all('children')].flatMap((relation) =>
    relation.facts.policies
      .filter((it) => names.some((name) => `${it.using} ${it.check}`.includes(name)))
      .map((policy) => ({ relation, policy })),
  )
  const restored = inTheWay.filter(
    ({ relation, policy }) => !relation.rule || policy.name !== POLICY,
  )
  const toProtect = new Set([
    ...(mustProtect ? [table] : []),
    ...inTheWay.filter((it) => !restored.includes(it)).map(({ relation }) => relation),
  ])
  return {
    before: [
      ...restored.map(
        ({ relation, policy }) =>
          `drop policy if exists ${quoteIdentifier(policy.name)} on ${relation.quoted}`,
      ),
      ...(names.length > 0 ? [...toProtect] : []).map(
        ({ quoted }) => `drop policy if exists ${POLICY} on ${quoted}`,
      ),
    ],
    after: [
      ...[...columns].map(([column, type]) => convert(table, column, type)),
      ...restored.map(({ relation, policy }) => createPolicy(relation, policy)),
      ...[...toProtect].flatMap(({ facts, rule }) =>
        rule ? protect(survey, facts, rule, names) : [],
      ),
    ],
  }
}

/** The value passes through text and is then assigned, so one that does not fit is not cut. */
function convert(table: Relation, column: string, type: OwnerType): string {
  const name = quoteIdentifier(column)
  const fallback = table.column(column)?.default
  const cast = `::text::${type.base}`
  const change = `type ${type.written} using ${name}${cast}`
  const actions = fallback ? ['drop default', change, `set default (${fallback})${cast}`] : [change]
  return `alter table ${table.quoted} ${actions.map((it) => `alter column ${name} ${it}`).join(', ')}`
}

function createPolicy({ quoted }: Relation, policy: Policy): string {
  const { name, permissive, command, roles, using, check } = policy
  return [
    `create policy ${quoteIdentifier(name)} on ${quoted} as ${permissive ? 'permissive' : 'restrictive'}`,
    `for ${command} to ${quoteRoles(roles.map((role) => role.name))}`,
    ...(using === null ? [] : [`using (${using})`]),
    ...(check === null ? [] : [`with check (${check})`]),
  ].join(' ')
}
