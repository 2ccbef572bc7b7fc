import { keepingPagesCurrent } from '../change/merge-rendering.js'
import { refuseIfUsed, removeFiles, undeclare, unexport } from '../change/remove-code.js'
import { renderJoin } from '../change/render-join.js'
import { renderLayers, resourceOf } from '../change/rendering.js'
import { StillUsedError, UsageError } from '../errors.js'
import type { Command, CommandInput } from '../input/command.js'
import { Plan } from '../plan/plan.js'
import { importPath } from '../project/import-path.js'
import { loadProject } from '../project/load-project.js'
import { joinsOf } from '../resource/recipe.js'
import {
  findRelative,
  joinedTo,
  type Relative,
  relativeAt,
  relativesOf,
} from '../resource/relatives.js'
import { additionsTo, migratedTable } from '../wiring/migrated-table.js'
import { nextMigrationFile } from '../wiring/next-migration-file.js'
import { nextScripts } from '../wiring/next-scripts.js'
import { forgetRedacted } from '../wiring/redacted.js'
import { type Work, writeTemplate } from '../wiring/write-template.js'

export const destroyCommand: Command = {
  name: 'destroy',
  summary: "Remove a resource's code, and write a migration that drops its table",
  example: 'destroy Comment',
  usage: 'destroy <Name> [<Name>]',
  details:
    'Two names remove their join. No data is lost until the migration runs. Files that you have\n' +
    'edited are removed only with --force.',
  flags: {},

  async plan(input) {
    const [name, other, ...extra] = input.args
    if (!name || extra.length > 0) throw new UsageError('Name one resource, as in: destroy Comment')
    const project = await loadProject(input.cwd)
    const work = { project, plan: new Plan(project.root) }
    const resource = findRelative(work, name)
    const { table, flags } = resource.recipe
    const joined = joinedTo(work, table)
    const far = other === undefined ? undefined : findRelative(work, other).recipe.table
    const joins = joined.filter(({ recipe }) => far === undefined || recipe.table === far)
    if (far && joins.length === 0) {
      throw new UsageError(
        `No join has ${name} and ${other}, in that order. For a resource, give one name.`,
      )
    }
    if (!far) refuseIfReferredTo(work, resource)

    const tables: string[] = []
    const related = far ? { changed: '', near: [table] } : { changed: table, near: [flags.parent] }
    await keepingPagesCurrent(work, input, related, async () => {
      // Rendered first, while the resource still has its joins.
      const files = far
        ? undefined
        : await renderLayers(work, await resourceOf(work, resource.recipe, input))
      for (const each of joins) tables.push(await removeJoin(work, input, resource, each))
      if (!files) return
      const kept = flags['from-table'] ? keepTable(work, resource) : undefined
      removeFiles(work, new Map([...files].filter(([file]) => file !== kept)))
      unexport(work, resource.files.index, resource.files.context)
      if (flags['from-table']) return
      undeclare(work, resource.names)
      await forgetRedacted(work, table)
      tables.push(table)
    })
    refuseIfUsed(work, far ? `The join of ${name} and ${other}` : name, tables)
    await dropTables(work, tables)
    work.plan.next.push(...nextScripts(project))
    return work.plan
  },
}

function refuseIfReferredTo(work: Work, { recipe: { table }, names }: Relative): void {
  const referrers = relativesOf(work).flatMap(({ names, recipe, fields = [] }) =>
    fields
      .filter(
        ({ type }) => type.kind === 'references' && type.table === table && recipe.table !== table,
      )
      .map(({ name }) => `${names.singular} has ${name}`),
  )
  const joins = joinsOf(work)
    .filter(({ far }) => far === table)
    .map(({ near }) => relativeAt(work, near)?.names.singular)
    .map((near) => `${near} is joined to it: destroy ${near} ${names.singular}`)
  if (referrers.length + joins.length === 0) return
  throw new StillUsedError(names.singular, [...referrers, ...joins], 'Destroy those first.')
}

async function removeJoin(
  work: Work,
  input: CommandInput,
  near: Relative,
  far: Relative,
): Promise<string> {
  const { names, files } = await renderJoin(work, input, near, far)
  removeFiles(work, files)
  unexport(work, near.files.index, names.files.context)
  undeclare(work, names)
  return names.table
}

/** A table that was there before the resource outlasts it. Returns the file that must too. */
function keepTable(
  { project: { paths }, plan }: Work,
  { names, files }: Relative,
): string | undefined {
  // The tables file may have its type from the schema file.
  const isTyped = plan.read(paths.tables)?.includes(importPath(paths.tables, files.schema))
  plan.notes.push(
    `The table ${names.table} and its rule stay${isTyped ? `, and so does ${files.schema} for its type` : ''}.`,
  )
  return isTyped ? files.schema : undefined
}

/** The migrations that made the tables stay, since databases have run them. */
async function dropTables(work: Work, tables: readonly string[]): Promise<void> {
  const { plan, project } = work
  const folder = project.paths.migrations
  const created = tables.flatMap((table) => {
    const first = migratedTable(plan, folder, table)?.file
    return first ? [{ table, migrations: [first, ...additionsTo(plan, table, first)] }] : []
  })
  const last = created.at(-1)
  if (!last) return
  const file = nextMigrationFile(plan, folder, `drop_${last.table}`)
  await writeTemplate(work, file, 'resource/drop-migration.ts', {
    tables: created.map(({ table }) => table),
    migrations: created.flatMap(({ migrations }) => migrations).sort(),
  })
  plan.notes.push(
    `${file} drops ${tables.join(' and ')} with every row, when you next migrate. So do \`dev\` and \`start\`.`,
  )
}
