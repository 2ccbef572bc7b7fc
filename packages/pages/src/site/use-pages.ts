import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { ScopeName } from 'fastify-scopes'
import { showError } from './error-pages.js'
import { mayDo, rootOf } from './navigation.js'
import { isBackgroundFetch, setReturnPath } from './page-cookies.js'
import { READS, takeForms } from './posted-forms.js'
import { settingsOf } from './settings.js'

/**
 * Makes the routes of this plugin pages: they take forms with a CSRF token and nothing else, and
 * their errors are HTML. A visitor who lacks `scope` is sent to its log-in page, if it has one.
 */
export function usePages(app: FastifyInstance, scope?: ScopeName): void {
  // Stops the boot, and not the first request, if the plugin is missing.
  app.addHook('onReady', async () => void settingsOf(app))

  takeForms(app)

  app.addHook('onRoute', (route) => {
    // Keeps it out of the OpenAPI document.
    route.schema = Object.assign({ hide: true }, route.schema)
  })

  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store')
    const name = request.routeOptions.config.scope || scope
    const can = (permission: string): boolean => mayDo(request, name, permission)
    // @fastify/view gives these to every view.
    Object.assign(reply, { locals: { can, ...Object(reply).locals } })
  })

  app.setErrorHandler<FastifyError | undefined>((error, request, reply) => {
    const required = request.routeOptions.config.scope || scope
    const canLogIn = required && app.navigation.logInPaths.has(rootOf(app, required))
    if (canLogIn && error?.statusCode === 401) return sendToLogIn(reply, required)
    if (canLogIn && error?.code === 'FST_SCOPES_AUTH_RECENT_LOG_IN_REQUIRED') {
      return sendToLogIn(reply, required, 'For your safety, log in again to continue.')
    }
    return showError(reply, error)
  })
}

/** Redirects to the scope's log-in page, from where the visitor comes back to this one. */
function sendToLogIn(
  reply: FastifyReply,
  scope: ScopeName,
  message = 'Log in to continue.',
): FastifyReply {
  const root = rootOf(reply.server, scope)
  if (!isBackgroundFetch(reply.request)) {
    setReturnPath(reply.flash(message), root, currentPage(reply.request))
  }
  return reply.redirect(reply.server.navigation.logInPaths.get(root) ?? '/', 303)
}

/** For a form, the page that held it. */
function currentPage({ method, url, headers, hostname, server }: FastifyRequest): string {
  if (READS.includes(method)) return url
  const { referer = '' } = headers
  const page = URL.canParse(referer) ? new URL(referer) : undefined
  // A form that was refused once stands at the address that it posts to, which may have no GET.
  const constraints = { scopeHost: hostname.toLowerCase() }
  const canOpen = page && server.findRoute({ method: 'GET', url: page.pathname, constraints })
  return canOpen ? page.pathname + page.search : '/'
}
