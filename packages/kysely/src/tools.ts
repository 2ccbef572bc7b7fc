// The tools that read Postgres's catalogue. Each is loaded when it is first called.
import type { Kysely } from 'kysely'
import type { AddedOwnerColumn, AddOwnerColumnOptions } from './adopt/add-owner-column.js'
import type { Inference } from './adopt/infer-tables.js'
import type { InferredScope } from './adopt/owner-tables.js'
import type { AuditOptions, AuditReport } from './audit/report.js'
import type { ClearedReference } from './distribute/cleared-reference.js'
import { declaredFor } from './handle/declared.js'
import type { ScopedDatabase } from './handle/scope-database.js'
import type { ExportedRow } from './lifecycle/export-scope.js'

type AnyDatabase = Pick<ScopedDatabase<unknown, unknown, unknown>, 'verify'>

/**
 * Compares the database with what `scopeDatabase` was told. It changes nothing.
 *
 * @example
 * const report = await auditDatabase(db, config.audit)
 * assert.equal(report.findings.length, 0, String(report))
 */
export async function auditDatabase(
  db: AnyDatabase,
  options: AuditOptions = {},
): Promise<AuditReport> {
  const declared = declaredFor(db, 'auditDatabase')
  return (await import('./audit/audit-database.js')).audit(declared, options)
}

/**
 * Proposes a rule for each table, from its columns and foreign keys. What it cannot place is private.
 *
 * @example
 * const { tables, reasons } = await inferTables(kysely, { scopes: config.scopes })
 */
export async function inferTables<DB>(
  kysely: Kysely<DB>,
  options: { readonly scopes: Readonly<Record<string, InferredScope & object>> },
): Promise<Inference> {
  return (await import('./adopt/infer-tables.js')).infer(kysely as Kysely<unknown>, options?.scopes)
}

/**
 * Gives a table an owner column from its parent, while the app goes on writing. It can be stopped
 * and run again.
 *
 * @example
 * await addOwnerColumn(kysely, 'issues', { organization: 'org_id' }, { from: through({ project_id: 'projects.id' }) })
 */
export async function addOwnerColumn<DB>(
  kysely: Kysely<DB>,
  table: string,
  owner: Readonly<Record<string, string>>,
  options: AddOwnerColumnOptions,
): Promise<AddedOwnerColumn> {
  const { addColumn } = await import('./adopt/add-owner-column.js')
  return addColumn(kysely as Kysely<unknown>, table, owner, options)
}

/**
 * Spreads the tables over a Citus cluster as their rules say, all or none, and resolves to the SQL
 * that it ran. Call it again after a migration: it does only what is left to do.
 *
 * @example
 * const steps = await distributeTables(db, { dryRun: true })
 */
export async function distributeTables(
  db: AnyDatabase,
  options: { readonly dryRun?: boolean | undefined } = {},
): Promise<string[]> {
  const declared = declaredFor(db, 'distributeTables')
  return (await import('./distribute/distribute-tables.js')).distribute(declared, options)
}

/**
 * Adds a foreign key within one owner's rows, whose column is set to null when the row that it names
 * is deleted. Kysely cannot write such a key, and on Citus it takes a trigger.
 *
 * @example
 * await addClearedReference(db, 'issues', {
 *   name: 'issues__assignee_id_fkey',
 *   owner: 'org_id',
 *   column: 'assignee_id',
 *   to: 'memberships.user_id',
 * })
 */
export async function addClearedReference<DB>(
  kysely: Kysely<DB>,
  table: string,
  reference: ClearedReference,
): Promise<void> {
  const { addReference } = await import('./distribute/cleared-reference.js')
  return addReference(kysely as Kysely<unknown>, table, reference)
}

/**
 * Each row that one scope owns by its id alone, from one snapshot, parents first.
 *
 * @example
 * for await (const { table, row } of exportScope(db, 'organization', scope)) write(table, row)
 */
export async function* exportScope(
  db: AnyDatabase,
  name: string,
  scope: object,
): AsyncGenerator<ExportedRow> {
  const declared = declaredFor(db, 'exportScope')
  yield* (await import('./lifecycle/export-scope.js')).exportRows(declared, name, scope)
}

/**
 * Deletes the rows that `exportScope` gives, all or none, and resolves to a count for each table.
 *
 * @example
 * const counts = await eraseScope(db, 'organization', scope)
 */
export async function eraseScope(
  db: AnyDatabase,
  name: string,
  scope: object,
): Promise<Record<string, number>> {
  declaredFor(db, 'eraseScope')
  const { eraseRows } = await import('./lifecycle/erase-scope.js')
  const { transaction } = db as ScopedDatabase<unknown, unknown, unknown>
  return transaction((tx) => eraseRows(declaredFor(tx, 'eraseScope'), name, scope))
}
