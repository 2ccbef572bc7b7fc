import { formats } from '@fastify-scopes/resources/internal'
import { type Control, must } from './control.js'
import { plainNumber } from './typed-number.js'

const NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i

export function integer(label: string): Control {
  return numeric(label, (typed) => Number(must(typed, /^-?\d+$/.test(typed), 'a whole number')))
}

export function bigint(label: string): Control {
  return numeric(label, (typed) =>
    must(typed, formats.fitsBits(typed, 64), 'a whole number that fits in 64 bits'),
  )
}

export function float(label: string): Control {
  return numeric(label, (typed) => Number(must(typed, isNumber(typed), 'a number')))
}

export function decimal(label: string): Control {
  return numeric(label, (typed) =>
    must(typed, formats.DECIMAL.test(typed), 'a decimal number, such as 19.90'),
  )
}

/**
 * A browser's number input drops the characters that its language does not expect, so `19,90`
 * arrives as 1990. And with an `inputmode`, some phones offer no minus sign.
 */
function numeric(label: string, parse: (typed: string) => unknown): Control {
  return {
    label,
    type: 'text',
    attributes: { autocomplete: 'off', spellcheck: 'false' },
    isNumber: true,
    parse: (typed) => parse(plainNumber(typed)),
    format: String,
  }
}

function isNumber(typed: string): boolean {
  return NUMBER.test(typed) && Number.isFinite(Number(typed))
}
