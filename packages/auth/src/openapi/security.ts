import type { FastifyInstance, FastifySchema, RouteOptions } from 'fastify'
import { CREDENTIALS, type Credentials } from '../credentials-config.js'
import { COOKIE } from '../sessions/cookie-name.js'

/** For `components.securitySchemes` of an OpenAPI document. */
export const securitySchemes = {
  bearerToken: { type: 'http', scheme: 'bearer', description: 'An API token' },
  sessionCookie: { type: 'apiKey', in: 'cookie', name: COOKIE, description: 'Set by a log-in' },
} as const

const SECURITY = {
  any: [{ bearerToken: [] }, { sessionCookie: [] }],
  cookie: [{ sessionCookie: [] }],
  optional: [{ bearerToken: [] }, { sessionCookie: [] }, {}],
  none: undefined,
} satisfies Record<Credentials, unknown>

interface Operation {
  schema: FastifySchema
  url: string
}

/** A route as fastify-scopes describes it, with the scopes that it resolves. */
interface Described {
  options: RouteOptions
  scopes: string[]
  required: boolean
}

/**
 * A `transform` for @fastify/swagger. It names the `securitySchemes` on each route that requires the
 * scope of an account, or a scope below it. A route's own `security` stays.
 *
 * @example
 * await app.register(swagger, { openapi: { components: { securitySchemes } }, transform: withSecurity(app) })
 */
export function withSecurity(
  app: FastifyInstance,
): (operation: Operation & { route: RouteOptions }) => Operation {
  let credentials: Map<RouteOptions, Credentials> | undefined
  return ({ schema, url, route }) => {
    // A document is made once the app is ready, when it has all its routes.
    credentials ??= credentialsByRoute(app)
    const security = SECURITY[credentials.get(route) ?? 'none']
    return { url, schema: security ? ({ security, ...schema } as FastifySchema) : schema }
  }
}

function credentialsByRoute(app: FastifyInstance): Map<RouteOptions, Credentials> {
  const registrations: (() => { declared: Described[] })[] =
    Reflect.get(app, Symbol.for('fastify-scopes.describe')) ?? []
  const routes = registrations.flatMap((describe) => describe().declared)
  const ownOf = ({ options }: Described): Credentials | undefined =>
    Object(options.config)[CREDENTIALS]
  const accountScopes = new Set<unknown>(routes.filter(ownOf).map(({ scopes }) => scopes.at(-1)))
  const needsAccount = ({ required, scopes }: Described): boolean =>
    required && scopes.some((name) => accountScopes.has(name))
  return new Map(
    routes.map((route) => [route.options, ownOf(route) ?? (needsAccount(route) ? 'any' : 'none')]),
  )
}
