import { NEVER } from '../../rules/condition.js'
import { objectName } from '../../rules/naming.js'
import type { Survey } from '../../survey/survey.js'
import { type AuditFinding, finding } from '../finding.js'

const DANGER = "runs with its owner's rights, where no policy holds it to the scope"

/** Postgres applies no policy of ours inside a `SECURITY DEFINER` function. */
export function* checkDefiners({
  rowLevelSecurity,
  definers,
  relations,
}: Survey): Iterable<AuditFinding> {
  if (!rowLevelSecurity) return
  for (const { schema, name, parameters, signature, callable, triggers } of definers) {
    const shown = `${objectName(schema, name)}(${parameters})`
    const sql = [`alter routine ${signature} security invoker`]
    const remedy =
      "If it keeps to the caller's rows, accept this. With the SQL, it runs with the caller's rights."
    if (callable) {
      yield finding(
        'definer-function',
        shown,
        `Scoped queries may call ${shown}, which ${DANGER}. ${remedy}`,
        sql,
      )
    }
    for (const trigger of triggers) {
      const table = relations.find(({ facts }) => facts.oid === trigger.table)
      if (!table?.rule || table.rule.write === NEVER) continue
      const object = `${table.shown}.${objectName(trigger.name)}`
      yield finding(
        'definer-trigger',
        object,
        `A scoped write fires ${object}, whose function ${shown} ${DANGER}. ${remedy}`,
        sql,
      )
    }
  }
}
