import { randomBytes } from 'node:crypto'
import { promisify } from 'node:util'
import cookie, { sign } from '@fastify/cookie'
import session from '@fastify/session'
import { TOKEN_PREFIX } from '@fastify-scopes/resources/internal'
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type { QueryExecutorProvider } from 'kysely'
import type { Pool } from 'pg'
import { bearerToken } from '../bearer-token.js'
import { baseUrlRule, checkOptions, kyselyRule } from '../check-options.js'
import { CrossSiteWriteError } from '../errors.js'
import { fitCookies } from './cookie-attributes.js'
import { COOKIE } from './cookie-name.js'
import { isCrossSiteWrite } from './cross-site.js'
import { prepareSaving } from './saving.js'
import { createSessionStore, SESSION_SECONDS, type SessionsDb } from './session-store.js'
import { allowOrigins, trustedOriginsRule } from './trusted-origins.js'

// These put `request.session` and `request.cookies` into the app's types as well.
export type {} from '@fastify/cookie'
export type {} from '@fastify/session'

export interface SessionsOptions {
  /** Reaches the `sessions` table. Requests that arrive together share one read. */
  kysely?: QueryExecutorProvider & { transaction(): unknown }
  /** In place of `kysely`. */
  pool?: Pool
  /** Signs the cookie: 32 characters or more. */
  secret: string
  /** Marks every cookie `Secure`. Set it in production. */
  secure: boolean
  /** Pages of this origin may write even when a proxy changes the `Host` header. */
  baseUrl?: string
  /** Exact origins whose scripts may call with cookies. It registers @fastify/cors for them. */
  trustedOrigins?: readonly string[]
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Takes writes from other sites, as a webhook or an OAuth form post must. */
    crossSite?: boolean
  }

  interface FastifyInstance {
    /** Stores a session that holds `data`, and returns the cookie that opens it. For tests. */
    createSessionCookie(data: Record<string, unknown>): Promise<{ name: string; value: string }>
  }
}

async function plugin(app: FastifyInstance, options: SessionsOptions): Promise<void> {
  const { kysely, pool, secret, secure, baseUrl, trustedOrigins = [] } = options
  checkOptions('The sessions plugin', options, {
    kysely: kysely === undefined ? ['', true] : kyselyRule(kysely),
    pool: [
      "a pg.Pool, unless 'kysely' is given",
      kysely ? pool === undefined : typeof pool?.query === 'function',
    ],
    secret: ['32 or more random characters', typeof secret === 'string' && secret.length >= 32],
    secure: ['true in production, and false elsewhere', typeof secure === 'boolean'],
    baseUrl: baseUrlRule(baseUrl),
    trustedOrigins: trustedOriginsRule(app, trustedOrigins),
  })
  const trusted = trustedOrigins.map((url) => new URL(url).origin)
  const writers = baseUrl ? [new URL(baseUrl).origin, ...trusted] : trusted
  // A plugin might rename the keys inside a session.
  const store = createSessionStore(pool ?? (kysely as SessionsDb).withoutPlugins(), app.log)
  app.addHook('onClose', async () => store.close())

  // First, so that a preflight reads no session, and a script can read why it is refused.
  if (trusted.length > 0) await allowOrigins(app, trusted)
  if (!app.hasPlugin('@fastify/cookie')) await app.register(cookie)
  app.addHook('onRequest', (request, _reply, done) => {
    // An API token alone decides who calls, so the session is neither read nor renewed.
    if (bearerToken(request)?.startsWith(TOKEN_PREFIX)) delete request.cookies[COOKIE]
    const hasCookie = request.cookies[COOKIE] !== undefined
    done(isCrossSiteWrite(request, hasCookie, writers) ? new CrossSiteWriteError() : undefined)
  })
  prepareSaving(app)
  await app.register(session, {
    secret,
    store,
    cookieName: COOKIE,
    cookie: { httpOnly: true, sameSite: 'lax', secure: false, maxAge: SESSION_SECONDS * 1000 },
    // A session is written only when it has changed.
    saveUninitialized: false,
    rolling: false,
  })
  app.addHook('onRequest', ignoreStaleCookie)
  fitCookies(app, secure, trusted)

  app.decorate('createSessionCookie', async (data: Record<string, unknown>) => {
    const id = randomBytes(24).toString('base64url')
    await promisify(store.set)(id, data as never)
    return { name: COOKIE, value: sign(id, secret) }
  })
}

/**
 * @fastify/session clears a cookie that opens no session. A request that left the browser just
 * before a log-in or a password change would then wipe out the new cookie.
 */
function ignoreStaleCookie(
  { cookies, session }: FastifyRequest,
  _reply: unknown,
  done: () => void,
): void {
  if (cookies[COOKIE] !== session.encryptedSessionId) delete cookies[COOKIE]
  done()
}

/**
 * Cookie sessions in Postgres, which refuse writes from other sites than the trusted ones.
 *
 * @example
 * await app.register(sessions, { kysely, secret, secure: true })
 */
export const sessions: FastifyPluginAsync<SessionsOptions> = fastifyPlugin(plugin, {
  name: '@fastify-scopes/auth/sessions',
  fastify: '5.x',
})
