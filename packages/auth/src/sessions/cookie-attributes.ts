import type { FastifyInstance, FastifyRequest } from 'fastify'
import { COOKIE } from './cookie-name.js'

/**
 * Adds to a reply's cookies what depends on its request. @fastify/session's options cannot: with
 * `secure: true`, it silently sets no cookie behind an untrusted proxy that ends TLS.
 */
export function fitCookies(app: FastifyInstance, secure: boolean, origins: string[]): void {
  app.addHook('onSend', (request, reply, _payload, done) => {
    const header = reply.getHeader('set-cookie')
    if (header === undefined) return done()
    const cookies = [header].flat().flatMap((cookie) => {
      const text = secure ? markSecure(String(cookie)) : String(cookie)
      if (!text.startsWith(`${COOKIE}=`)) return text
      return share(isCrossSiteScript(request, origins) ? partition(text) : text, request)
    })
    reply
      .removeHeader('set-cookie')
      .header('set-cookie', cookies.length === 1 ? cookies[0] : cookies)
    done()
  })
}

function markSecure(text: string): string {
  return /;\s*secure\s*(;|$)/i.test(text) ? text : `${text}; Secure`
}

function isCrossSiteScript({ headers }: FastifyRequest, origins: string[]): boolean {
  const { origin = '', 'sec-fetch-site': site, 'sec-fetch-mode': mode } = headers
  return site === 'cross-site' && mode === 'cors' && origins.includes(origin)
}

/**
 * A browser neither keeps nor sends a Lax cookie for a script of another site. It sends a
 * partitioned one only from beneath the site that got it, so no third site gains by it.
 */
function partition(text: string): string {
  return `${markSecure(text.replace(/;\s*samesite=\w+/i, ''))}; SameSite=None; Partitioned`
}

/** One log-in serves every host of a `routeHost`. Browsers share none under a bare `localhost`. */
function share(text: string, { scopeDomain, headers }: FastifyRequest): string[] {
  if (!scopeDomain?.includes('.')) return [text]
  const shared = `${text}; Domain=${scopeDomain}`
  if (!headers.cookie?.includes(`${COOKIE}=`)) return [shared]
  // One that the host alone set, before it had tenants beneath it, would hide the new one.
  const attributes = text
    .split(/;\s*/)
    .slice(1)
    .filter((it) => !/^(expires|max-age)=/i.test(it))
  return [[`${COOKIE}=`, `Expires=${new Date(0).toUTCString()}`, ...attributes].join('; '), shared]
}
