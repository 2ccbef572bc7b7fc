// These three are imported bare as well, so that an app's types have what they add to Fastify.
import '@fastify/cookie'
import '@fastify/csrf-protection'
import '@fastify/view'
import cookie from '@fastify/cookie'
import csrfProtection from '@fastify/csrf-protection'
import view from '@fastify/view'
import { Eta } from 'eta'
import type { FastifyPluginAsync } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { serveAssets } from './scripts/assets.js'
import scripts from './scripts/index.js'
import { answerNotFound } from './site/error-pages.js'
import { buildMenu, homePathOf, type Navigation } from './site/navigation.js'
import { isBackgroundFetch, pageCookie, setFlash, takeFlash } from './site/page-cookies.js'
import { pageHeaders } from './site/page-headers.js'
import { kSettings, type PagesOptions, readOptions } from './site/settings.js'

declare module 'fastify' {
  interface FastifyInstance {
    /** What the header shows. Route files add to it. */
    navigation: Navigation
  }

  interface FastifyContextConfig {
    /** Leaves a page's multipart body to @fastify/multipart. The CSRF token is then `?_csrf=`. */
    upload?: boolean
    /** Takes writes from other sites, as a webhook or an OAuth form post must. */
    crossSite?: boolean
  }

  interface FastifyReply {
    /** Sends a view inside the layout. */
    page(view: string, data: { title: string; [name: string]: unknown }): Promise<FastifyReply>
    /** Leaves a message for the next page that this browser opens. */
    flash(text: string, kind?: 'info' | 'error'): FastifyReply
  }
}

const plugin: FastifyPluginAsync<PagesOptions> = async (app, options) => {
  const settings = readOptions(options)
  app.decorate(kSettings, settings)

  const csrfCookie = pageCookie(app, 'csrf')
  if (!app.hasPlugin('@fastify/cookie')) await app.register(cookie)
  await app.register(csrfProtection, { cookieKey: csrfCookie.name, cookieOpts: csrfCookie.options })
  await app.register(view, {
    engine: { eta: new Eta({ autoEscape: true }) },
    root: settings.views,
    production: settings.production,
    defaultContext: { appName: settings.name, values: {}, errors: {} },
  })
  await app.register(serveAssets, { root: settings.assets })
  await app.register(scripts)

  app.decorate('navigation', { links: [], accounts: [], logInPaths: new Map() })

  app.decorateReply('page', async function (view, data) {
    const menu = await buildMenu(this.request)
    const flash = isBackgroundFetch(this.request) ? undefined : takeFlash(this)
    const homePath = homePathOf(this.request)
    const locals = { menu, flash, homePath, csrfToken: this.generateCsrf(), ...data }
    return this.headers(pageHeaders(app)).view(view, locals, { layout: 'layout' })
  })

  app.decorateReply('flash', function (text, kind = 'info') {
    return setFlash(this, { text, kind })
  })

  if (settings.notFound) app.setNotFoundHandler(answerNotFound)
}

/** Gives an app `reply.page`, `reply.flash`, `app.navigation`, its assets and its error pages. */
const pages: FastifyPluginAsync<PagesOptions> = fastifyPlugin(plugin, {
  name: '@fastify-scopes/pages',
  fastify: '5.x',
})

export default pages
