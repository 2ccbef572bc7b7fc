import { posix } from 'node:path'
import { underscored } from '../names/sql-names.js'
import type { Rules } from '../project/load-rules.js'
import { dataCode } from '../render/literal.js'
import { nextMigrationFile } from './next-migration-file.js'
import { ruleCode } from './rules.js'
import { renderFor, type Work } from './write-template.js'

interface Protection {
  /** What the migration is called, after its number. */
  readonly name: string
  readonly rules: Rules
  readonly isCamelCase: boolean
  /** The tables that have a policy already, which a rollback leaves protected. */
  readonly held: readonly string[]
}

/** Writes a migration with a copy of these rules, unless the last of its name has the same. */
export async function protectRules(work: Work, protection: Protection): Promise<void> {
  const { project, plan } = work
  const { name, rules, isCamelCase, held } = protection
  const folder = project.paths.migrations
  const scopes = project.scopes.map(({ name, accessPath, schemaKey }) => [
    name,
    { accessPath, ...(schemaKey && { schemaKey }) },
  ])
  const last = plan.list(folder).findLast((file) => file.endsWith(`${name}.ts`))
  const earlier = last && posix.join(folder, last)
  // Until a rule has reached the database, it can be corrected in its own migration.
  const isOpen = earlier !== undefined && held.length === 0
  const file = isOpen ? earlier : nextMigrationFile(plan, folder, name)
  const text = await renderFor(work, file, 'adopt/migration.ts', {
    scopes: dataCode(Object.fromEntries(scopes)),
    rules: Object.entries(rules).map(([table, rule]) => ({ table, code: ruleCode(rule) })),
    isCamelCase,
    kept: Object.keys(rules).filter((it) => held.includes(isCamelCase ? underscored(it) : it)),
  })
  if (earlier && rulesIn(plan.read(earlier) ?? '') === rulesIn(text)) return
  plan.create(file, text)
  if (isOpen) plan.remedies.push(`${file} has other rules. Overwrite it if it has run nowhere.`)
}

/** Whatever formatter the file has met since. */
function rulesIn(source: string): string | undefined {
  return /const scopes.*(?=export async function up)/s.exec(source)?.[0].replace(/[\s'",;]/g, '')
}
