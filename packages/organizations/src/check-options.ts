import { enforceOptions } from '@fastify-scopes/resources/internal'
import { OptionError } from './errors.js'

export type Rule = [expected: string, passes: (value: unknown) => boolean]

export const aFunction: Rule = ['a function', (value) => typeof value === 'function']

export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) > 0

export function optional([expected, passes]: Rule): Rule {
  return [expected, (value) => value === undefined || passes(value)]
}

export function objectWith(method: string, expected: string): Rule {
  return [expected, (value) => typeof Object(value)[method] === 'function']
}

export function checkOptions<Options>(options: Options, rules: Record<keyof Options, Rule>): void {
  enforceOptions(options, rules, {
    unknown: (name, known) => new OptionError(`'${name}' is not one of ${known}`),
    invalid: (name, expected) => new OptionError(`set '${name}' to ${expected}`),
  })
}
