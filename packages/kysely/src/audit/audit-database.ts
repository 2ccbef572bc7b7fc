import type { Declared } from '../handle/declared.js'
import { takeSurvey } from '../survey/survey.js'
import { checkDeclarations } from './checks/declarations.js'
import { checkDefiners } from './checks/definers.js'
import { checkForeignKeys } from './checks/foreign-keys.js'
import { checkHiddenIndexes } from './checks/hidden-indexes.js'
import { checkLinks } from './checks/links.js'
import { checkOwnerColumns, checkOwnerIndexes } from './checks/owner-columns.js'
import { checkFillers, checkOwnerless } from './checks/ownerless.js'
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
  checkFillers,
  checkOwnerIndexes,
  checkLinks,
  checkUniqueKeys,
  checkForeignKeys,
  checkPolicies,
  checkViews,
  checkPartitions,
  checkPrivileges,
]

/** What these find is worth knowing, and fails no audit: an app that passed must pass after an upgrade. */
const ADVICE = [checkOwnerless, checkHiddenIndexes, checkDefiners]

export async function audit(declared: Declared, options: AuditOptions): Promise<AuditReport> {
  const reasons = readAcceptances(options)
  const survey = await takeSurvey(declared)
  const run = (checks: typeof CHECKS): AuditFinding[] =>
    checks.flatMap((check) => [...check(survey)])
  return createReport(run(CHECKS), run(ADVICE), reasons)
}
