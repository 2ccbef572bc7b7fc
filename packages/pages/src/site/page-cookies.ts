import type { CookieSerializeOptions } from '@fastify/cookie'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { settingsOf } from './settings.js'

// These are cookies and not part of the session, so that a visit writes nothing to the database,
// and a path that holds a mailed token is never stored there.

export interface Flash {
  text: string
  kind: 'info' | 'error'
}

/** Fits into a cookie in any script. */
const MAX_FLASH_CHARACTERS = 300
const RETURN_SECONDS = 60 * 60

export function pageCookie(
  app: FastifyInstance,
  name: string,
): { name: string; options: CookieSerializeOptions } {
  const secure = settingsOf(app).production
  return {
    // No other host, not even a subdomain, can set a cookie with this prefix.
    name: secure ? `__Host-${name}` : name,
    options: { path: '/', httpOnly: true, sameSite: 'lax', secure },
  }
}

/** A script's request shows no flash, and is no place to come back to. */
export function isBackgroundFetch({ headers }: FastifyRequest): boolean {
  return 'hx-request' in headers || (headers['sec-fetch-dest'] ?? 'document') !== 'document'
}

export function setFlash(reply: FastifyReply, { text, kind }: Flash): FastifyReply {
  const { name, options } = pageCookie(reply.server, 'flash')
  const shortened = [...text].slice(0, MAX_FLASH_CHARACTERS).join('')
  return reply.setCookie(name, `${kind}:${shortened}`, options)
}

export function takeFlash(reply: FastifyReply): Flash | undefined {
  const [, kind, text] = /^(info|error):(.+)$/s.exec(take(reply, 'flash') ?? '') ?? []
  return text ? { text, kind: kind === 'error' ? 'error' : 'info' } : undefined
}

/** Notes where to go after the next log-in to `scope`. */
export function setReturnPath(reply: FastifyReply, scope: string, path: string): void {
  const { name, options } = pageCookie(reply.server, `return-${scope}`)
  reply.setCookie(name, path, { ...options, maxAge: RETURN_SECONDS })
}

/** The noted path if it is one of this site, and otherwise the home page. */
export function takeReturnPath(reply: FastifyReply, scope: string): string {
  const path = take(reply, `return-${scope}`) ?? ''
  // Browsers read `//host` and `/\host` as another site, and skip tabs and line breaks.
  return /^\/(?![/\\])[!-~]*$/.test(path) ? path : '/'
}

function take(reply: FastifyReply, cookie: string): string | undefined {
  const { name, options } = pageCookie(reply.server, cookie)
  const value = reply.request.cookies[name]
  if (value !== undefined) reply.clearCookie(name, options)
  return value
}
