import { formats } from '@fastify-scopes/resources/internal'
import { type Control, must } from './control.js'

const NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i
// A browser's number input works in floats, and may round a longer one.
const EXACT_DIGITS = 15

export function integer(label: string): Control {
  return numeric(label, '1', (typed) =>
    Number(must(typed, /^-?\d+$/.test(typed), 'a whole number')),
  )
}

export function bigint(label: string): Control {
  return numeric(label, '1', (typed) =>
    must(typed, formats.fitsBits(typed, 64), 'a whole number that fits in 64 bits'),
  )
}

export function float(label: string): Control {
  return numeric(label, 'any', (typed) => Number(must(typed, isNumber(typed), 'a number')))
}

export function decimal(label: string): Control {
  return numeric(label, 'any', (typed) =>
    must(typed, formats.DECIMAL.test(typed), 'a decimal number, such as 19.90'),
  )
}

function numeric(label: string, step: string, parse: (typed: string) => unknown): Control {
  return {
    label,
    type: 'number',
    attributes: { step },
    holds: (typed) => isNumber(typed) && typed.replace(/\D/g, '').length <= EXACT_DIGITS,
    // A browser lets 007 and .5 through.
    parse: (typed) => parse(typed.trim().replace(/^(-?)(?:0+(?=\d))?(\.?)/, withOneZero)),
    format: String,
  }
}

function withOneZero(_match: string, sign: string, point: string): string {
  return point ? `${sign}0.` : sign
}

function isNumber(typed: string): boolean {
  return NUMBER.test(typed) && Number.isFinite(Number(typed))
}
