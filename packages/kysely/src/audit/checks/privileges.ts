import { POLICY } from '../../row-security/policy.js'
import { isTable } from '../../row-security/relation.js'
import type { Relation } from '../catalogue/relations.js'
import type { Survey } from '../catalogue/survey.js'
import { type AuditFinding, finding } from '../finding.js'
import { grantsOf, privilegesOf, revoke } from '../mends/access.js'
import { mendProtection } from '../mends/protection.js'
import { isAsDeclared } from './policies.js'
import { bypassOf } from './views.js'

export function* checkPrivileges(survey: Survey): Iterable<AuditFinding> {
  if (!survey.rowLevelSecurity) return
  for (const relation of survey.relations) {
    const { shown, facts, isOpen } = relation
    if (isOpen && !facts.roleReads && isOtherwiseProtected(survey, relation)) {
      yield finding(
        'missing-privilege',
        shown,
        `The scoped role may not read ${shown}, or use a schema that it needs, so its scoped queries fail.`,
        mendProtection(survey, relation),
      )
    }
    const grants = grantsOf(relation, forbidden(relation))
    if (grants.length === 0) continue
    yield finding(
      'excess-privilege',
      shown,
      `The scoped role may ${privilegesOf(grants)} on ${shown}, which is ${relation.rule?.access ?? 'undeclared'}, so raw SQL, functions and triggers can do so for every tenant. A grant to PUBLIC or to a group is revoked for its other members too.`,
      revoke(relation, grants),
    )
  }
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
  if (declared?.access === 'scoped') return ['truncate']
  // Locking a row takes UPDATE, which the policy of a shared table lets change nothing.
  if (declared?.access === 'shared') {
    return ['insert', 'delete', 'truncate', ...(isTable(facts) ? [] : ['update'])]
  }
  if (rule) return rule.access === 'private' ? undefined : []
  // Accepting that a table is undeclared must not hide that it lies open.
  if (facts.external || facts.kind === 'v') return []
  return facts.rowSecurity ? ['truncate'] : undefined
}
