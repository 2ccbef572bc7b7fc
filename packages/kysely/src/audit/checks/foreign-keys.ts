import { NEVER } from '../../rules/condition.js'
import { quoteIdentifier } from '../../rules/naming.js'
import { isPlain } from '../../rules/table-rule.js'
import type { Reference } from '../catalogue/relations.js'
import type { Survey } from '../catalogue/survey.js'
import { type AuditFinding, finding, objectName } from '../finding.js'
import { mendOwners } from '../mends/owner-columns.js'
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
      const pairs = to.owners.length > 0 ? scopedPairs(reference) : undefined
      const needsRule =
        !pairs && [from, to].some(({ rule }) => rule?.access === 'scoped' && !isPlain(rule))
      const [near = '', far] = pairsOf(reference).at(-1) ?? []
      const remedy = pairs
        ? 'The SQL pairs the owner columns.'
        : needsRule
          ? `Add it to the write rule of ${from.shown} with allOf(), as in anyOf(through({ ${near}: '${to.facts.name}.${far}' }), where({ ${near}: null })). If a scope is meant to refer to rows that it may not write, accept this.`
          : `No key can hold it to one scope, so this is yours to decide: give ${from.shown} the same scopes, or run the SQL, which drops the key and keeps the ids.`
      yield finding(
        'unscoped-foreign-key',
        object,
        `${object} can point at any tenant's row of ${to.shown}. That shows that the row exists, and one tenant's delete can change another's rows or be blocked by them. ${remedy}`,
        pairs ? replace(survey, reference, pairs) : needsRule ? [] : [dropReference(reference)],
      )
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

function replace(survey: Survey, reference: Reference, pairs: readonly Pair[]): string[] {
  const { from, to } = reference
  const columns = pairs.map(([, far]) => far)
  return [
    ...[...new Set([to, from])].flatMap((table) => mendOwners(survey, table)),
    ...(to.isUnique(columns) ? [] : [createIndex(survey, to.facts, columns, true)]),
    dropReference(reference),
    addReference(reference, pairs),
  ]
}
