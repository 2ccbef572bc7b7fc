import { NEVER } from '../../rules/condition.js'
import { objectName, quoteIdentifier } from '../../rules/naming.js'
import { isPlain } from '../../rules/table-rule.js'
import type { Reference } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, choice, finding } from '../finding.js'
import { isUnsettled, mendOwners, missingOwners } from '../mends/owner-columns.js'
import {
  addReference,
  dropReference,
  ownerPairs,
  type Pair,
  pairsOf,
  scopedPairs,
} from '../mends/references.js'
import { createIndex } from '../mends/statements.js'

export function* checkForeignKeys(survey: Survey): Iterable<AuditFinding> {
  for (const reference of survey.relations.flatMap(({ outgoing }) => outgoing).filter(matters)) {
    const { from, to, key } = reference
    const object = `${from.shown}.${objectName(key.name)}`
    if (!isPaired(reference)) {
      const problem = `${object} can point at any tenant's row of ${to.shown}. That shows that the row exists, and one tenant's delete can change another's rows or be blocked by them.`
      const { remedy, steps, isChoice } = mend(survey, reference)
      const message = `${problem} ${remedy}`
      yield isChoice || steps.length > 1
        ? choice('unscoped-foreign-key', object, message, steps)
        : finding('unscoped-foreign-key', object, message, steps[0] ?? [])
    } else if (!key.validated && !namesOwnerAlone(reference)) {
      const name = quoteIdentifier(key.name)
      const isEnforced = !key.definition.includes(' NOT ENFORCED')
      yield finding(
        'unvalidated-foreign-key',
        object,
        `${object} was never checked against the existing rows, so they may point at another tenant's. If one does, the SQL fails and names it, for you to correct.`,
        [
          `alter table ${from.quoted} ${isEnforced ? `validate constraint ${name}` : `alter constraint ${name} enforced`}`,
        ],
      )
    }
  }
}

/** No scope reads or writes a private table, and only scoped rows have a scope to leave. */
function matters(reference: Reference): boolean {
  const { from, to } = reference
  if (to.rule?.access !== 'scoped' || !from.rule || from.rule.access === 'private') return false
  if (from.rule.access === 'scoped' && !isPlain(from.rule)) {
    // Each write is checked for what it puts in the columns that the rule follows.
    const followed = from.rule.anchors
    if (from.rule.write === NEVER || reference.key.columns.every((it) => followed.includes(it)))
      return false
  }
  // A row that no scope owns, such as a user's, may be anyone's to refer to.
  if (to.owners.length === 0) return to.rule.write !== NEVER
  return ownerPairs(reference) !== undefined || !namesOwnerAlone(reference)
}

/** It refers to a scope's own table, as a membership does to its user. */
function namesOwnerAlone({ to, key }: Reference): boolean {
  return (
    key.targetColumns.length === 1 &&
    to.owners.every(({ column }) => column === key.targetColumns[0])
  )
}

function isPaired(reference: Reference): boolean {
  const pairs = pairsOf(reference)
  const isListed = ([near, far]: Pair): boolean =>
    pairs.some((it) => it[0] === near && it[1] === far)
  return reference.to.owners.length > 0 && (ownerPairs(reference)?.every(isListed) ?? false)
}

interface Mend {
  readonly remedy: string
  readonly steps: readonly string[][]
  readonly isChoice?: true
}

function mend(survey: Survey, reference: Reference): Mend {
  const { from, to } = reference
  const pairs = to.owners.length > 0 ? scopedPairs(reference) : undefined
  if (!pairs) return withoutKey(reference)
  const tables = [...new Set([to, from])]
  const unsettled = tables.find((it) => isUnsettled(survey, it))
  if (unsettled)
    return { remedy: `Settle the owner column of ${unsettled.shown}, and audit again.`, steps: [] }

  const columns = pairs.map(([, far]) => far)
  const owners = tables.flatMap((table) => mendOwners(survey, table))
  if (to.isUnique(columns)) {
    return {
      remedy: 'The SQL pairs the owner columns.',
      steps: [[...owners, dropReference(reference), addReference(reference, pairs)]],
    }
  }
  if (missingOwners(to).length > 0)
    return { remedy: 'The SQL adds the owner columns. Then audit again.', steps: [owners] }
  return {
    remedy: `To pair the owner columns, ${to.shown} first needs the index that the SQL builds. Then audit again.`,
    steps: createIndex(survey, to, columns, { unique: true }).map((it) => [it]),
  }
}

function withoutKey(reference: Reference): Mend {
  const { from, to } = reference
  if ([from, to].every(({ rule }) => rule?.access !== 'scoped' || isPlain(rule))) {
    const remedy = `No key can hold it to one scope, so this is yours to decide: give ${from.shown} the same scopes, or drop the key, which keeps the ids but no longer checks or cascades them.`
    return { remedy, steps: [[dropReference(reference)]], isChoice: true }
  }
  const [near = '', far] = pairsOf(reference).at(-1) ?? []
  const link = `through({ ${near}: '${to.facts.name}.${far}' })`
  const rule = from.column(near)?.required ? link : `anyOf(${link}, where({ ${near}: null }))`
  return {
    remedy: `Add ${rule} to the write rule of ${from.shown} with allOf(). If a scope is meant to refer to rows that it may not write, accept this.`,
    steps: [],
  }
}
