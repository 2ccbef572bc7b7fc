import { existsSync } from 'node:fs'
import { join } from 'node:path'
import fastifyStatic from '@fastify/static'
import type { FastifyPluginAsync } from 'fastify'
import { SCRIPTS, sendScript } from './files.js'

/** Serves the app's own folder. */
export const serveAssets: FastifyPluginAsync<{ root: string }> = async (app, { root }) => {
  app.addHook('onRoute', (route) => {
    route.config = { ...route.config, scope: false }
  })

  // An app's views may ask for these two here. They are no routes, since it may have its own.
  app.addHook<{ Params: { '*'?: string } }>('preHandler', (request, reply, done) => {
    const name = request.params['*']
    const isOurs = (name === 'live.js' || name === 'htmx.js') && !existsSync(join(root, name))
    if (isOurs) sendScript(reply, SCRIPTS[name])
    else done()
  })

  await app.register(fastifyStatic, { root, prefix: '/assets/' })
}
