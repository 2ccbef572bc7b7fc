import fastifyStatic from '@fastify/static'
import type { FastifyPluginAsync } from 'fastify'
import { OWN_FOLDER, SCRIPTS, sendScript } from './files.js'
import { shareStreams } from './shared-stream.js'

/**
 * Serves the scripts of pages, and the stream that live ones share, under `/_pages/`. The package's
 * main plugin registers it, so only an app that
 * has a pages plugin of its own needs to.
 */
const scripts: FastifyPluginAsync = async (app) => {
  if (app.hasRoute({ method: 'GET', url: '/_pages/live.js' })) return
  const decorateReply = !app.hasReplyDecorator('sendFile')
  await app.register(fastifyStatic, { root: OWN_FOLDER, serve: false, decorateReply })

  // `hide` keeps a route out of the OpenAPI document.
  const schema: object = { hide: true }
  const options = { config: { scope: false }, schema } as const
  for (const [name, file] of Object.entries(SCRIPTS)) {
    app.get(`/_pages/${name}`, options, (_request, reply) => sendScript(reply, file))
  }
  app.get('/_pages/events', { ...options, exposeHeadRoute: false }, shareStreams(app))
}

export default scripts
