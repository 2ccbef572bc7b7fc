import { POLICY } from '../../row-security/policy.js'
import { isTable } from '../../row-security/relation.js'
import { NEVER } from '../../rules/condition.js'
import type { Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, finding } from '../finding.js'
import { grantsOf, privilegesOf, revoke } from '../mends/access.js'
import { mendProtection } from '../mends/protection.js'
import { isAsDeclared } from './policies.js'
import { bypassOf } from './views.js'

export function* checkPrivileges(survey: Survey): Iterable<AuditFinding> {
  if (!survey.rowLevelSecurity) return
  for (const relation of survey.relations) {
    const { shown, isOpen } = relation
    if (isOpen && !readsAll(relation) && isOtherwiseProtected(survey, relation)) {
      yield finding(
        'missing-privilege',
        shown,
        `The scoped role may not read ${shown}, or use a schema that it needs, so its scoped queries fail.`,
        mendProtection(survey, relation),
      )
    }
    const shows = relation.declared?.columns
    const opening = grantsOf(relation, ['select', 'update']).filter(
      ({ column }) => shows && !shows.includes(column ?? ''),
    )
    const grants = [...grantsOf(relation, forbidden(relation)), ...opening]
    if (grants.length === 0) continue
    yield finding(
      'excess-privilege',
      shown,
      `The scoped role may ${privilegesOf(grants)} on ${shown}, which ${opening.length > 0 ? 'hides some of its columns' : `is ${relation.rule?.access ?? 'undeclared'}`}, so raw SQL, functions and triggers can do so for every tenant. A grant to PUBLIC or to a group is revoked for its other members too.`,
      [
        ...revoke(relation, grants),
        ...(opening.length > 0 ? mendProtection(survey, relation) : []),
      ],
    )
  }
}

function readsAll(relation: Relation): boolean {
  const granted = grantsOf(relation, ['select']).map(({ column }) => column)
  const isGranted = (name: string): boolean =>
    granted.includes(null) || granted.includes(name) || !relation.column(name)
  return relation.facts.roleReads && (relation.declared?.columns ?? []).every(isGranted)
}

/** Otherwise another finding's SQL brings the grant. */
function isOtherwiseProtected(survey: Survey, relation: Relation): boolean {
  const { facts } = relation
  if (!isTable(facts)) return bypassOf(survey, relation) === undefined
  const isOurs = facts.policies.some(
    (it) => it.name === POLICY && isAsDeclared(survey, relation, it),
  )
  return facts.rowSecurity && isOurs
}

/** `undefined` forbids everything. */
function forbidden(relation: Relation): string[] | undefined {
  const { declared, rule, facts } = relation
  if (declared && declared.write !== NEVER) return ['truncate']
  // Locking a row takes UPDATE, which the policy of a read-only table lets change nothing.
  if (relation.isOpen) {
    return ['insert', 'delete', 'truncate', ...(isTable(facts) ? [] : ['update'])]
  }
  if (rule) return rule.access === 'private' ? undefined : []
  // Accepting that a table is undeclared must not hide that it lies open.
  if (facts.external || facts.kind === 'v') return []
  return facts.rowSecurity ? ['truncate'] : undefined
}
