import cors, { type FastifyCorsOptions } from '@fastify/cors'
import type { OptionRule } from '@fastify-scopes/resources/internal'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

/** A preflight's list of headers is sent back, and a proxy takes only 4 KB of a reply's headers. */
const MAX_REQUESTED_HEADERS = 1000

const ALLOWED: FastifyCorsOptions = {
  origin: true,
  credentials: true,
  methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
  exposedHeaders: ['location', 'retry-after', 'etag', 'content-disposition'],
  maxAge: 600,
}

export function trustedOriginsRule(app: FastifyInstance, origins: unknown): OptionRule {
  if (!Array.isArray(origins) || !origins.every(isOrigin)) {
    return ["an array of exact origins, such as ['https://app.example.com']", false]
  }
  return [
    'nothing, or leave @fastify/cors for this plugin to register',
    origins.length === 0 || !app.hasPlugin('@fastify/cors'),
  ]
}

function isOrigin(text: unknown): boolean {
  if (typeof text !== 'string' || !/^https?:\/\/[^*]+$/i.test(text) || !URL.canParse(text)) {
    return false
  }
  const { href, origin } = new URL(text)
  return href === `${origin}/`
}

/** Lets the scripts of these origins call with cookies, and read any reply but a page. */
export async function allowOrigins(app: FastifyInstance, origins: string[]): Promise<void> {
  await app.register(cors, {
    async delegator({ headers }: FastifyRequest): Promise<FastifyCorsOptions> {
      if (!origins.includes(headers.origin ?? '')) return { origin: false }
      const requested = headers['access-control-request-headers'] ?? ''
      return {
        ...ALLOWED,
        // Any other OPTIONS request is for the app's own routes.
        preflight: 'access-control-request-method' in headers,
        ...(requested.length > MAX_REQUESTED_HEADERS && { allowedHeaders: [] }),
      }
    },
  })
  app.addHook('onSend', keepPagesUnread)
}

/** A page holds a CSRF token, with which a script could send every form. */
async function keepPagesUnread(request: FastifyRequest, reply: FastifyReply): Promise<void> {
  const isPage = /^text\/html\b/i.test(String(reply.getHeader('content-type')))
  if (!isPage || 'cors' in request.routeOptions.config) return
  reply.removeHeader('access-control-allow-origin').removeHeader('access-control-allow-credentials')
}
