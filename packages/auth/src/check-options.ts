import { enforceOptions, type OptionRule as Rule } from '@fastify-scopes/resources/internal'
import { InvalidOptionError } from './errors.js'

// Fastify hands its own options of `register` on to the plugin.
const FASTIFY_OPTIONS = ['prefix', 'logLevel', 'logSerializers']

export function checkOptions(owner: string, options: object, rules: Record<string, Rule>): void {
  const invalid = (name: string, expected: string): Error =>
    new InvalidOptionError(owner, name, expected)
  const unknown = (name: string, known: string): Error | undefined =>
    FASTIFY_OPTIONS.includes(name) ? undefined : invalid(name, `nothing: the options are ${known}`)
  enforceOptions(options, rules, { invalid, unknown })
}

export function kyselyRule(kysely: { transaction?: unknown } | undefined): Rule {
  return ['the plain Kysely instance, not a scoped one', typeof kysely?.transaction === 'function']
}

export function baseUrlRule(baseUrl: unknown): Rule {
  const isValid =
    baseUrl === undefined ||
    (typeof baseUrl === 'string' &&
      /^https?:\/\/[^\s?#@]+$/i.test(baseUrl) &&
      URL.canParse(baseUrl))
  return ["the app's public address, such as 'https://app.example.com'", isValid]
}
