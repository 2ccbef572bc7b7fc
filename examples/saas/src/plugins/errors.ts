import type { FastifyError } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { isOutage } from '../db/outage.js'

const UNAVAILABLE = {
  statusCode: 503,
  code: 'SERVICE_UNAVAILABLE',
  error: 'Service Unavailable',
  message: 'The service is unavailable. Try again shortly.',
}

const INTERNAL = {
  statusCode: 500,
  code: 'INTERNAL_SERVER_ERROR',
  error: 'Internal Server Error',
  message: 'Something went wrong.',
}

/** A default nginx answers 502, and shuns the app for a while, once headers pass 4 KB. */
const MAX_LOCATION = 2000

/** The cause of a server's failure goes to the log, and never to the caller. */
export default fastifyPlugin(async (app) => {
  app.setErrorHandler<FastifyError | undefined>((error, request, reply) => {
    const statusCode = error?.statusCode ?? 500
    // Fastify's own handler answers a caller's mistake.
    if (statusCode >= 400 && statusCode < 500) throw error

    request.log.error({ err: error }, 'request failed')
    if (statusCode !== 503 && !isOutage(error)) return reply.code(500).send(INTERNAL)
    // Such as the one for mail that is not set up. Its message is meant for the caller.
    if (statusCode === 503 && String(error?.code).startsWith('FST_SCOPES_')) throw error
    return reply.code(503).header('retry-after', '1').send(UNAVAILABLE)
  })

  // Some redirects, such as one of the API documentation, repeat the request's address.
  app.addHook('onSend', (_request, reply, payload, done) => {
    if (String(reply.getHeader('location')).length <= MAX_LOCATION) return done(null, payload)
    reply.removeHeader('location').code(414).type('text/plain')
    done(null, 'The address is too long.')
  })
})
