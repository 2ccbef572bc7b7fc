import pg from 'pg'
import { CannotProtectError } from '../../errors.js'
import { POLICY } from '../../row-security/policy.js'
import { isTable } from '../../row-security/relation.js'
import { setUpStatements } from '../../row-security/scoped-role.js'
import { dropTriggers, type FindRelation, protection } from '../../row-security/statements.js'
import { quoteIdentifier, quoteTable } from '../../rules/naming.js'
import { type DeclaredTable, isPlain } from '../../rules/table-rule.js'
import type { RelationFacts } from '../../survey/facts.js'
import { PRIVATE_MARK, type Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { quoteRoles } from './statements.js'

type Protectable = Pick<
  RelationFacts,
  'schema' | 'name' | 'kind' | 'sequences' | 'columns' | 'schemas'
> & { readonly onCitus?: boolean }

/**
 * What `protectTable` would run, or nothing if it would refuse. The owner columns of `retyped` get
 * their scope's type first.
 */
export function protect(
  survey: Survey,
  table: Protectable,
  rule: DeclaredTable,
  retyped: readonly string[] = [],
): string[] {
  const { role } = survey
  const name = quoteTable(table)
  const own = { ...rule, schema: table.schema, name: table.name }
  const ownerTypes = rule.owners
    .filter(
      ({ column }) => retyped.includes(column) || !table.columns.some((it) => it.name === column),
    )
    .map(({ scope, column }) => [column, survey.typeOf(scope).base])
  const find: FindRelation = (wanted) => {
    const isOwn = quoteTable(wanted) === name
    const relation = survey.find(wanted)
    const facts = isOwn ? table : relation?.facts
    if (!facts) throw new CannotProtectError(name, 'a table is missing')
    const types = [...facts.columns.map((it) => [it.name, it.type]), ...(isOwn ? ownerTypes : [])]
    const hasHeirs = !!relation?.children.some((it) => !it.facts.isPartition)
    const generated = facts.columns.filter((it) => it.generated).map((it) => it.name)
    const place = { schema: facts.schema, name: facts.name }
    return {
      ...facts,
      name: quoteTable(facts),
      place,
      hasHeirs,
      onCitus: facts.onCitus ?? false,
      generated,
      types: Object.fromEntries(types),
    }
  }
  const quoted = quoteIdentifier(role.name)
  const setUp = `if to_regrole(${pg.escapeLiteral(quoted)}) is null then ${setUpStatements(role).join('; ')}; end if`
  const hasGuards = rule.access === 'scoped' && !isPlain(rule)
  try {
    return [
      ...(role.exists ? [] : [setUp]),
      ...(hasGuards
        ? [`revoke all on ${name} from ${quoted}`, ...dropTriggers(name, table.onCitus)]
        : []),
      ...(isTable(table) ? [`drop policy if exists ${POLICY} on ${name}`] : []),
      ...protection(own, role.name, find),
    ]
  } catch (error) {
    if (error instanceof CannotProtectError) return []
    throw error
  }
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
