import { objectName } from '../../rules/naming.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, finding } from '../finding.js'

export function* checkHiddenIndexes(survey: Survey): Iterable<AuditFinding> {
  if (!survey.rowLevelSecurity) return
  for (const table of survey.relations.filter(({ rule }) => rule?.access === 'scoped')) {
    for (const index of table.facts.indexes.filter((it) => it.leaky && !it.inherited)) {
      const object = `${table.shown}.${objectName(index.name)}`
      yield finding(
        'hidden-index',
        object,
        `Searching ${object} takes an operator or a function that is not leakproof, which Postgres runs only after a policy. So a scoped query may read all of its tenant's rows in place of those it wants. Run such a query on db.for(scope, { rowLevelSecurity: false }). The index still serves for order and for uniqueness.`,
        [],
      )
    }
  }
}
