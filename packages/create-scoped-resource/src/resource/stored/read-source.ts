import type { StoredTable } from '../../database/describe-table.js'
import { readDatabase } from '../../database/read-database.js'
import { TableShapeError, UsageError } from '../../errors.js'
import type { CommandInput } from '../../input/command.js'
import { suggest } from '../../input/suggest.js'
import { camelized } from '../../names/sql-names.js'
import { usesCamelCase } from '../../project/app-sources.js'
import { loadRules } from '../../project/load-rules.js'
import type { ProjectScope } from '../../project/project-scope.js'
import { addRules } from '../../wiring/add-rules.js'
import { protectRules } from '../../wiring/protect-rules.js'
import type { Work } from '../../wiring/write-template.js'
import { chooseScope } from '../choose-scope.js'
import { RuleBook } from './ownership.js'

/** A table, as the database and the app's rules have it. Its names are Postgres's. */
export interface Source extends StoredTable {
  readonly table: string
  /** The tables that it refers to. */
  readonly parents: ReadonlyMap<string, StoredTable | undefined>
  readonly book: RuleBook
  readonly scope: ProjectScope | undefined
  /** The app's name for a table or column. */
  spell(name: string): string
}

/** A table that has no rule yet gets the one that `adopt` would give it, and its migration. */
export async function readSource(work: Work, input: CommandInput, table: string): Promise<Source> {
  const { project, plan } = work
  const isCamelCase = usesCamelCase(project.root)
  const spell = (name: string): string => (isCamelCase ? camelized(name) : name)
  const declared = await loadRules(project.root, project.paths.tables)
  const isDeclared = new RuleBook(declared, []).ruleOf(table) !== undefined
  const owners = project.scopes.map((it) => [it.name, { ...it, parent: it.parent?.name }])

  const { stored, parents, inferred } = await readDatabase(plan, input.env, async (reader) => {
    const stored = await reader.describe(table)
    const parents = new Map<string, StoredTable | undefined>()
    for (const { target } of stored?.keys ?? []) {
      if (target) parents.set(target, await reader.describe(target))
    }
    const infers = stored && !isDeclared && !input.flags['no-scope']
    return {
      stored,
      parents,
      inferred: infers ? await reader.infer(Object.fromEntries(owners)) : undefined,
    }
  })
  if (!stored) {
    throw new UsageError(
      `The database has no table '${table}' on its search path. If it is new, migrate first.`,
    )
  }

  const rule = inferred?.tables[table] ?? 'shared'
  const reason = inferred?.reasons[table] ?? 'Its rows belong to no scope.'
  const added = isDeclared ? {} : { [spell(table)]: rule }
  if (!isDeclared) {
    if (rule === 'private') {
      throw new TableShapeError(table, `${reason} Give it a rule in ${project.paths.tables}.`)
    }
    await addRules(work, [{ table: spell(table), rule, reason }])
    const protection = { name: `protect_${table}`, rules: added, isCamelCase, held: [] }
    if (!input.flags['no-migration']) await protectRules(work, protection)
  }
  const book = new RuleBook({ ...declared, ...added }, project.scopes)
  const scope = await scopeFor(table, book, work, input)
  return { ...stored, table, parents, book, scope, spell }
}

/** The scope that the rule lets write. Where there are several, the user says which. */
async function scopeFor(table: string, book: RuleBook, { project }: Work, input: CommandInput) {
  const { flags } = input
  if (book.ruleOf(table) === 'shared') {
    if (flags['no-scope']) return chooseScope(project, input)
    throw new TableShapeError(table, 'It is shared, so no scope may write it. Pass --no-scope.')
  }
  const { scopes, admits } = book.ownership(table, 'write')
  const writers = project.scopes.filter(({ lineage }) => admits(lineage.map(({ name }) => name)))
  const names = writers.map(({ name }) => name).filter((name) => scopes.includes(name))
  if (names.length === 0) {
    throw new TableShapeError(
      table,
      `Its rule, or a parent's, lets no scope write it. Change that in ${project.paths.tables}.`,
    )
  }
  const wanted =
    flags.scope ??
    (names.length === 1
      ? names[0]
      : await input.ask({
          prompt: 'Scope',
          choices: names,
          missing: `A row of '${table}' can have several owners. Pass --scope with one of ${names.join(', ')}.`,
        }))
  const scope = writers.find(({ name }) => name === wanted)
  if (scope && !flags['no-scope']) return scope
  throw new UsageError(
    flags['no-scope']
      ? `The rows of '${table}' have an owner. Leave --no-scope out.`
      : `The scope '${wanted}' cannot write '${table}'. ${suggest(String(wanted), names)}`,
  )
}
