import pg from 'pg'
import { POLICY } from '../../row-security/policy.js'
import { protection } from '../../row-security/protect-table.js'
import { isTable } from '../../row-security/relation.js'
import { setUpStatements } from '../../row-security/scoped-role.js'
import { quoteIdentifier, quoteTable } from '../../rules/naming.js'
import type { TableRule } from '../../rules/table-rule.js'
import type { RelationFacts } from '../catalogue/facts.js'
import { PRIVATE_MARK, type Relation } from '../catalogue/relations.js'
import type { Survey } from '../catalogue/survey.js'
import { quoteRoles } from './statements.js'

type Protectable = Pick<
  RelationFacts,
  'schema' | 'name' | 'kind' | 'sequences' | 'columns' | 'schemas'
>

/** What `protectTable` would run. The owner columns of `retyped` get their scope's type first. */
export function protect(
  survey: Survey,
  table: Protectable,
  rule: TableRule,
  retyped: readonly string[] = [],
): string[] {
  const { role } = survey
  const name = quoteTable(table)
  const types = rule.owners.map(({ scope, column }) => {
    const kept = table.columns.find((it) => it.name === column && !retyped.includes(column))
    return [column, kept?.type ?? survey.typeOf(scope).base]
  })
  const relation = { ...table, name, types: Object.fromEntries(types) }
  const quoted = quoteIdentifier(role.name)
  const setUp = `if to_regrole(${pg.escapeLiteral(quoted)}) is null then ${setUpStatements(role).join('; ')}; end if`
  return [
    ...(role.exists ? [] : [setUp]),
    ...(isTable(table) ? [`drop policy if exists ${POLICY} on ${name}`] : []),
    ...protection(relation, rule, quoted),
  ]
}

/** Those of `privileges` that the scoped role is granted. Without them, any that reaches rows. */
export function grantsOf(
  { facts }: Relation,
  privileges = ['select', 'insert', 'update', 'delete', 'truncate'],
): RelationFacts['grants'] {
  return facts.grants.filter(({ privilege }) => privileges.includes(privilege))
}

export function privilegesOf(grants: RelationFacts['grants']): string {
  return [...new Set(grants.map(({ privilege }) => privilege))].join(', ')
}

export function revoke(relation: Relation, grants = grantsOf(relation)): string[] {
  if (grants.length === 0) return []
  const grantees = quoteRoles(grants.map(({ grantee }) => grantee))
  return [`revoke ${privilegesOf(grants)} on ${relation.quoted} from ${grantees}`]
}

/** Keeps an undeclared relation and its rows where they are, out of every scope's reach. */
export function markPrivate(relation: Relation): string[] {
  const { kind, comment } = relation.facts
  const noun = { m: 'materialized view', f: 'foreign table' }[kind] ?? 'table'
  const marked = pg.escapeLiteral(comment ? `${comment}\n${PRIVATE_MARK}` : PRIVATE_MARK)
  const partitions = relation.all('children').filter((it) => it.facts.isPartition && !it.rule)
  return [
    ...[relation, ...partitions].flatMap((it) => revoke(it)),
    `comment on ${noun} ${relation.quoted} is ${marked.trim()}`,
  ]
}
