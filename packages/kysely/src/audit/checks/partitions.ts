import { conjuncts, keyOf } from '../../rules/condition.js'
import type { Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, choice, finding } from '../finding.js'
import { grantsOf, privilegesOf, revoke } from '../mends/access.js'
import { admits, isAsDeclared } from './policies.js'

/** Postgres applies the policies of the table that a query names, not of its parent or children. */
export function* checkPartitions(survey: Survey): Iterable<AuditFinding> {
  for (const child of survey.relations.filter(({ parents }) => parents.length > 0)) {
    if (child.isOpen) yield* checkDeclared(child)
    else if (survey.rowLevelSecurity && !child.declared) yield* checkUndeclared(survey, child)
  }
}

function* checkUndeclared(survey: Survey, child: Relation): Iterable<AuditFinding> {
  const { facts, rule, shown } = child
  if (!rule || rule.access === 'private') return
  const isGuarded =
    facts.rowSecurity &&
    facts.policies.filter(admits).every((it) => isAsDeclared(survey, child, it))
  const unguarded = ['insert', 'update', 'delete', ...(rule.access === 'scoped' ? ['select'] : [])]
  const grants = grantsOf(child, ['truncate', ...(isGuarded ? [] : unguarded)])
  if (grants.length === 0) return
  yield finding(
    'partition-bypass',
    shown,
    `The scoped role may ${privilegesOf(grants)} on ${shown} directly, where the policy of ${child.parents[0]?.shown} does not apply, so raw SQL reaches every tenant's rows in it. Queries through the parent need no such grant.`,
    revoke(child, grants),
  )
}

function* checkDeclared(child: Relation): Iterable<AuditFinding> {
  const ownersOf = ({ rule }: Relation): string =>
    JSON.stringify(rule && [rule.read, rule.write].map((it) => conjuncts(it).map(keyOf).sort()))
  const differs = (it: Relation): boolean => it.isOpen && ownersOf(it) !== ownersOf(child)
  const parents = child.parents.filter((it) => [it, ...it.all('parents')].some(differs))
  if (parents.length === 0) return
  yield choice(
    'partition-bypass',
    child.shown,
    `${child.shown} is declared with other owners than ${child.all('parents').find(differs)?.shown}, which shows the same rows, so one name gets round the other's scope. Declare them alike, or part them: the rows stay in ${child.shown}, and leave its parent.`,
    [
      parents.map(({ quoted }) =>
        child.facts.isPartition
          ? `alter table ${quoted} detach partition ${child.quoted}`
          : `alter table ${child.quoted} no inherit ${quoted}`,
      ),
    ],
  )
}
