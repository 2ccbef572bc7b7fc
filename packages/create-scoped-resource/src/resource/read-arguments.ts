import pluralize from 'pluralize'
import { UsageError } from '../errors.js'
import type { Ask } from '../input/ask.js'
import { pascalCase, snakeCase } from '../names/words.js'
import { type GivenNames, pluralOf } from './names.js'

const EXAMPLE = "as in 'Blog Post title:string'"

export interface Arguments {
  readonly given: GivenNames
  readonly fields: readonly string[]
}

/** Splits `[Context] Name [plural] field…`, and asks for what is missing. */
export async function readArguments(args: readonly string[], ask: Ask): Promise<Arguments> {
  const askFor = async (prompt: string, missing: string): Promise<string[]> =>
    (await ask({ prompt, missing })).split(/\s+/)

  const { given, fields } = splitArguments(
    args.length > 0 && !args[0]?.includes(':')
      ? args
      : [...(await askFor('Resource, such as Post', `Name the resource, ${EXAMPLE}.`)), ...args],
  )
  if (fields.length > 0) return { given, fields }
  const missing = `Give at least one field, ${EXAMPLE}.`
  return { given, fields: await askFor('Fields, such as title body:text', missing) }
}

export function splitArguments([first = '', ...rest]: readonly string[]): Arguments {
  const second = /^\p{Lu}[^:]*$/u.test(rest[0] ?? '') ? rest.shift() : undefined
  const [lower = '', next] = rest
  if (!second && /^[a-z]\w*$/.test(lower) && next === pluralOf(lower) && next !== lower) {
    throw new UsageError(
      `A resource's name starts with a capital. Write: ${first} ${pascalCase(lower)} ${rest.slice(1).join(' ')}`,
    )
  }
  const singular = second ?? first
  const plural = isPlural(rest, singular) ? rest.shift() : undefined
  return { given: { context: second && first, singular, plural }, fields: rest }
}

/** A bare word is the plural if it is the usual one, or is a plural and has fields after it. */
function isPlural([word, ...following]: string[], singular: string): boolean {
  if (word === undefined || word.includes(':')) return false
  if (snakeCase(word) === pluralOf(singular)) return true
  const last = snakeCase(word).split('_').at(-1) ?? ''
  return following.length > 0 && pluralize.isPlural(last) && !pluralize.isSingular(last)
}
