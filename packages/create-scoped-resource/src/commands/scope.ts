import { UsageError } from '../errors.js'
import type { Command } from '../input/command.js'
import { Plan } from '../plan/plan.js'
import { generatorCommand } from '../project/generator-command.js'
import { loadProject } from '../project/load-project.js'
import { checkScopeName } from '../wiring/check-scope-name.js'
import { addBlankScope } from './scope/blank-scope.js'
import { addSessionScope } from './scope/session-scope.js'

export const scopeCommand: Command = {
  name: 'scope',
  summary: 'Define a scope',
  example: 'scope session',
  usage: 'scope <name>',
  details:
    '`session` is ready-made: one scope for each browser, with sessions kept in Postgres.\n' +
    'Any other name gets a definition to fill in, which admits nobody until you do.',
  flags: {},

  async plan({ args, flags, cwd, ask }) {
    if (args.length > 1) throw new UsageError('scope takes one name. Run it once for each scope.')
    const project = await loadProject(cwd)
    const name =
      args[0] ??
      (await ask({
        prompt: 'Name of the scope',
        missing: 'Name the scope, as in: scope session',
        initial: 'session',
      }))
    checkScopeName(name, project)

    const plan = new Plan(project.root)
    const existing = project.scopes.find((scope) => scope.name === name)
    const isSession = name === 'session'
    const isDefault = existing?.default ?? (isSession && !project.scopes.some((s) => s.default))
    if (existing && !flags.force) {
      plan.notes.push(`${project.configFile} already defines '${name}'.`)
    } else if (isSession) {
      await addSessionScope({ project, plan }, isDefault)
    } else {
      await addBlankScope(project, plan, name)
    }

    const generate = generatorCommand(project.packageManager, project.packageJson)
    plan.next.push(`${generate} Blog Post posts title${isDefault ? '' : ` --scope ${name}`}`)
    return plan
  },
}
