import { inTurn } from '../edit/in-turn.js'
import { lineComment, propertyKey } from '../render/literal.js'
import { ruleCode, ruleImport, setRule } from './rules.js'
import { type Work, writeTemplate } from './write-template.js'

interface InferredRule {
  readonly table: string
  readonly rule: unknown
  readonly reason: string
}

/** Gives each table its entry in `tables`, under its reason. */
export async function addRules(work: Work, inferred: readonly InferredRule[]): Promise<void> {
  const file = work.project.paths.tables
  const rules = inferred.map(({ table, rule, reason }) => ({
    table,
    code: ruleCode(rule),
    comment: lineComment(reason),
  }))
  if (work.plan.read(file) === undefined) {
    return writeTemplate(work, file, 'adopt/tables.ts', { rules })
  }
  const lines = rules.map((it) => `${it.comment}\n${propertyKey(it.table)}: ${it.code},`)
  work.plan.edit(
    file,
    inTurn(...rules.map(({ table, code, comment }) => setRule(table, code, { comment }))),
    `${ruleImport(...rules.map(({ code }) => code))}\n\n// In 'tables':\n${lines.join('\n')}`,
  )
}
