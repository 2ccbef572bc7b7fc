import { posix } from 'node:path'
import type { FlagValues } from '../input/command.js'
import type { Work } from '../wiring/write-template.js'
import { TYPE_NAMES } from './parse-fields.js'

// A schema file opens with the arguments that made it, and so does a join's. They tell a later
// command what the resource is, however its files have been edited.

const OPENING = '// Generated as: '
/** A space inside an enum's value or a default starts no word. */
const BETWEEN_FIELDS = new RegExp(` (?=[A-Za-z]\\w*:(?:${TYPE_NAMES.join('|')})(?:[: ]|$))`, 'g')
/** Written for a space that would, as in `enum:plain text:json`. No value holds a tab. */
const INNER_SPACE = '\t'
const FLAGS = / --(?:scope \S+|no-scope) --(?:from-)?table .*$/

/** The command line that would generate a resource as it is now. */
export interface Recipe {
  /** Its schema file. */
  readonly file: string
  readonly context: string
  readonly singular: string
  readonly plural: string
  readonly table: string
  readonly fields: readonly string[]
  readonly flags: FlagValues
}

export interface JoinRecipe {
  readonly file: string
  /** The tables of the two resources. */
  readonly near: string
  readonly far: string
}

export function signatureLine(words: readonly string[]): string {
  return OPENING + words.map((word) => word.replace(BETWEEN_FIELDS, INNER_SPACE)).join(' ')
}

export function readSignature(source: string): string | undefined {
  return source
    .split('\n')
    .find((line) => line.startsWith(OPENING))
    ?.trimEnd()
}

/** Every generated resource of the app, planned ones among them. */
export function recipesOf(work: Work): Recipe[] {
  return signaturesOf(work).flatMap(({ file, text }) => {
    const [tail] = FLAGS.exec(text) ?? []
    const [, context, singular = '', plural = '', fields = ''] =
      /^([A-Z]\w*) (\w+) (\w+) (.+)$/.exec(text.replace(FLAGS, '')) ?? []
    if (!tail || !context) return []
    const flags: FlagValues = {}
    for (const [, name = '', value] of tail.matchAll(/ --(\S+)(?: ([^-\s]\S*))?/g)) {
      flags[name] = name === 'unique' ? [...uniqueSets(flags), String(value)] : (value ?? true)
    }
    const stored = flags['from-table']
    const table = String(stored ?? flags.table)
    return {
      file,
      context,
      singular,
      plural,
      table,
      fields: fields
        .split(stored ? ' ' : BETWEEN_FIELDS)
        .map((field) => field.replaceAll(INNER_SPACE, ' ')),
      flags,
    }
  })
}

export function joinsOf(work: Work): JoinRecipe[] {
  return signaturesOf(work).flatMap(({ file, text }) => {
    const [, near, far = ''] = /^join (\w+) (\w+)$/.exec(text) ?? []
    return near ? { file, near, far } : []
  })
}

export function uniqueSets({ unique }: FlagValues): string[] {
  return Array.isArray(unique) ? unique : []
}

function signaturesOf({ project: { paths }, plan }: Work): { file: string; text: string }[] {
  return plan
    .folders(paths.contexts)
    .filter((folder) => posix.basename(folder) !== 'node_modules')
    .flatMap((folder) => plan.list(folder).map((name) => posix.join(folder, name)))
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const line = readSignature(plan.read(file) ?? '')
      return line ? { file, text: line.slice(OPENING.length) } : []
    })
}
