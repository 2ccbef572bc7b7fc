import { setUpStatements } from '../../row-security/scoped-role.js'
import { objectName, quoteIdentifier } from '../../rules/naming.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, finding } from '../finding.js'
import { mendProtection } from '../mends/protection.js'
import { quoteAll } from '../mends/statements.js'

/** The role's name differs between servers, and an id must not. */
const OBJECT = 'scoped-role'

export function* checkRole(survey: Survey): Iterable<AuditFinding> {
  const { role, blanketRoles, relations } = survey
  if (!survey.rowLevelSecurity || !role.exists) return
  const [shown, quoted] = [objectName(role.name), quoteIdentifier(role.name)]

  if (role.bypasses || blanketRoles.length > 0) {
    yield finding(
      'role-bypass',
      OBJECT,
      `Scoped queries run as ${shown}, which ${role.bypasses ? 'skips every policy' : `reaches every table as a member of ${blanketRoles.join(', ')}`}, so raw SQL is not held to its scope. A superuser must run the SQL.`,
      [
        ...(role.bypasses ? [`alter role ${quoted} nosuperuser nobypassrls`] : []),
        ...(blanketRoles.length > 0 ? [`revoke ${quoteAll(blanketRoles)} from ${quoted}`] : []),
      ],
    )
  }
  if (!role.usable && relations.some(({ isOpen }) => isOpen)) {
    yield finding(
      'unusable-role',
      OBJECT,
      `${objectName(role.user)} cannot switch to ${shown}, so every scoped query fails. The SQL may take a superuser.`,
      setUpStatements(role),
    )
  }
  for (const table of relations) {
    if (!table.facts.roleOwns) continue
    yield finding(
      'role-bypass',
      table.shown,
      `${table.shown} is owned by ${shown}, which scoped queries run as, or by a role whose rights it has. An owner skips policies and grants.`,
      [
        `alter table ${table.quoted} owner to ${quoteIdentifier(role.user)}`,
        // The new owner takes over the old one's grants.
        ...(table.isOpen ? mendProtection(survey, table) : []),
      ],
    )
  }
}
