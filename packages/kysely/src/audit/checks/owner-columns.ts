import { isTable } from '../../row-security/relation.js'
import { type Condition, leaves } from '../../rules/condition.js'
import { objectName, quoteIdentifier } from '../../rules/naming.js'
import type { Reference, Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, choice, finding } from '../finding.js'
import {
  canMendOwners,
  mendOwners,
  missingOwners,
  mistypedOwners,
  parentOf,
  parentsOf,
} from '../mends/owner-columns.js'
import { pairsOf } from '../mends/references.js'
import { createIndex, indexFinding } from '../mends/statements.js'

export function* checkOwnerColumns(survey: Survey): Iterable<AuditFinding> {
  for (const table of survey.relations) {
    const at = (column: string): string => `${table.shown}.${objectName(column)}`
    const isView = table.facts.kind === 'v' || table.facts.kind === 'm'
    for (const { scope, column } of table.declared ? missingOwners(table) : []) {
      yield finding(
        'missing-owner-column',
        at(column),
        `${table.shown} belongs to the "${scope}" scope but has no column ${objectName(column)}, so its scoped queries fail. ${isView ? "Add it to the view's query, or correct the declaration." : waysToOwner(survey, table, scope)}`,
        isView || !canMendOwners(survey, table) ? [] : mendOwners(survey, table),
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
        canMendOwners(survey, table) ? mendOwners(survey, table) : [],
      )
    }
    for (const { scope, column } of isTable(table.facts) ? table.owners : []) {
      const isNullable = (it: Relation): boolean => it.column(column)?.required === false
      // The parent's SQL reaches its children.
      if (
        !isNullable(table) ||
        table.parents.some((it) => it.rule === table.rule && isNullable(it))
      )
        continue
      const [person, key] = otherOwner(survey, table, scope) ?? []
      const hasNulls = survey.ownerless.has(table)
      const own = `{ ${scope}: '${column}' }`
      const ways = [
        ...(person
          ? [`If such rows are personal, declare the table anyOf({ ${person}: '${key}' }, ${own}).`]
          : []),
        `If they are everyone's, declare it access({ read: anyOf(${own}, where({ ${column}: null })), write: ${own} }).`,
        hasNulls
          ? 'If they are a mistake, give them an owner, as addOwnerColumn() does from a parent.'
          : 'If there are never to be any, require the column.',
      ]
      const message = `${at(column)} ${hasNulls ? 'is null in some rows' : 'can be null'}. Such a row belongs to no scope, and escapes the unique and foreign keys that hold the column. ${ways.join(' ')}`
      const require = hasNulls
        ? []
        : [`alter table ${table.quoted} alter column ${quoteIdentifier(column)} set not null`]
      yield person
        ? choice('nullable-owner-column', at(column), message, [require])
        : finding('nullable-owner-column', at(column), message, require)
    }
  }
}

function waysToOwner(survey: Survey, table: Relation, scope: string): string {
  const parent =
    parentOf(table, scope) ?? parentsOf(table).find(({ to }) => isOwnedBy(to.rule?.read, scope))
  const pairs =
    parent && pairsOf(parent).map(([near, far]) => `${near}: '${nameOf(parent.to)}.${far}'`)
  const through = pairs
    ? `Declare it through({ ${pairs.join(', ')} }), which needs no column. `
    : ''
  if (!canMendOwners(survey, table)) {
    return `${through}No key says whose each of its rows is, so there is no SQL: add the column, fill it and require it yourself.`
  }
  if (!survey.ownerless.has(table))
    return `${through}The SQL adds the column, which each insert must then give. Audit again for its index.`
  return `${through}Or else run the SQL, which locks the table, adds the column, fills it from that parent and requires it. Audit again for its index. Under a running app, use addOwnerColumn().`
}

function isOwnedBy(condition: Condition | undefined, scope: string): boolean {
  return (condition ? leaves(condition) : []).some((leaf) =>
    leaf.kind === 'link'
      ? isOwnedBy(leaf.condition, scope)
      : leaf.kind === 'owned' && leaf.scope === scope,
  )
}

function nameOf({ facts }: Relation): string {
  return facts.visible ? facts.name : `${facts.schema}.${facts.name}`
}

/** Another scope, and the column that holds its id: its `schemaKey`, or a key to its own table. */
function otherOwner(survey: Survey, table: Relation, scope: string): [string, string] | undefined {
  for (const [name, definition] of Object.entries(survey.scopes)) {
    const { schemaKey } = definition
    const isItsTable = ({ to, key }: Reference): boolean =>
      key.columns.length === 1 &&
      (('schemaTable' in definition && definition.schemaTable === to.facts.name) ||
        to.owners.some((it) => it.scope === name && it.column === key.targetColumns[0]))
    const column = table.column(schemaKey ?? null)
      ? schemaKey
      : table.outgoing.find(isItsTable)?.key.columns[0]
    if (name !== scope && column) return [name, column]
  }
  return undefined
}

export function* checkOwnerIndexes(survey: Survey): Iterable<AuditFinding> {
  for (const table of survey.relations) {
    const columns = table.owners.map(({ column }) => column)
    const isCovered = table.facts.isPartition && !table.declared
    if (columns.length === 0 || isCovered || missingOwners(table).length > 0) continue
    // Under row security a scoped materialized view must go, which is another finding.
    if (isIndexed(table, columns) || (table.facts.kind === 'm' && survey.rowLevelSecurity)) continue
    yield indexFinding(
      'missing-owner-index',
      table.shown,
      `No index of ${table.shown} starts with ${columns.map((it) => objectName(it)).join(' or ')} and covers every row, so each scoped query reads the rows of all tenants.`,
      createIndex(survey, table, columns),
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
