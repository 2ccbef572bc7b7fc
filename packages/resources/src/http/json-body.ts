import { isUtf8 } from 'node:buffer'
import type { FastifyInstance } from 'fastify'
import { ClientError } from '../errors.js'

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi
const FLOAT_DIGITS = 17

export interface BodyOptions {
  bodyLimit?: number
  notUtf8?(): Error
}

const NOT_UTF8 = (): Error =>
  new ClientError(400, 'NOT_UTF8', 'Send the body as UTF-8, with no NUL byte')

/** Takes JSON in UTF-8 and nothing else, and lets no text or number change on the way in. */
export function parseJsonBodies(app: FastifyInstance, options: BodyOptions = {}): void {
  const { notUtf8 = NOT_UTF8, ...limit } = options
  const parse = app.getDefaultJsonParser('error', 'error')
  app.removeAllContentTypeParsers()
  app.addContentTypeParser<Buffer>(
    'application/json',
    { parseAs: 'buffer', ...limit },
    (request, bytes, done) => {
      // Some clients name a content type on a DELETE too.
      if (bytes.length === 0 && request.method === 'DELETE') return done(null)
      // JSON has no bare NUL, and UTF-16 that passes for UTF-8 is full of them.
      if (!isUtf8(bytes) || bytes.includes(0)) return done(notUtf8())
      const text = bytes.toString()
      parse(request, text, (error, body) => {
        if (error) return done(error)
        const marked = markRounded(text)
        return marked === text ? done(null, body) : parse(request, marked, done)
      })
    },
  )
}

/** In valid JSON, a number that parsing would round becomes Infinity, which every field refuses. */
export function markRounded(json: string): string {
  return json.replace(STRING_OR_NUMBER, (token) => (isExact(token) ? token : '1e999'))
}

function isExact(token: string): boolean {
  if (token.startsWith('"')) return true
  const number = Number(token)
  if (!Number.isFinite(number)) return false
  const digits = significantDigits(token)
  if (digits === significantDigits(String(number))) return true
  // Some languages print every float in full, so that 0.1 arrives as 0.10000000000000001.
  if (!token.includes('.') || digits.length > FLOAT_DIGITS) return false
  return digits === significantDigits(number.toPrecision(digits.length))
}

function significantDigits(number: string): string {
  const digits = number.replace(/e.*|\D/gi, '')
  return /[1-9](\d*[1-9])?/.exec(digits)?.[0] ?? ''
}
