import { Unreadable } from './control.js'

/** One and a bit in half of the world, and a thousand and more in the other half. */
const AMBIGUOUS = /^-?0*[1-9]\d{0,2},\d{3}$/
const DECIMAL_COMMA = /^-?\d*,\d+(e[+-]?\d+)?$/i
/** Groups of three, parted by one kind of mark, and perhaps a fraction after another. */
const GROUPED = /^(-?[1-9]\d{0,2}([,.'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[,.](\d+))?$/
const PLAIN = /^-?\d+\.\d+$/

/**
 * A number as people type it, with a point as its only mark. A single point is always the decimal
 * one, since forms show it so. Text that is no number is left for the caller to refuse.
 */
export function plainNumber(given: string): string {
  const typed = given.trim().replace(/^−/, '-')
  if (AMBIGUOUS.test(typed)) {
    throw new Unreadable(
      'could mean two numbers: leave the comma out for thousands, or use a point for decimals',
    )
  }
  return withOneZero(withoutMarks(typed))
}

function withoutMarks(typed: string): string {
  if (PLAIN.test(typed)) return typed
  if (DECIMAL_COMMA.test(typed)) return typed.replace(',', '.')
  const [, whole, , fraction] = GROUPED.exec(typed) ?? []
  if (!whole) return typed
  return whole.replace(/[^\d-]/g, '') + (fraction ? `.${fraction}` : '')
}

/** `007` is `7`, and `.5` is `0.5`. */
function withOneZero(number: string): string {
  return number.replace(/^(-?)0+(?=\d)/, '$1').replace(/^(-?)\./, (_, sign) => `${sign}0.`)
}
