import type { Plan } from '../plan/plan.js'
import type { Ask } from './ask.js'
import type { Terminal } from './terminal.js'

export interface Flag {
  readonly type: 'string' | 'boolean'
  readonly help: string
  /** It may be given several times, and its value is an array. */
  readonly multiple?: boolean
  /** What help shows for a string flag's value, such as `<name>`. */
  readonly value?: string
}

/** By the name as typed: `--no-scope` is `flags['no-scope']`. */
export type FlagValues = Record<string, string | string[] | boolean | undefined>

export interface CommandInput {
  readonly args: string[]
  readonly flags: FlagValues
  readonly cwd: string
  readonly env: Terminal['env']
  readonly ask: Ask
}

export interface Command {
  readonly name: string
  readonly summary: string
  /** What follows `pnpm create scoped-resource`, from the command's name on. So does `usage`. */
  readonly example: string
  readonly usage: string
  /** More help, printed after the flags. */
  readonly details?: string
  /** Apart from `--dry-run`, `--force` and `--help`, which every command has. */
  readonly flags: Readonly<Record<string, Flag>>
  /** Works out every change, and makes none. */
  plan(input: CommandInput): Promise<Plan>
}
