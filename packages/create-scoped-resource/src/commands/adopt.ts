import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { readDatabase } from '../database/read-database.js'
import { addObjectProperty } from '../edit/add-object-property.js'
import { UsageError } from '../errors.js'
import type { Command } from '../input/command.js'
import { camelized, underscored } from '../names/sql-names.js'
import { Plan } from '../plan/plan.js'
import { usesCamelCase } from '../project/app-sources.js'
import { foldersUpFrom } from '../project/folders-up-from.js'
import { findProject, loadProject } from '../project/load-project.js'
import { loadRules } from '../project/load-rules.js'
import { literal } from '../render/literal.js'
import { addPackage } from '../wiring/add-package.js'
import { addRules } from '../wiring/add-rules.js'
import { protectRules } from '../wiring/protect-rules.js'
import { addFirstFiles } from './adopt/first-files.js'
import { readOwners } from './adopt/owners.js'

export const adoptCommand: Command = {
  name: 'adopt',
  summary: 'Write the config and a rule for each table, from a database that exists',
  example: 'adopt --scope organization=organizations --scope user=users',
  usage: 'adopt --scope <name>=<table>...',
  details:
    'It reads the database of DATABASE_URL, and changes nothing in it. Run it again, with no\n' +
    'flags, after you correct a rule or add a table: it keeps your rules and renews the migration.',
  flags: {
    scope: {
      type: 'string',
      multiple: true,
      value: '<name>=<table>',
      help: 'A kind of owner, and the table with a row for each',
    },
  },

  async plan(input) {
    if (input.args.length > 0) {
      throw new UsageError(`adopt takes no arguments. Write as in: ${adoptCommand.example}`)
    }
    const root = foldersUpFrom(resolve(input.cwd)).find((it) =>
      existsSync(join(it, 'package.json')),
    )
    if (!root)
      throw new UsageError('There is no package.json here or above. Run adopt in your app.')
    const existing = findProject(root)?.root === root ? await loadProject(root) : undefined
    const owners = await readOwners(input, existing)
    const plan = new Plan(root)
    const { inferred, held } = await readDatabase(plan, input.env, async (reader) => ({
      inferred: await reader.infer(owners),
      held: await reader.protectedTables(),
    }))

    const given = existing ?? (await addFirstFiles(plan, owners, inferred.scopes))
    const scopes = given.scopes.map((scope) => {
      const { schemaKey } = inferred.scopes[scope.name] ?? {}
      if (scope.schemaKey || !schemaKey) return scope
      plan.edit(
        given.configFile,
        (it) =>
          addObjectProperty(it, ['default', 'scopes', scope.name], 'schemaKey', literal(schemaKey)),
        `// In '${scope.name}':\nschemaKey: ${literal(schemaKey)},`,
      )
      return { ...scope, schemaKey }
    })
    const work = { project: { ...given, scopes }, plan }
    const { paths } = given
    const isCamelCase = usesCamelCase(root)
    const own = plan.read(paths.tables) === undefined ? {} : await loadRules(root, paths.tables)
    const known = new Set(Object.keys(own).map((it) => (isCamelCase ? underscored(it) : it)))
    const added = Object.entries(inferred.tables)
      .filter(([table]) => !known.has(table))
      .map(([table, rule]) => ({
        table: isCamelCase ? camelized(table) : table,
        rule,
        reason: inferred.reasons[table] ?? '',
      }))
    await addRules(work, added)
    const rules = { ...own, ...Object.fromEntries(added.map(({ table, rule }) => [table, rule])) }
    await protectRules(work, { name: 'protect_tables', rules, isCamelCase, held })
    for (const name of ['fastify-scopes', '@fastify-scopes/kysely']) addPackage(work, name)
    // The Kysely helper needs it, also on another dialect.
    addPackage(work, 'pg', '^8.23.0')

    const unplaced = added.filter(({ rule }) => rule === 'private').map(({ table }) => table)
    plan.notes.push(
      `${added.length - unplaced.length} of ${added.length} new tables have an owner.` +
        (unplaced.length > 0 ? ` These are private until you decide: ${unplaced.join(', ')}.` : ''),
      "The migration leaves the tables' owner all rows. Any other role, as one for reports, will need a policy or BYPASSRLS.",
    )
    plan.next.push(`Read each rule in ${paths.tables}. If you change one, run adopt again.`)
    return plan
  },
}
