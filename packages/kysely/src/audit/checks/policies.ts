import { POLICY } from '../../row-security/policy.js'
import { isTable } from '../../row-security/relation.js'
import { isPolicyFor } from '../../row-security/stored-policy.js'
import { objectName, quoteIdentifier } from '../../rules/naming.js'
import type { Policy } from '../../survey/facts.js'
import type { Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, finding } from '../finding.js'
import { missingOwners } from '../mends/owner-columns.js'
import { mendProtection } from '../mends/protection.js'
import { quoteRoles } from '../mends/statements.js'

const REFUSED = 'Scoped queries refuse the table meanwhile.'

export function* checkPolicies(survey: Survey): Iterable<AuditFinding> {
  const tables = survey.relations.filter(({ isOpen, facts }) => isOpen && isTable(facts))
  if (!survey.rowLevelSecurity) return
  // A policy cannot exist without its column, whose finding brings both.
  for (const table of tables.filter((it) => missingOwners(it).length === 0)) {
    yield* checkOwnPolicy(survey, table)
  }
  for (const { facts, shown, quoted } of tables) {
    for (const policy of facts.policies.filter((it) => it.name !== POLICY && admits(it))) {
      const object = `${shown}.${objectName(policy.name)}`
      const target = `${quoteIdentifier(policy.name)} on ${quoted}`
      const others = policy.roles.filter(({ scoped }) => !scoped).map(({ name }) => name)
      yield finding(
        'widening-policy',
        object,
        `The permissive policy ${object} applies to the scoped role, and Postgres admits the rows that any such policy does. ${REFUSED} ${others.length > 0 ? 'The SQL leaves it to its other roles.' : 'The SQL drops it: if you need it, create it again as restrictive, or for other roles.'}`,
        [
          others.length > 0
            ? `alter policy ${target} to ${quoteRoles(others)}`
            : `drop policy ${target}`,
        ],
      )
    }
  }
}

/** Whether it lets the scoped role at more rows than it would have without it. */
export function admits({ permissive, roles }: Policy): boolean {
  return permissive && roles.some(({ scoped }) => scoped)
}

export function isAsDeclared(
  { role, find }: Survey,
  { rule, facts }: Relation,
  policy: Policy,
): boolean {
  const { permissive, command, roles } = policy
  const isForRole = roles.length === 1 && roles[0]?.name === role.name
  return (
    permissive &&
    command === 'all' &&
    isForRole &&
    !!rule &&
    isPolicyFor(rule, role.name, policy, facts.guards, (it) => ({
      name: it.name,
      schema: find(it)?.facts.schema,
    }))
  )
}

/** One finding at most, since the SQL of each restores the whole protection. */
function* checkOwnPolicy(survey: Survey, table: Relation): Iterable<AuditFinding> {
  const { facts, shown, quoted } = table
  const policy = facts.policies.find(({ name }) => name === POLICY)
  const isSound = policy !== undefined && isAsDeclared(survey, table, policy)
  const enable = `alter table ${quoted} enable row level security, no force row level security`
  if (!facts.rowSecurity) {
    yield finding(
      'row-security-off',
      shown,
      `${shown} has row security off, so Postgres holds no query to a scope. ${REFUSED}`,
      isSound && facts.roleReads ? [enable] : mendProtection(survey, table),
    )
  } else if (!policy) {
    yield finding(
      'missing-policy',
      shown,
      `${shown} has no policy ${POLICY}, so Postgres cannot tell whose rows a scope may reach. ${REFUSED}`,
      mendProtection(survey, table),
    )
  } else if (!isSound) {
    yield finding(
      'altered-policy',
      shown,
      `The policy ${POLICY} of ${shown}, or a trigger or function that goes with it, is not the one for its declaration, so it may admit other tenants' rows. ${REFUSED}`,
      mendProtection(survey, table),
    )
  } else if (facts.forced) {
    yield finding(
      'row-security-forced',
      shown,
      `${shown} forces row security on its owner, so it looks empty to migrations and db.unscoped. ${REFUSED}`,
      [enable],
    )
  }
}
