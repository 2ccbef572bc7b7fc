import type { FastifyInstance } from 'fastify'
import { settingsOf } from './settings.js'

/** Sent with every page. */
export function pageHeaders(app: FastifyInstance): Record<string, string> {
  const hosts = Object.values(settingsOf(app).scopes).flatMap(({ routeHost }) => routeHost ?? [])
  // A browser holds the redirect that answers a form to `form-action` too.
  const targets = ["'self'", ...new Set(hosts.flatMap(sourcesOf))].join(' ')
  return {
    'cache-control': 'no-store',
    // No inline script or style, and nothing from another site.
    'content-security-policy': `default-src 'self'; script-src 'self'; object-src 'none'; base-uri 'none'; form-action ${targets}; frame-ancestors 'none'`,
    // With no-referrer, a browser hides even our own origin from us when it posts a form.
    'referrer-policy': 'same-origin',
  }
}

/** A scope's hosts and the domain above them, at any port. */
function sourcesOf(routeHost: string): string[] {
  const host = routeHost.replace(/\.$/, '')
  const domain = host.replace(/^.*:\w+\./, '')
  return domain === host ? [`${host}:*`] : [`${domain}:*`, `*.${domain}:*`]
}
