import { TableTakenError, UsageError } from '../errors.js'
import type { CommandInput } from '../input/command.js'
import { Plan } from '../plan/plan.js'
import { importPath } from '../project/import-path.js'
import { loadProject, type Project } from '../project/load-project.js'
import { addressesIn } from '../resource/addresses.js'
import type { Layer } from '../resource/layers.js'
import { splitArguments } from '../resource/read-arguments.js'
import { readSignature } from '../resource/recipe.js'
import { redactedBy, relativeAt, relativesOf } from '../resource/relatives.js'
import { renderResource } from '../resource/render-resource.js'
import { type Resource, readResource, redactedIn } from '../resource/resource.js'
import { declaredTables } from '../wiring/declared-tables.js'
import { additionsTo, migratedTable } from '../wiring/migrated-table.js'
import { nextMigrationFile } from '../wiring/next-migration-file.js'
import { nextScripts } from '../wiring/next-scripts.js'
import { recordRedacted } from '../wiring/redacted.js'
import type { Work } from '../wiring/write-template.js'
import { keepingPagesCurrent } from './merge-rendering.js'
import { resourceOf } from './rendering.js'

/** The last layer is the command's own. Those under it are kept, with their edits, if they exist. */
export async function planResource(input: CommandInput, layers: readonly Layer[]): Promise<Plan> {
  const project = await loadProject(input.cwd)
  const plan = new Plan(project.root)
  const work = { project, plan }
  const given = (await namedResource(work, input)) ?? (await readResource(project, plan, input))
  const { files, names, scope, parent } = given
  const stored = plan.read(files.schema)
  const isSame = stored !== undefined && isSameResource(stored, given)
  const keepsSchema = isSame && layers.length > 1
  const resource = keepsSchema
    ? given
    : { ...given, hasList: true, addresses: addressesIn(scope?.name) }
  if (scope && !isSame) {
    const other =
      input.flags.scope || parent || given.stored || project.scopes.length === 1
        ? ''
        : ' For another, pass --scope.'
    plan.notes.push(`The ${names.humanPlural} belong to the scope '${scope.name}'.${other}`)
  }

  const write = async (template: string, file: string, data?: object): Promise<void> =>
    plan.create(file, await renderResource(work, resource, template, file, data))
  const former = relativeAt(work, names.table)
  const related = { changed: names.table, near: [parent?.recipe.table] }
  await keepingPagesCurrent(work, input, related, async () => {
    if (!input.flags['no-migration'] && !resource.stored) {
      const file = migrationToWrite(resource, project, plan, isSame)
      if (file) await write('migration.ts', file)
    }
    for (const layer of layers) {
      await layer.wire(resource, project, plan)
      const data = layer.data?.(resource, plan)
      for (const { template, to, needs = [], when } of layer.files) {
        if (when && !when(resource)) continue
        if (isSame && layer !== layers.at(-1) && plan.read(files[to]) !== undefined) continue
        const missing = needs
          .map((key) => files[key])
          .filter((file) => plan.read(file) === undefined)
        if (missing.length === 0) await write(template, files[to], data)
        else plan.notes.push(`${files[to]} is left out, since it needs ${missing.join(', ')}.`)
      }
    }
  })
  await recordRedacted(work, names.table, redactedIn(resource, plan), former && redactedBy(former))
  plan.next.push(...nextCommands(project, layers))
  return plan
}

/** The resource that exists, if the command line has only its name. */
async function namedResource(work: Work, input: CommandInput): Promise<Resource | undefined> {
  const { given, fields } = splitArguments(input.args)
  if (fields.length > 0 || input.flags['from-table']) return undefined
  const [found, other] = relativesOf(work).filter(
    ({ recipe }) =>
      recipe.singular === given.singular &&
      (given.context ?? recipe.context) === recipe.context &&
      (given.plural ?? recipe.plural) === recipe.plural,
  )
  if (!found || other) return undefined
  return resourceOf(
    work,
    { ...found.recipe, flags: { ...found.recipe.flags, ...input.flags } },
    input,
  )
}

function isSameResource(source: string, { signature, names, columns }: Resource): boolean {
  const stored = readSignature(source)
  // Each layer's routes may be public or not, and the first release left out the type of a reference.
  const essence = (line: string): string =>
    line.replace(/ --public$/, '').replace(/(:references:\w+):(uuid|bigint|integer|text)\b/g, '$1')
  if (stored !== undefined) return essence(stored) === essence(signature)
  const words = new Set(source.split(/\W+/))
  return [names.tableType, ...columns.map(({ name }) => name)].every((name) => words.has(name))
}

/** A table has one migration that creates it, however often the command runs. */
function migrationToWrite(
  { names, files }: Resource,
  { paths }: Project,
  plan: Plan,
  isSame: boolean,
) {
  const { table } = names
  const existing = migratedTable(plan, paths.migrations, table)?.file
  const isOurs = plan.read(paths.tables)?.includes(importPath(paths.tables, files.schema)) === true
  const isDeclared = declaredTables(plan, paths).has(table)
  if (isSame && existing) return undefined
  if (!isSame && (existing || isDeclared)) {
    const replaces =
      (plan.read(files.schema) ?? '').includes(names.tableType) || (isOurs && isDeclared)
    if (!replaces || (existing && !existing.endsWith(`_create_${table}.ts`))) {
      const remedy = 'Name another with --table, or use that one with --no-migration.'
      throw new TableTakenError(table, existing ?? paths.tables, remedy)
    }
    const [addition] = existing ? additionsTo(plan, table, existing) : []
    if (addition) {
      throw new UsageError(
        `${names.singular} has other arguments now, and ${addition} builds on its table as it is. ` +
          'Give the name alone to add a layer, use `field` to add a field, or `destroy` it to start again.',
      )
    }
    if (existing) plan.notes.push(`If ${existing} has run, roll it back and migrate again.`)
  }
  return existing ?? nextMigrationFile(plan, paths.migrations, `create_${table}`)
}

function nextCommands(project: Project, layers: readonly Layer[]): string[] {
  const { packageJson, packageManager } = project
  const installed = { ...packageJson.dependencies, ...packageJson.devDependencies }
  const missing = layers.flatMap(({ packages }) => packages).filter((name) => !installed[name])
  const pinned = missing.map((name) => name + (VERSIONS[name] ?? ''))
  return [
    ...(missing.length > 0 ? [`${packageManager} add ${pinned.join(' ')}`] : []),
    ...nextScripts(project),
  ]
}

/** Later majors of these two are built on another TypeBox package. */
const VERSIONS: Readonly<Record<string, string>> = {
  '@sinclair/typebox': '@0.34',
  '@fastify/type-provider-typebox': '@5',
}
