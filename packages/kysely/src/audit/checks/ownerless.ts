import { fillerName, POLICY } from '../../row-security/policy.js'
import { objectName } from '../../rules/naming.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, finding } from '../finding.js'

export function* checkOwnerless(survey: Survey): Iterable<AuditFinding> {
  for (const table of survey.ownerless) {
    // A column that is missing or can be null has a finding of its own, which speaks of its rows.
    if (table.owners.some(({ column }) => !table.column(column)?.required)) continue
    yield finding(
      'ownerless-rows',
      table.shown,
      `${table.shown} has rows whose owner or parent is null or gone, so no scope sees, exports or erases them. Give them one, delete them, or widen the rule with anyOf() or where().`,
      [],
    )
  }
}

/** Once a table is declared by its new column, the scope says whose a row is, and no longer its parent. */
export function* checkFillers(survey: Survey): Iterable<AuditFinding> {
  for (const table of survey.fillers.length > 0 ? survey.relations : []) {
    for (const { column } of table.declared?.owners ?? []) {
      const functions = survey.fillers.filter((it) =>
        it.startsWith(fillerName(table.facts, column)),
      )
      const object = `${table.shown}.${objectName(column)}`
      if (functions.length === 0) continue
      yield finding(
        'owner-trigger',
        object,
        `The triggers of addOwnerColumn() still take ${object} from each row's parent, so an update that names a foreign parent would give the row away. Once every writer sets the column, run the SQL, which drops them.`,
        [`drop function ${functions.map((it) => `${POLICY}.${it}()`).join(', ')} cascade`],
      )
    }
  }
}
