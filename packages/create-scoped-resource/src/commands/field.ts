import { keepingPagesCurrent, mergeRendering } from '../change/merge-rendering.js'
import { renderLayers, resourceOf } from '../change/rendering.js'
import { UnmergedError, UsageError } from '../errors.js'
import type { Command } from '../input/command.js'
import { snakeCase } from '../names/words.js'
import { Plan } from '../plan/plan.js'
import { loadProject } from '../project/load-project.js'
import type { Column } from '../resource/columns.js'
import { spellField } from '../resource/parse-fields.js'
import { uniqueSets } from '../resource/recipe.js'
import { findRelative, type Relative } from '../resource/relatives.js'
import { renderResource } from '../resource/render-resource.js'
import { redactedIn } from '../resource/resource.js'
import { addImportedPackages } from '../wiring/add-package.js'
import { nextMigrationFile } from '../wiring/next-migration-file.js'
import { nextScripts } from '../wiring/next-scripts.js'
import { PAGES } from '../wiring/plumbing.js'
import { recordRedacted } from '../wiring/redacted.js'
import { UNIQUE_FLAG } from './resource.js'

const EXAMPLE = 'field Issue due_on:date:optional'

export const fieldCommand: Command = {
  name: 'field',
  summary: 'Add fields to a resource, in every layer that it has',
  example: EXAMPLE,
  usage: 'field <Name> <field>...',
  details:
    'The table may have rows, so a field is optional or has a default. Your edits are kept. Where one\n' +
    'meets the change, nothing is written; --force writes the rest, and prints what is left to you.',
  flags: { unique: UNIQUE_FLAG },

  async plan(input) {
    const { flags } = input
    const [name, ...specs] = input.args
    if (!name || specs.length + uniqueSets(flags).length === 0) {
      throw new UsageError(`Name the resource and a field, as in: ${EXAMPLE}`)
    }
    const project = await loadProject(input.cwd)
    const work = { project, plan: new Plan(project.root) }
    const { plan } = work
    const relative = findRelative(work, name)
    const { recipe } = relative
    if (!relative.fields) {
      throw new UsageError(
        recipe.flags['from-table']
          ? `${name} is read from its table. Add the column in a migration, and run its command again with --force.`
          : `The line 'Generated as' in ${recipe.file} has been edited. Restore it.`,
      )
    }
    const unique = [...new Set([...uniqueSets(recipe.flags), ...uniqueSets(flags)])]
    const old = await resourceOf(work, recipe, input)
    const grown = {
      ...recipe,
      fields: [...recipe.fields, ...specs],
      flags: { ...recipe.flags, unique },
    }
    const next = await resourceOf(work, grown, input)
    const added = next.fields.slice(old.fields.length)
    const together = next.together.slice(old.together.length)
    for (const column of added) checkAddable(column, relative, plan)

    const related = { changed: recipe.table, near: [recipe.flags.parent] }
    await keepingPagesCurrent(work, input, related, async () => {
      const [before, after] = [await renderLayers(work, old), await renderLayers(work, next)]
      const unmerged = await mergeRendering(plan, before, after)
      if (unmerged.length > 0 && !flags.force) throw new UnmergedError(unmerged)
      // Whatever else is left to the user, the next command must know of these fields.
      plan.edit(
        recipe.file,
        (source) => source.replace(/^\/\/ Generated as: .*/m, () => next.signature),
        '',
      )
    })
    if (added.length + together.length === 0) return plan

    const what =
      added.length > 0
        ? added
            .slice(0, 3)
            .map((it) => snakeCase(it.name))
            .join('_')
        : 'key'
    const file = nextMigrationFile(plan, project.paths.migrations, `add_${what}_to_${recipe.table}`)
    plan.create(
      file,
      await renderResource(work, next, 'field-migration.ts', file, { added, together }),
    )
    await recordRedacted(work, recipe.table, redactedIn(next, plan))
    addImportedPackages(work)
    plan.next.push(...nextScripts(project))
    return plan
  },
}

/** The rows that the table has need a value. */
function checkAddable(column: Column, { files, hasList, names }: Relative, plan: Plan): void {
  const { name, optional, hasDefault, unique, reference, search } = column
  const spec = spellField(column)
  if (new RegExp(`^\\s*${name}\\??:`, 'm').test(plan.read(files.schema) ?? '')) {
    throw new UsageError(`${files.schema} has '${name}' already. Choose another name.`)
  }
  if (unique && hasDefault) {
    throw new UsageError(
      `Every row would get the default of '${name}', so it cannot be unique. Make it optional.`,
    )
  }
  if (search && !hasList) {
    throw new UsageError(
      `The list of ${names.humanPlural} takes no parameters, so nothing would search '${name}'. Leave :search out.`,
    )
  }
  if (reference?.person && plan.read(files.form)?.includes(PAGES) === false) {
    throw new UsageError(
      `${files.form} has the app's own controls, and none for a person. Run 'upgrade' first.`,
    )
  }
  if (optional || hasDefault) return
  const choices = [
    `${spec}:optional`,
    ...(reference || unique || column.type.kind === 'binary' ? [] : [`${spec}:default=VALUE`]),
  ]
  throw new UsageError(
    `The rows that ${names.table} has would lack '${name}'. Write ${choices.join(' or ')}. ` +
      'To require it later, fill it and set it not null in a migration.',
  )
}
