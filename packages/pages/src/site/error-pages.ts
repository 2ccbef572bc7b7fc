import { STATUS_CODES } from 'node:http'
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import { buildMenu, homePathOf } from './navigation.js'
import { pageHeaders } from './page-headers.js'
import { type Settings, settingsOf, type Wording } from './settings.js'

type Failure = Partial<FastifyError> & { headers?: Record<string, string> }

/** By an error's code, or else by its status. Without a `message`, the error's own is shown. */
const WORDINGS: Record<string, Wording> = {
  401: { title: 'Log in first', message: 'This page is only for those who are logged in.' },
  403: { title: 'Not allowed' },
  404: { title: 'Page not found', message: 'There is nothing here, or nothing that you may see.' },
  409: { title: 'That cannot be done' },
  413: { title: 'Too much to send', message: 'Go back, and shorten what you entered.' },
  422: { title: 'Invalid request', message: 'A part of the address or of the form is invalid.' },
  429: { title: 'Too many attempts', message: 'Wait a few minutes, and then try again.' },
  500: { title: 'Something went wrong', message: 'The fault is ours. Try again in a moment.' },
  503: { title: 'Back shortly', message: 'The service is unavailable. Try again in a moment.' },
  FST_CSRF: {
    title: 'This form has expired',
    message: 'Go back, reload the page, and send it again. Forms need cookies.',
  },
  FST_SCOPES_ORGS_INVALID_INVITATION: { title: 'This invitation has ended' },
  FST_SCOPES_AUTH_MAIL_UNAVAILABLE: {
    title: 'No mail can be sent',
    message: 'This site cannot send mail at present. Tell whoever runs it.',
  },
}

/** The cause of a server's failure goes to the log, and never to the visitor. */
export async function showError(
  reply: FastifyReply,
  error: Failure | undefined,
): Promise<FastifyReply> {
  const { request } = reply
  const settings = settingsOf(request.server)
  const status = statusOf(error, settings)
  if (status >= 500) request.log.error({ err: error }, 'request failed')
  if (status === 503) reply.header('retry-after', '1')
  if (status === 429) reply.headers(error?.headers ?? {})

  const code = String(error?.code).replace(/^FST_CSRF.*/, 'FST_CSRF')
  const wordings = new Map(Object.entries({ ...WORDINGS, ...settings.wording }))
  const wording = wordings.get(code) ?? wordings.get(String(status))
  const title = wording?.title ?? STATUS_CODES[status]
  const message = wording?.message ?? (status < 500 ? error?.message : WORDINGS[status]?.message)
  // The menu needs the session and the database, which may be what failed.
  const menu = status < 500 ? await buildMenu(request).catch(() => undefined) : undefined
  const csrfToken = menu && request.cookies && reply.generateCsrf()
  reply.code(status).headers(pageHeaders(request.server)).type('text/html; charset=utf-8')
  const locals = { status, title, message, menu, csrfToken, homePath: homePathOf(request) }
  return reply.view('error', locals, { layout: 'layout' })
}

/** A page for browsers. Other clients, and everything under /api, get Fastify's usual JSON. */
export async function answerNotFound(
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const { method, url, headers } = request
  const wantsPage = headers.accept?.includes('text/html') && !/^\/api($|[/?])/.test(url)
  if (wantsPage) return showError(reply, { statusCode: 404 })
  const message = `Route ${method}:${url} not found`
  return reply.code(404).send({ message, error: 'Not Found', statusCode: 404 })
}

function statusOf(error: Failure | undefined, { isOutage }: Settings): number {
  const status = error?.statusCode ?? 500
  if (status >= 400 && status < 500) return status
  return status === 503 || isOutage(error) ? 503 : 500
}
