export type { AuditFinding } from './audit/finding.js'
export type { AuditOptions, AuditReport } from './audit/report.js'
export {
  ScopedPostgresDialect,
  type ScopedPostgresDialectConfig,
} from './dialect/scoped-postgres-dialect.js'
export type { ObserveFinding } from './handle/observed.js'
export {
  type ScopeDatabaseOptions,
  type ScopedDatabase,
  scopeDatabase,
} from './handle/scope-database.js'
export type { ScopedKysely, ScopedTransaction } from './handle/scoped-kysely.js'
export type { ScopedTables, TableDeclarations } from './handle/scoped-tables.js'
export { protectTable, protectTables, unprotectTable } from './row-security/protect-table.js'
export { access, allOf, anyOf, type Rule, through, where } from './rules/rule.js'
export {
  addClearedReference,
  addOwnerColumn,
  auditDatabase,
  distributeTables,
  eraseScope,
  exportScope,
  inferTables,
} from './tools.js'
