import { objectName, quoteIdentifier, quoteTable } from '../../rules/naming.js'
import { MIGRATION_TABLES, type Relation } from '../../survey/relations.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, finding } from '../finding.js'
import { markPrivate, protect } from '../mends/access.js'
import { scopedSources } from './views.js'

export function* checkDeclarations(survey: Survey): Iterable<AuditFinding> {
  if (survey.observes) {
    yield finding(
      'observe-mode',
      'scope-database',
      "scopeDatabase() has the observe option, so no scope is enforced and db.for(scope) reaches every tenant's rows. Remove it once it reports nothing more.",
      [],
    )
  }
  for (const table of survey.relations.filter(isUndeclared)) {
    yield finding(
      'undeclared-table',
      table.shown,
      `${table.shown} is not declared, so nothing checks who owns its rows. That is yours to decide: add it to the tables of scopeDatabase() with its scope, 'shared' or 'private'. Or run the SQL, which keeps its rows, closes it to every scope and marks it as private.`,
      markPrivate(table),
    )
  }
  for (const table of survey.absent) {
    const shown = objectName(table.schema, table.name)
    yield finding(
      'missing-table',
      shown,
      `${shown} is declared but does not exist, so every query of it fails. Run the migrations, or remove the declaration. Only if no migration is to create it, run the SQL, which makes it empty for you to add columns.`,
      createTable(survey, table),
    )
  }
}

/** A view holds no rows, and is judged by what it shows. So is a copy of scoped rows. */
function isUndeclared(relation: Relation): boolean {
  const { kind, name, external, isPartition } = relation.facts
  if (relation.rule || external || isPartition || MIGRATION_TABLES.includes(name)) return false
  return kind !== 'v' && scopedSources(relation).length === 0
}

function createTable(survey: Survey, table: Survey['absent'][number]): string[] {
  const { schema, owners, access } = table
  const columns = owners.map(
    ({ scope, column }) => `${quoteIdentifier(column)} ${survey.typeOf(scope).written} not null`,
  )
  const hasSchema = schema === 'public' || survey.relations.some((it) => it.facts.schema === schema)
  const created = {
    ...table,
    kind: 'r',
    columns: [],
    sequences: [],
    schemas: [quoteIdentifier(schema)],
  }
  return [
    ...(hasSchema ? [] : [`create schema if not exists ${quoteIdentifier(schema)}`]),
    `create table ${quoteTable(table)} (${columns.join(', ')})`,
    ...(survey.rowLevelSecurity && access !== 'private' ? protect(survey, created, table) : []),
  ]
}
