import type { FastifyPluginAsync } from 'fastify'
import * as tracker from '../tracker/index.js'

/** The stream that keeps the pages of comments current. */
const routes: FastifyPluginAsync = async (app) => {
  app.get(
    '/comments/events',
    { sse: 'only', schema: { hide: true }, config: { permission: 'comments:read' } },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      return tracker.commentsTopic(scope).stream(reply)
    },
  )
}

const scopedRoutes: FastifyPluginAsync = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
