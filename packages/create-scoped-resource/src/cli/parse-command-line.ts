import { parseArgs } from 'node:util'
import { UsageError } from '../errors.js'
import type { Command, Flag, FlagValues } from '../input/command.js'
import { nearest, suggest } from '../input/suggest.js'
import { flagsOf } from './flags.js'

export type CommandLine =
  | { readonly action: 'version' }
  | { readonly action: 'ask' }
  | { readonly action: 'help'; readonly command: Command | undefined }
  | {
      readonly action: 'generate'
      readonly command: Command
      readonly args: string[]
      readonly flags: FlagValues
    }

interface TypedFlag {
  readonly name: string
  readonly rawName: string
  readonly value: string | undefined
}

const DEFAULT_COMMAND = 'json'

export function parseCommandLine(argv: readonly string[], all: readonly Command[]): CommandLine {
  const { tokens, positionals } = parseArgs({
    // pnpm passes on the `--` that npm needs, and no argument of ours starts with a dash.
    args: argv.filter((arg) => arg !== '--'),
    options: {
      ...flagsOf(...all),
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
    strict: false,
    tokens: true,
  })
  const typed = tokens.filter((token) => token.kind === 'option')
  const has = (name: string): boolean => typed.some((flag) => flag.name === name)
  if (has('version')) return { action: 'version' }

  const words = positionals[0] === 'help' ? positionals.slice(1) : positionals
  if (has('help') || words !== positionals) {
    return { action: 'help', command: words.length > 0 ? choose(words, all).command : undefined }
  }
  if (words.length === 0) return { action: 'ask' }
  const { command, args } = choose(words, all)
  return { action: 'generate', command, args, flags: readFlags(typed, command, all) }
}

/** A capital tells a context or resource from a command, so a mistyped command is never a name. */
function choose(words: string[], all: readonly Command[]): { command: Command; args: string[] } {
  const [first = ''] = words
  const names = all.map(({ name }) => name)
  const isImplied = /^\p{Lu}/u.test(first) && !names.includes(first.toLowerCase())
  const command = all.find(({ name }) => name === (isImplied ? DEFAULT_COMMAND : first))
  if (command) return { command, args: isImplied ? words : words.slice(1) }
  throw new UsageError(
    `There is no command '${first}'. ${suggest(first, names)} ` +
      `For a resource, write as in '${DEFAULT_COMMAND} Blog Post posts title'.`,
  )
}

function readFlags(typed: TypedFlag[], command: Command, all: readonly Command[]): FlagValues {
  const known = new Map<string, Flag>(Object.entries(flagsOf(command)))
  const values: FlagValues = {}
  for (const { name, rawName, value } of typed) {
    const flag = known.get(name)
    if (!flag) throw unknownFlag(rawName, command, all)
    if (flag.type === 'boolean' && value !== undefined) {
      throw new UsageError(`${rawName} takes no value. Give it alone, or leave it out.`)
    }
    if (flag.type === 'string' && (!value || value.startsWith('--'))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value ?? '<value>'}`)
    }
    if (flag.multiple) {
      values[name] = typed.filter((it) => it.name === name).map((it) => String(it.value))
      continue
    }
    if (flag.type === 'string' && (values[name] ?? value) !== value) {
      throw new UsageError(`${rawName} is given twice, with different values. Keep one.`)
    }
    values[name] = value ?? true
  }
  return values
}

function unknownFlag(typed: string, command: Command, all: readonly Command[]): UsageError {
  const spell = (each: Command): string[] => Object.keys(flagsOf(each)).map((name) => `--${name}`)
  const takers = all.filter((other) => spell(other).includes(typed)).map(({ name }) => name)
  const remedy =
    takers.length > 0 && !nearest(typed, spell(command))
      ? `It belongs to: ${takers.join(', ')}.`
      : suggest(typed, spell(command))
  return new UsageError(`'${command.name}' has no flag ${typed}. ${remedy}`)
}
