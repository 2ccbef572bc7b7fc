import { UsageError } from '../errors.js'
import type { Command } from '../input/command.js'
import { snakeCase } from '../names/words.js'
import { Plan } from '../plan/plan.js'
import { loadProject } from '../project/load-project.js'
import { nextMigrationFile } from '../wiring/next-migration-file.js'
import { nextScripts } from '../wiring/next-scripts.js'
import { writeTemplate } from '../wiring/write-template.js'

const EXAMPLE = 'migration backfill_states'

export const migrationCommand: Command = {
  name: 'migration',
  summary: 'Add an empty migration',
  example: EXAMPLE,
  usage: 'migration <name>',
  flags: {},

  async plan({ args, cwd, ask }) {
    const project = await loadProject(cwd)
    const name =
      args.join(' ') ||
      (await ask({
        prompt: 'Name of the migration',
        missing: `Name the migration, as in: ${EXAMPLE}`,
      }))
    if (!/^[A-Za-z\d][\w -]{0,99}$/.test(name)) {
      throw new UsageError(
        `Name a migration with up to 100 ASCII letters, digits and '_', as in: ${EXAMPLE}`,
      )
    }
    const plan = new Plan(project.root)
    const file = nextMigrationFile(
      plan,
      project.paths.migrations,
      snakeCase(name.replaceAll(' ', '_')),
    )
    await writeTemplate({ project, plan }, file, 'migration.ts', {})
    plan.next.push(`Fill in ${file}. A running \`dev\` applies it as it is, so stop that first.`)
    plan.next.push(...nextScripts(project, ['db:migrate']))
    return plan
  },
}
