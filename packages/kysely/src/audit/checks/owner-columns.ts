import { isTable } from '../../row-security/relation.js'
import { quoteIdentifier } from '../../rules/naming.js'
import type { Relation } from '../catalogue/relations.js'
import type { Survey } from '../catalogue/survey.js'
import { type AuditFinding, finding, objectName } from '../finding.js'
import { mendOwners, missingOwners, mistypedOwners, requireOwner } from '../mends/owner-columns.js'
import { createIndex } from '../mends/statements.js'

const OWNERLESS =
  'Whose the existing rows are is yours to decide: the SQL keeps those without an owner, hidden from every scope, and refuses new ones.'

export function* checkOwnerColumns(survey: Survey): Iterable<AuditFinding> {
  for (const table of survey.relations) {
    const at = (column: string): string => `${table.shown}.${objectName(column)}`
    const isView = table.facts.kind === 'v' || table.facts.kind === 'm'
    for (const { scope, column } of table.declared ? missingOwners(table) : []) {
      yield finding(
        'missing-owner-column',
        at(column),
        `${table.shown} belongs to the "${scope}" scope but has no column ${objectName(column)}, so its scoped queries fail. ${isView ? "Add it to the view's query, or correct the declaration." : OWNERLESS}`,
        isView ? [] : mendOwners(survey, table),
      )
    }
    if (isView) continue
    for (const { scope, column } of table.declared ? mistypedOwners(survey, table) : []) {
      const views = table.all('readers').map(({ shown }) => shown)
      const obstacle = ` Postgres refuses while a view uses the column: see ${views.join(', ')}.`
      yield finding(
        'wrong-owner-type',
        at(column),
        `${at(column)} is ${table.column(column)?.type}, but the ids of the "${scope}" scope are ${survey.typeOf(scope).written}, so an id may be refused or taken for another. The SQL converts the column and those that foreign keys tie to it, and changes nothing if a value does not fit.${views.length > 0 ? obstacle : ''}`,
        mendOwners(survey, table),
      )
    }
    for (const { column } of isTable(table.facts) ? table.owners : []) {
      const isNullable = (it: Relation): boolean => it.column(column)?.required === false
      // The parent's SQL reaches its children.
      if (
        !isNullable(table) ||
        table.parents.some((it) => it.rule === table.rule && isNullable(it))
      )
        continue
      yield finding(
        'nullable-owner-column',
        at(column),
        `${at(column)} can be null. Such a row belongs to no scope, and escapes the unique and foreign keys that hold the column. ${OWNERLESS}`,
        [requireOwner(table, column)],
      )
    }
  }
}

export function* checkOwnerIndexes(survey: Survey): Iterable<AuditFinding> {
  for (const table of survey.relations) {
    const columns = table.owners.map(({ column }) => column)
    const isCovered = table.facts.isPartition && !table.declared
    if (columns.length === 0 || isCovered || missingOwners(table).length > 0) continue
    // Under row security a scoped materialized view must go, which is another finding.
    if (isIndexed(table, columns) || (table.facts.kind === 'm' && survey.rowLevelSecurity)) continue
    yield finding(
      'missing-owner-index',
      table.shown,
      `No index of ${table.shown} starts with ${columns.map((it) => objectName(it)).join(' or ')} and covers every row, so each scoped query reads the rows of all tenants.`,
      [createIndex(survey, table.facts, columns)],
    )
  }
}

/** Every query filters on all the owners, so any of them may lead. */
export function isIndexed({ facts, children }: Relation, owners: readonly string[]): boolean {
  if (facts.kind === 'v' || facts.kind === 'f') return true
  const leads = facts.indexes.some(({ valid, keys: [first], predicate }) => {
    if (!valid || !first || !owners.includes(first)) return false
    const whole = [first, quoteIdentifier(first)].map((name) => `(${name} IS NOT NULL)`)
    return predicate === null || whole.includes(predicate)
  })
  const isSplit = facts.kind === 'p' && children.length > 0
  return leads || (isSplit && children.every((child) => isIndexed(child, owners)))
}
