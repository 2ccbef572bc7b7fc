import pages from '@fastify-scopes/pages'
import fastifyPlugin from 'fastify-plugin'
import config from '../../scopes.config.js'
import { isOutage } from '../db/outage.js'

export default fastifyPlugin(async (app) => {
  await app.register(pages, {
    name: 'Saas',
    views: new URL('../views', import.meta.url),
    assets: new URL('../assets', import.meta.url),
    scopes: config.scopes,
    production: app.env.mode === 'production',
    isOutage,
    // The texts of error pages, by an error's code or status.
    wording: {
      404: {
        title: 'Page not found',
        message: 'There is nothing here, or nothing that you may see.',
      },
    },
  })
})
