import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { inspect } from 'node:util'
import { ConflictError, GeneratorError } from '../errors.js'
import { createAsk } from '../input/ask.js'
import type { Command } from '../input/command.js'
import type { Terminal } from '../input/terminal.js'
import { packageRoot } from '../package-root.js'
import { writeChanges } from '../plan/write-changes.js'
import { findProject } from '../project/load-project.js'
import { commands } from './commands.js'
import { flagsOf } from './flags.js'
import { commandHelp, generalHelp } from './help.js'
import { parseCommandLine } from './parse-command-line.js'
import { listChanges, showDiffs, showOutcome } from './report.js'
import { refuseSwallowedFlags } from './swallowed-flags.js'

/** Runs one command line, and returns the exit code. */
export async function run(
  argv: readonly string[],
  terminal: Terminal,
  available: readonly Command[] = commands,
): Promise<number> {
  try {
    await execute(argv, terminal, available)
    return 0
  } catch (error) {
    const isOurs = error instanceof GeneratorError
    terminal.stderr.write(`${isOurs ? `${error.code}: ${error.message}` : inspect(error)}\n`)
    return isOurs ? error.exitCode : 1
  }
}

async function execute(
  argv: readonly string[],
  terminal: Terminal,
  available: readonly Command[],
): Promise<void> {
  const print = (text: string): void => void terminal.stdout.write(text)
  const line = parseCommandLine(argv, available)
  if (line.action === 'version') {
    return print(`${JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')).version}\n`)
  }
  if (line.action === 'help') {
    return print(line.command ? commandHelp(line.command) : generalHelp(available))
  }

  const { cwd, env } = terminal
  const ask = createAsk(terminal)
  if (line.action === 'ask') {
    const name = await ask({
      prompt: 'Command',
      missing: `Name a command or a resource.\n\n${generalHelp(available).trimEnd()}`,
      choices: available.map((command) => command.name),
      initial: findProject(cwd) ? 'json' : 'new',
    })
    return execute([name, ...argv], terminal, available)
  }

  const { command, args, flags } = line
  // An .npmrc may set `force` for npm's own sake, so that one counts only at a conflict.
  const { force: _, ...others } = flagsOf(command)
  refuseSwallowedFlags(Object.keys(others), flags, env)
  const plan = await command.plan({ args, flags, cwd, env, ask })
  const changes = plan.changes()
  const conflicts = changes
    .filter(({ kind }) => kind === 'overwrite' || kind === 'discard')
    .map(({ path }) => path)
  if (conflicts.length > 0 && !flags.force) {
    refuseSwallowedFlags(['force'], flags, env)
    throw new ConflictError(conflicts, plan.remedies)
  }

  const files = `${relative(cwd, plan.root) ? `In ${plan.root}:\n` : ''}${listChanges(changes)}`
  if (flags['dry-run']) {
    print(`${showDiffs(changes)}A dry run: nothing was written.\n${files}`)
    plan.next = ['Run the command again without --dry-run.']
  } else {
    writeChanges(plan.root, changes)
    print(files)
    await plan.afterWrite?.()
  }
  print(showOutcome(plan))
}
