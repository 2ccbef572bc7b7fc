import type { FastifyRequest } from 'fastify'

const READS = ['GET', 'HEAD', 'OPTIONS']

/** A browser repeats these by itself, whichever page makes the request. */
const AMBIENT_AUTHORIZATION = /^(basic|digest|negotiate|ntlm)\b/i

/**
 * A write without the cookie counts too, since it could log the browser in to a stranger's
 * account. One that has only a token of its own does not: no page can borrow that.
 */
export function isCrossSiteWrite(
  request: FastifyRequest,
  hasCookie: boolean,
  origins: readonly string[],
): boolean {
  if (READS.includes(request.method) || request.routeOptions.config.crossSite === true) return false
  const { authorization } = request.headers
  if (authorization && !AMBIENT_AUTHORIZATION.test(authorization) && !hasCookie) return false
  return isCrossSite(request, origins)
}

/** Browsers send one of these headers with every write. Other clients send none. */
function isCrossSite({ headers, host }: FastifyRequest, origins: readonly string[]): boolean {
  const { 'sec-fetch-site': site, origin = headers.referer } = headers
  const page = origin !== undefined && URL.canParse(origin) ? new URL(origin) : undefined
  if (page && origins.includes(page.origin)) return false
  // Another tenant's host is 'same-site'.
  if (site) return site !== 'same-origin' && site !== 'none'
  return origin !== undefined && !(page && isOnHost(page, host))
}

/** Case and a default port do not count. Another port is another origin. */
function isOnHost(page: URL, host: string): boolean {
  const own = `${page.protocol}//${host}`
  return URL.canParse(own) && new URL(own).host === page.host
}
