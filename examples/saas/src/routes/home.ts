import { usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync } from 'fastify'

const routes: FastifyPluginAsync = async (app) => {
  usePages(app)

  app.get('/', { config: { scope: false } }, async (_request, reply) => {
    return reply.page('home', { title: 'Home' })
  })
}

export default routes
