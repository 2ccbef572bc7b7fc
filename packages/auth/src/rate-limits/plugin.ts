import rateLimit from '@fastify/rate-limit'
import Fastify, {
  type FastifyInstance,
  type FastifyPluginAsync,
  type FastifyRequest,
} from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type { QueryExecutorProvider } from 'kysely'
import { checkOptions, kyselyRule } from '../check-options.js'
import { cleanUpRegularly } from '../clean-up.js'
import { InvalidOptionError, RateLimitedError } from '../errors.js'
import { callerAddress } from './caller-address.js'
import { isLimit, LIMIT_EXPECTED, type Limit } from './limit.js'
import { deleteExpiredCounts, postgresStore } from './postgres-store.js'

export interface RateLimitsOptions {
  /** The plain Kysely instance, which reaches the table `rate_limits`. */
  kysely: QueryExecutorProvider & { transaction(): unknown }
}

declare module 'fastify' {
  interface FastifyInstance {
    /**
     * Counts an attempt, and throws a 429 past the limit. Each `name` counts apart, per `key` or,
     * without one, per IP address.
     *
     * @example
     * await app.enforceLimit(request, { name: 'exports', max: 5, timeWindow: 60_000 }, user.id)
     */
    enforceLimit(
      request: FastifyRequest,
      limit: Limit & { name: string },
      key?: string,
    ): Promise<void>
  }
}

async function plugin(app: FastifyInstance, options: RateLimitsOptions): Promise<void> {
  const { kysely } = options
  checkOptions('The rate-limits plugin', options, { kysely: kyselyRule(kysely) })

  // Registered beside an app's own @fastify/rate-limit, it would silently use that one's store
  // and allow list. On an instance of its own, which never listens, neither affects the other.
  const limiter = Fastify()
  await limiter.register(rateLimit, { global: false, store: postgresStore(kysely) })
  app.addHook('onClose', () => limiter.close())
  cleanUpRegularly(app, 'rate limits', () => deleteExpiredCounts(kysely))

  const enforceLimit: FastifyInstance['enforceLimit'] = async (request, limit, key) => {
    if (!isLimit(limit)) throw new InvalidOptionError('enforceLimit()', 'limit', LIMIT_EXPECTED)
    const { name, max, timeWindow } = limit
    const keyGenerator = (): string => JSON.stringify([name, key ?? callerAddress(request.ip)])
    const result = await limiter.createRateLimit({ max, timeWindow, keyGenerator })(request)
    if (!result.isAllowed && result.isExceeded) throw new RateLimitedError(result.ttlInSeconds)
  }
  app.decorate('enforceLimit', enforceLimit)
}

/**
 * @fastify/rate-limit with its counts in Postgres, so that limits hold across instances.
 *
 * @example
 * await app.register(rateLimits, { kysely })
 */
export const rateLimits: FastifyPluginAsync<RateLimitsOptions> = fastifyPlugin(plugin, {
  name: '@fastify-scopes/auth/rate-limits',
  fastify: '5.x',
})
