// What Postgres stores and gives back unchanged. It would round or reinterpret anything else.

export const MAX_JSON_DEPTH = 64

const CLOCK = String.raw`([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,6})?`

export const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
export const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,18})$/
export const DECIMAL = /^(?!-0(\.0+)?$)-?(0|[1-9]\d{0,999})(\.\d{1,1000})?$/
export const TIME = new RegExp(`^${CLOCK}$`)

const DATE = /^(?!0000)\d{4}-\d\d-\d\d$/
const DATETIME = new RegExp(String.raw`^.{10}T${CLOCK}(Z|[+-](0\d|1[0-5]):[0-5]\d)$`)
const LONE_SURROGATE = /\p{Surrogate}/u

export function isText(value: string): boolean {
  return !value.includes('\0') && !LONE_SURROGATE.test(value)
}

export function isUuid(value: unknown): value is string {
  return typeof value === 'string' && UUID.test(value)
}

export function fitsBits(value: string, bits: number): boolean {
  return WHOLE_NUMBER.test(value) && BigInt.asIntN(bits, BigInt(value)) === BigInt(value)
}

export function isDate(value: string): boolean {
  // Date moves 30 February on to March, and toJSON() gives null for a thirteenth month.
  return DATE.test(value) && new Date(value).toJSON()?.startsWith(value) === true
}

export function isDatetime(value: string): boolean {
  if (!DATETIME.test(value) || !isDate(value.slice(0, 10))) return false
  const year = new Date(value).getUTCFullYear()
  return year >= 1 && year <= 9999
}

export function isBase64(value: string): boolean {
  return Buffer.from(value, 'base64').toString('base64') === value
}

export function jsonFault(value: unknown, depth = 1): string | undefined {
  if (value === null || typeof value === 'boolean') return undefined
  if (typeof value === 'string') {
    return isText(value) ? undefined : 'must not hold a NUL character or a lone surrogate'
  }
  if (typeof value === 'number') {
    return Number.isFinite(value) ? undefined : 'holds a number that would lose digits; quote it'
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return 'must hold only JSON values'
  if (depth > MAX_JSON_DEPTH) return `must not nest more than ${MAX_JSON_DEPTH} levels deep`

  for (const part of Array.isArray(value) ? value : Object.entries(value).flat()) {
    const fault = jsonFault(part, depth + 1)
    if (fault) return fault
  }
  return undefined
}

/** The size of valid JSON as Postgres writes a `jsonb`: with spaces, and with numbers in full. */
export function jsonBytes(value: unknown): number {
  if (typeof value === 'number') return digitsOf(value)
  if (typeof value !== 'object' || value === null) return Buffer.byteLength(JSON.stringify(value))
  const parts: unknown[] = Array.isArray(value) ? value : Object.entries(value).flat()
  // Two bytes go with each part: a comma or a colon and a space, or the brackets.
  return parts.reduce((sum: number, part) => sum + jsonBytes(part) + 2, 0) || 2
}

function digitsOf(number: number): number {
  const [mantissa = '', exponent] = String(number).split('e')
  if (exponent === undefined) return mantissa.length
  const power = Number(exponent)
  const sign = number < 0 ? 1 : 0
  return power > 0 ? sign + 1 + power : mantissa.replace('.', '').length + 1 - power
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  return [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

/** `14:30` is `14:30:00`. */
export function tidyTime(value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/^\d\d:\d\d$/, '$&:00') : value
}

const TYPED_DATETIME = /^(.{10})[T ](\d\d:\d\d)(:[\d.]{2,9})? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)$/i

/** Takes a space for the `T`, no seconds, and an offset such as `+0100` or `+01`. */
export function tidyDatetime(value: unknown): unknown {
  const [, day, clock, seconds = ':00', hours, minutes = '00'] =
    (typeof value === 'string' && TYPED_DATETIME.exec(value)) || []
  return day ? `${day}T${clock}${seconds}${hours ? `${hours}:${minutes}` : 'Z'}` : value
}

/** The same moment with no offset, to the microsecond. */
export function inUtc(datetime: string): string {
  const fraction = /\.\d+/.exec(datetime)?.[0] ?? ''
  return `${new Date(datetime.replace(fraction, '')).toISOString().slice(0, 19)}${fraction}Z`
}
