import {
  type Condition,
  columnsOf,
  conjuncts,
  type Link,
  leaves,
  NEVER,
} from '../../rules/condition.js'
import { objectName } from '../../rules/naming.js'
import { type DeclaredTable, isPlain } from '../../rules/table-rule.js'
import { checkedColumns } from '../../rules/write-checks.js'
import type { Reference, Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, finding } from '../finding.js'
import { pairsOf } from '../mends/references.js'
import { attempt, createIndex, indexFinding, quoteAll } from '../mends/statements.js'
import { isIndexed } from './owner-columns.js'

/** What a rule asks of the rows of one table: its own, or one that it leads to. */
interface Step {
  readonly table: Relation
  readonly condition: Condition
}

/** What the rules need beyond the owner columns that every row has. */
export function* checkLinks(survey: Survey): Iterable<AuditFinding> {
  const found = survey.relations.flatMap((table) => {
    const { declared } = table
    if (declared?.access !== 'scoped' || isPlain(declared)) return []
    const steps = [declared.read, declared.write].flatMap((condition) =>
      stepsFrom(survey, { table, condition }),
    )
    return [
      ...generatedColumns(table, declared),
      ...missingColumns(table, table, declared.columns ?? []),
      ...steps.flatMap((step) => [...checkStep(survey, table, step)]),
    ]
  })
  yield* new Map(found.map((it) => [it.id, it])).values()
}

/** A rule that is inherited is checked with the table that declares it. */
function stepsFrom(survey: Survey, step: Step): Step[] {
  const further = linksOf(step.condition).flatMap((link) => {
    const table = survey.find(link)
    return table && !link.inherits ? stepsFrom(survey, { table, condition: link.condition }) : []
  })
  return [step, ...further]
}

function* checkStep(
  survey: Survey,
  ruled: Relation,
  { table, condition }: Step,
): Iterable<AuditFinding> {
  const own = table.owners.map(({ column }) => column)
  yield* missingColumns(
    ruled,
    table,
    columnsOf(condition).filter((it) => !own.includes(it)),
  )
  if (table.owners.length === 0) yield* checkEntries(survey, ruled, table, condition)
  for (const link of linksOf(condition)) {
    const far = survey.find(link)
    if (!far) continue
    const [near, keys] = [link.pairs.map(([it]) => it), link.pairs.map(([, it]) => it)]
    yield* missingColumns(ruled, far, keys)
    if (!near.every((it) => table.column(it)) || !keys.every((it) => far.column(it))) continue
    if (!far.facts.indexes.some((index) => startsWithOwner(far, index.keys, keys)))
      yield* missingIndex(survey, ruled, far, keys)
    if (isBacked(table, far, link)) continue
    const object = `${table.shown}.${near.map((it) => objectName(it)).join('+')}`
    // A key to one of several possible parents would refuse the rows of the others.
    const hasRivals = linksOf(condition).some(
      (it) => it.name !== link.name && columnsOf(it).join() === near.join(),
    )
    const key = hasRivals
      ? undefined
      : (addKey(table, near, far, keys) ?? addKey(far, keys, table, near))
    const remedy = key
      ? 'The key of the SQL refuses to delete a row that is still referred to: give it the ON DELETE that you want.'
      : 'No key can tie them, so accept this if such an id is never used again.'
    yield finding(
      'missing-link-key',
      object,
      `The rule of ${ruled.shown} leads from ${object} to ${far.shown}, and no foreign key ties the two. So a row can outlive the one that says whose it is, and falls to the next tenant who has that id. ${remedy}`,
      key ?? [],
    )
  }
}

/** A query finds a scope's rows by one of the parts of an `allOf`, and by each of an `anyOf`. */
function* checkEntries(
  survey: Survey,
  ruled: Relation,
  table: Relation,
  condition: Condition,
): Iterable<AuditFinding> {
  const ways = conjuncts(condition)
    .filter((part) => leaves(part).some((leaf) => leaf.kind !== 'fixed'))
    .map((part) =>
      part.kind === 'any'
        ? part.parts.flatMap((arm) => [...checkEntries(survey, ruled, table, arm)])
        : [...missingIndex(survey, ruled, table, columnsOf(part))],
    )
  if (ways.every((lacks) => lacks.length > 0)) yield* ways[0] ?? []
}

function* missingIndex(
  survey: Survey,
  ruled: Relation,
  table: Relation,
  columns: readonly string[],
): Iterable<AuditFinding> {
  if (!columns.every((it) => table.column(it)) || isIndexed(table, columns)) return
  const names = columns.map((it) => objectName(it))
  yield indexFinding(
    'missing-link-index',
    `${table.shown}.${names.join('+')}`,
    `The rule of ${ruled.shown} looks up rows of ${table.shown} by ${names.join(' and ')}, and no index starts with that, so its scoped queries read the rows of all tenants.`,
    createIndex(survey, table, columns),
  )
}

function generatedColumns(table: Relation, rule: DeclaredTable): AuditFinding[] {
  return (rule.write === NEVER ? [] : checkedColumns(rule))
    .filter((column) => table.column(column)?.generated)
    .map((column) => `${table.shown}.${objectName(column)}`)
    .map((object) =>
      finding(
        'generated-rule-column',
        object,
        `${object} says whose a row is, but is generated, so a write to the columns behind it can give the row away unchecked. Follow a column that is written, or leave out the write rule.`,
        [],
      ),
    )
}

function missingColumns(
  ruled: Relation,
  table: Relation,
  columns: readonly string[],
): AuditFinding[] {
  return columns
    .filter((column) => !table.column(column))
    .map((column) =>
      finding(
        'missing-rule-column',
        `${table.shown}.${objectName(column)}`,
        `The rule of ${ruled.shown} names a column ${objectName(column)} that ${table.shown} does not have, so its scoped queries fail. Run the migrations, or correct the rule.`,
        [],
      ),
    )
}

/** The filter has the far table's owner too, so `(org_id, id)` serves to find a row by `id`. */
function startsWithOwner(
  { owners }: Relation,
  keys: readonly (string | null)[],
  wanted: readonly string[],
): boolean {
  const first = keys.find((key) => !owners.some(({ column }) => column === key))
  return !!first && wanted.includes(first)
}

/** A key leads from one to the other, or from each to the same column of a third table. */
function isBacked(near: Relation, far: Relation, { pairs }: Link): boolean {
  const ends = (table: Relation, column: string): string[] => [
    `${table.shown} ${column}`,
    ...table.outgoing.flatMap((reference: Reference) =>
      pairsOf(reference).flatMap(([from, to]) =>
        from === column ? `${reference.to.shown} ${to}` : [],
      ),
    ),
  ]
  const isView = [near, far].some(({ facts }) => !'rp'.includes(facts.kind))
  return (
    isView ||
    pairs.every(([from, to]) => ends(near, from).some((end) => ends(far, to).includes(end)))
  )
}

/** Nothing, unless the columns that it would refer to are unique. */
function addKey(
  from: Relation,
  columns: readonly string[],
  to: Relation,
  keys: readonly string[],
): string[] | undefined {
  if (!to.isUnique(keys) || columns.join() === 'id') return undefined
  const add = `alter table ${from.quoted} add foreign key (${quoteAll(columns)}) references ${to.quoted} (${quoteAll(keys)})`
  return [attempt(add, 'foreign_key_violation', `${add} not valid`)]
}

function linksOf(condition: Condition): Link[] {
  return leaves(condition).filter((leaf) => leaf.kind === 'link')
}
