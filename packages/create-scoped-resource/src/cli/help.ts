import type { Command, Flag } from '../input/command.js'
import { COMMON_FLAGS, flagsOf } from './flags.js'

const PROGRAM = 'pnpm create scoped-resource'

export function generalHelp(commands: readonly Command[]): string {
  return sections(
    `Example:\n  ${PROGRAM} new my-app\n  cd my-app\n  ${PROGRAM} auth\n` +
      `  ${PROGRAM} Blog Post posts title body:text`,
    `Usage:\n  ${PROGRAM} [command] <arguments> [flags]`,
    `Commands (json when none is given):\n${table(commands.map((c) => [c.name, c.summary]))}`,
    `Flags:\n${flagTable({ ...COMMON_FLAGS, version: { type: 'boolean', help: 'Show the version' } })}`,
    `For a command's arguments and flags: ${PROGRAM} help <command>`,
  )
}

export function commandHelp(command: Command): string {
  return sections(
    `Example:\n  ${PROGRAM} ${command.example}`,
    command.summary,
    `Usage:\n  ${PROGRAM} ${command.usage}`,
    `Flags:\n${flagTable(flagsOf(command))}`,
    command.details,
  )
}

function flagTable(flags: Readonly<Record<string, Flag>>): string {
  return table(
    Object.entries(flags).map(([name, { value, help }]) => [`--${name} ${value ?? ''}`, help]),
  )
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length))
  return rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`).join('\n')
}

function sections(...texts: (string | undefined)[]): string {
  return `${texts.filter(Boolean).join('\n\n')}\n`
}
