import { declaredFor } from '../handle/declared.js'
import type { ScopedDatabase } from '../handle/scope-database.js'
import { takeSurvey } from './catalogue/survey.js'
import { checkDeclarations } from './checks/declarations.js'
import { checkDefiners } from './checks/definers.js'
import { checkForeignKeys } from './checks/foreign-keys.js'
import { checkHiddenIndexes } from './checks/hidden-indexes.js'
import { checkLinks } from './checks/links.js'
import { checkOwnerColumns, checkOwnerIndexes } from './checks/owner-columns.js'
import { checkPartitions } from './checks/partitions.js'
import { checkPolicies } from './checks/policies.js'
import { checkPrivileges } from './checks/privileges.js'
import { checkRole } from './checks/role.js'
import { checkUniqueKeys } from './checks/unique-keys.js'
import { checkViews } from './checks/views.js'
import type { AuditFinding } from './finding.js'
import { type AuditOptions, type AuditReport, createReport, readAcceptances } from './report.js'

/** In this order, no finding's SQL undoes that of an earlier one. */
const CHECKS = [
  checkRole,
  checkDeclarations,
  checkOwnerColumns,
  checkOwnerIndexes,
  checkLinks,
  checkUniqueKeys,
  checkForeignKeys,
  checkPolicies,
  checkViews,
  checkPartitions,
  checkPrivileges,
]

/** What these find is worth knowing, and fails no audit. */
const ADVICE = [checkHiddenIndexes, checkDefiners]

/**
 * Compares Postgres's catalogue with what `scopeDatabase` was told. It changes nothing, and reads
 * no row of your tables.
 *
 * @example
 * const report = await auditDatabase(db, config.audit)
 * assert.equal(report.findings.length, 0, String(report))
 */
export async function auditDatabase(
  db: Pick<ScopedDatabase<unknown, unknown, unknown>, 'verify'>,
  options: AuditOptions = {},
): Promise<AuditReport> {
  const declared = declaredFor(db)
  const reasons = readAcceptances(options)
  const survey = await takeSurvey(declared)
  const run = (checks: typeof CHECKS): AuditFinding[] =>
    checks.flatMap((check) => [...check(survey)])
  return createReport(run(CHECKS), run(ADVICE), reasons)
}
