import { TableTakenError } from '../errors.js'
import type { CommandInput } from '../input/command.js'
import { Plan } from '../plan/plan.js'
import { importPath } from '../project/import-path.js'
import { loadProject, type Project } from '../project/load-project.js'
import { scriptCommand } from '../project/package-manager.js'
import { render } from '../render/render.js'
import { declaredTables } from '../wiring/declared-tables.js'
import { migratedTable } from '../wiring/migrated-table.js'
import { nextMigrationFile } from '../wiring/next-migration-file.js'
import { plumbingImport } from '../wiring/plumbing.js'
import type { Layer } from './layers.js'
import { type Resource, readResource } from './resource.js'
import { readSignature } from './signature.js'

/** The last layer is the command's own. Those under it are kept, with their edits, if they exist. */
export async function planResource(input: CommandInput, layers: readonly Layer[]): Promise<Plan> {
  const project = await loadProject(input.cwd)
  const plan = new Plan(project.root)
  const resource = await readResource(project, plan, input)
  const { files } = resource
  const stored = plan.read(files.schema)
  const isSame = stored !== undefined && isSameResource(stored, resource)

  const write = async (template: string, file: string, data?: object): Promise<void> => {
    const from = (other: string): string => importPath(file, other)
    const lib = (name: string): string => plumbingImport({ project, plan }, file, name)
    plan.create(
      file,
      await render(project, `resource/${template}`, { ...resource, ...data, from, lib }),
    )
  }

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
      const missing = needs.map((key) => files[key]).filter((file) => plan.read(file) === undefined)
      if (missing.length === 0) await write(template, files[to], data)
      else plan.notes.push(`${files[to]} is left out, since it needs ${missing.join(', ')}.`)
    }
  }
  plan.next.push(...nextCommands(project, layers))
  return plan
}

function isSameResource(source: string, { signature, names, columns }: Resource): boolean {
  const stored = readSignature(source)
  if (stored !== undefined) return stored === signature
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
    if (existing) plan.notes.push(`If ${existing} has run, roll it back and migrate again.`)
  }
  return existing ?? nextMigrationFile(plan, paths.migrations, `create_${table}`)
}

function nextCommands(
  { packageJson, packageManager }: Project,
  layers: readonly Layer[],
): string[] {
  const installed = { ...packageJson.dependencies, ...packageJson.devDependencies }
  const missing = layers.flatMap(({ packages }) => packages).filter((name) => !installed[name])
  const pinned = missing.map((name) => name + (VERSIONS[name] ?? ''))
  const scripts = ['db:migrate', 'test'].filter((name) => packageJson.scripts?.[name])
  return [
    ...(missing.length > 0 ? [`${packageManager} add ${pinned.join(' ')}`] : []),
    ...scripts.map((name) => scriptCommand(packageManager, name)),
  ]
}

/** Later majors of these two are built on another TypeBox package. */
const VERSIONS: Readonly<Record<string, string>> = {
  '@sinclair/typebox': '@0.34',
  '@fastify/type-provider-typebox': '@5',
}
