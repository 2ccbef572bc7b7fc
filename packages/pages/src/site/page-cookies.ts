import type { CookieSerializeOptions } from '@fastify/cookie'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { settingsOf } from './settings.js'

// These are cookies and not part of the session, so that a visit writes nothing to the database,
// and a path that holds a mailed token is never stored there.

export interface Flash {
  text: string
  kind: 'info' | 'error'
}

interface Cookie {
  name: string
  options: CookieSerializeOptions
}

// A default nginx answers 502 once a reply's headers pass 4 KB. One reply may carry a flash and a
// return path, each of this many bytes when encoded, beside the session and the security headers.
const MAX_VALUE_BYTES = 1000
const MAX_FLASH_CHARACTERS = 300
const RETURN_SECONDS = 60 * 60

export function pageCookie(app: FastifyInstance, name: string, domain?: string): Cookie {
  const secure = settingsOf(app).production
  // No other host, not even a subdomain, can set a cookie with the prefix __Host-.
  const prefix = domain ? '__Secure-' : '__Host-'
  return {
    name: secure ? prefix + name : name,
    options: { path: '/', httpOnly: true, sameSite: 'lax', secure, ...(domain && { domain }) },
  }
}

/** A script's request shows no flash, and is no place to come back to. */
export function isBackgroundFetch({ headers }: FastifyRequest): boolean {
  return 'hx-request' in headers || (headers['sec-fetch-dest'] ?? 'document') !== 'document'
}

export function setFlash(reply: FastifyReply, { text, kind }: Flash): FastifyReply {
  const { name, options } = sharedCookie(reply, 'flash')
  let value = `${kind}:`
  // The way through UTF-8 replaces half of a surrogate pair, which cannot be encoded.
  const start = Buffer.from(text.slice(0, 2 * MAX_FLASH_CHARACTERS)).toString()
  for (const character of [...start].slice(0, MAX_FLASH_CHARACTERS)) {
    if (!fits(value + character)) break
    value += character
  }
  return reply.setCookie(name, value, options)
}

export function takeFlash(reply: FastifyReply): Flash | undefined {
  const [, kind, text] = /^(info|error):(.+)$/s.exec(take(reply, 'flash') ?? '') ?? []
  return text ? { text, kind: kind === 'error' ? 'error' : 'info' } : undefined
}

/** Notes where to go after the next log-in to `scope`. A path that is too long loses its query. */
export function setReturnPath(reply: FastifyReply, scope: string, path: string): void {
  const { name, options } = sharedCookie(reply, `return-${scope}`)
  // A mailed link finishes the log-in on the main host.
  const host = options.domain && isPath(path) ? `//${reply.request.host}` : ''
  const places = [path, path.replace(/\?.*/s, '')].map((it) => host + it)
  const value = places.find((it) => isReturnPlace(it, options.domain)) ?? '/'
  reply.setCookie(name, value, { ...options, maxAge: RETURN_SECONDS })
}

/** The noted path if it is one of this site, and otherwise the home page. */
export function takeReturnPath(reply: FastifyReply, scope: string): string {
  const place = take(reply, `return-${scope}`) ?? ''
  return isReturnPlace(place, reply.request.scopeDomain) ? place : '/'
}

/** A path, which may follow a host at or beneath the domain. */
function isReturnPlace(place: string, domain: string | undefined): boolean {
  const [authority = '', host] = /^\/\/([\w.-]*[\w-])\.?(?::\d{1,5})?(?=\/)/.exec(place) ?? []
  if (host && !(domain && `.${host.toLowerCase()}`.endsWith(`.${domain}`))) return false
  return isPath(place.slice(authority.length)) && fits(place)
}

/** Browsers read `//host` and `/\host` as another site, and skip tabs and line breaks. */
function isPath(text: string): boolean {
  return /^\/(?![/\\])[!-~]*$/.test(text)
}

function fits(value: string): boolean {
  return encodeURIComponent(value).length <= MAX_VALUE_BYTES
}

/** One that follows a redirect from host to host. Browsers share none under a bare `localhost`. */
function sharedCookie({ server, request: { scopeDomain } }: FastifyReply, name: string): Cookie {
  return pageCookie(server, name, scopeDomain?.includes('.') ? scopeDomain : undefined)
}

function take(reply: FastifyReply, cookie: string): string | undefined {
  const { name, options } = sharedCookie(reply, cookie)
  const value = reply.request.cookies[name]
  if (value !== undefined) reply.clearCookie(name, options)
  return value
}
