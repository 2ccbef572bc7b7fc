import { Fault, formats, MAX_EMAIL, toAddress } from '@fastify-scopes/resources/internal'

export const MIN_PASSWORD = 12
export const MAX_PASSWORD = 128
export const MAX_TOKEN_NAME = 100
const MAX_TOKEN = 1024
/** In bytes: room for the longest password and deliverable address, with each character escaped. */
export const BODY_LIMIT = 4096

const TIME = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)$/i

export function email(value: unknown): string | Fault {
  const typed = text(trim(value), 1, MAX_EMAIL)
  if (typed instanceof Fault) return typed
  return toAddress(typed) ?? new Fault('must be an email address')
}

export function newPassword(value: unknown): string | Fault {
  return text(value, MIN_PASSWORD, MAX_PASSWORD)
}

/** At log-in a short password is merely wrong. */
export function password(value: unknown): string | Fault {
  return text(value, 1, MAX_PASSWORD)
}

export function token(value: unknown): string | Fault {
  return text(trim(value), 1, MAX_TOKEN)
}

export function tokenName(value: unknown): string | Fault {
  const name = text(trim(value), 1, MAX_TOKEN_NAME)
  if (name instanceof Fault) return name
  return /\p{Cc}/u.test(name) ? new Fault('must be one line of text') : name
}

export function flag(value: unknown): boolean | Fault {
  if (value === undefined) return false
  return typeof value === 'boolean' ? value : new Fault('must be true or false')
}

export function expiry(value: unknown): Date | null | Fault {
  if (value === undefined || value === null) return null
  const time = value instanceof Date ? value : parseTime(value)
  if (!time || !(time.getUTCFullYear() <= 9999)) {
    return new Fault('must be a time with its zone, such as 2030-01-31T12:00:00Z')
  }
  return time.getTime() > Date.now() ? time : new Fault('must be in the future')
}

function parseTime(value: unknown): Date | undefined {
  const [time, day] = (typeof value === 'string' && TIME.exec(value)) || []
  if (!time || !day) return undefined
  // `Date` would take 30 February for a day in March.
  return new Date(day).toJSON()?.startsWith(day) ? new Date(time) : undefined
}

function trim(value: unknown): unknown {
  return typeof value === 'string' ? value.trim() : value
}

/** Lengths count code points. */
function text(value: unknown, min: number, max: number): string | Fault {
  if (value === undefined || value === '') return new Fault('is required')
  if (typeof value !== 'string') return new Fault('must be a string')
  const length = value.length > 2 * max ? value.length : [...value].length
  if (length > max) return new Fault(`must have at most ${max} characters`)
  if (length < min) return new Fault(`must have at least ${min} characters`)
  return formats.isText(value) ? value : new Fault('must hold no NUL or lone surrogate')
}
