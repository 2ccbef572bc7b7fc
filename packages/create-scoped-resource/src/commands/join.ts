import { keepingPagesCurrent } from '../change/merge-rendering.js'
import { renderJoin } from '../change/render-join.js'
import { TableTakenError, UsageError } from '../errors.js'
import type { Command } from '../input/command.js'
import { Plan } from '../plan/plan.js'
import { loadProject } from '../project/load-project.js'
import { addPartials } from '../resource/html-layer.js'
import { joinsOf } from '../resource/recipe.js'
import { findRelative, type Relative } from '../resource/relatives.js'
import { declareTable } from '../resource/table-type.js'
import { addContextExports } from '../wiring/add-context-exports.js'
import { addImportedPackages } from '../wiring/add-package.js'
import { declaredTables } from '../wiring/declared-tables.js'
import { migratedTable } from '../wiring/migrated-table.js'
import { nextMigrationFile } from '../wiring/next-migration-file.js'
import { nextScripts } from '../wiring/next-scripts.js'

const EXAMPLE = 'join Issue Label'

export const joinCommand: Command = {
  name: 'join',
  summary: 'Let each row of one resource have many rows of another, and the reverse',
  example: EXAMPLE,
  usage: 'join <Name> <Name>',
  details:
    'The functions, routes and pages go under the first. Run it again after you give that JSON routes.',
  flags: {},

  async plan(input) {
    const [first, second, ...others] = input.args
    if (!first || !second || others.length > 0)
      throw new UsageError(`Name two resources, as in: ${EXAMPLE}`)
    const project = await loadProject(input.cwd)
    const work = { project, plan: new Plan(project.root) }
    const { plan } = work
    const { paths } = project
    const [near, far] = [findRelative(work, first), findRelative(work, second)]
    checkJoinable(near, far)

    const { names, files, path, render } = await renderJoin(work, input, near, far)
    const isThere = joinsOf(work).some(({ file }) => file === names.files.context)
    const taken = declaredTables(plan, paths).has(names.table)
      ? paths.tables
      : migratedTable(plan, paths.migrations, names.table)?.file
    if (taken && !isThere)
      throw new TableTakenError(names.table, taken, 'Join them the other way round.')

    await keepingPagesCurrent(
      work,
      input,
      { changed: names.table, near: [near.recipe.table] },
      async () => {
        if (!isThere) {
          const migration = nextMigrationFile(plan, paths.migrations, `create_${names.table}`)
          plan.create(migration, await render('migration.ts', migration))
        }
        for (const [file, text] of files) {
          if (isThere) plan.createIfMissing(file, text)
          else plan.create(file, text)
        }
        declareTable(work, { ...names, file: names.files.context }, String(near.scope))
        addContextExports(plan, near.files.index, [names.files.context])
      },
    )
    if (near.hasPages) await addPartials(work)
    addImportedPackages(work)
    if (near.hasRoutes) {
      plan.routes.push(
        `GET    ${path}`,
        `PUT    ${path}/:${far.param}`,
        `DELETE ${path}/:${far.param}`,
      )
    }
    plan.next.push(...nextScripts(project))
    return plan
  },
}

function checkJoinable(near: Relative, far: Relative): void {
  const refuse = (why: string): UsageError =>
    new UsageError(`${near.names.singular} and ${far.names.singular} cannot be joined: ${why}`)
  if (near.column === far.column) {
    throw refuse('their columns would have one name. Generate a resource with two references.')
  }
  if (!near.scope || near.scope !== far.scope) {
    throw refuse('both must belong to one scope. Generate a resource with two references.')
  }
  if (far.recipe.flags.parent === near.recipe.table) {
    const path = `/${near.names.plural}/:id/${far.names.plural}`
    throw refuse(`${path} lists those that are nested in it. Join them the other way round.`)
  }
  for (const { names, fields, hasContext } of [near, far]) {
    if (!fields)
      throw refuse(
        `${names.singular} was read from its table. Make the join's table too, and use --from-table.`,
      )
    if (!hasContext)
      throw refuse(`${names.singular} has no functions yet. Run: context ${names.singular}`)
  }
}
