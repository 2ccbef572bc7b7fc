import type { FastifyPluginAsync } from 'fastify'
import * as tracker from '../tracker/index.js'

/** The stream that keeps the pages of issues current. */
const routes: FastifyPluginAsync = async (app) => {
  app.get(
    '/issues/events',
    { sse: 'only', schema: { hide: true }, config: { permission: 'issues:read' } },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      return tracker.issuesTopic(scope).stream(reply)
    },
  )
}

const scopedRoutes: FastifyPluginAsync = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
