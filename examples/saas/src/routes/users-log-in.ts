import {
  type Form,
  fieldErrors,
  hasCode,
  refusalOf,
  takeReturnPath,
  usePages,
} from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyReply } from 'fastify'
import { userAuth } from '../accounts/user-auth.js'

type LinkRoute = { Params: { token: string }; Body: Form }

const config = { scope: false } as const
const { bodyLimit } = userAuth

const routes: FastifyPluginAsync = async (app) => {
  usePages(app)
  app.navigation.logInPaths.set('user', '/users/log-in')
  app.navigation.accounts.push({
    scope: 'user',
    path: '/users',
    registration: userAuth.registration,
    findEmail: async (request) => (await userAuth.authenticate(request))?.user.email,
  })

  app.get('/users/log-in', { config }, async (request, reply) => {
    const current = await userAuth.authenticate(request)
    return showForm(reply, { values: { email: current?.user.email } })
  })

  app.post<{ Body: Form }>('/users/log-in', { config, bodyLimit }, async (request, reply) => {
    const { email, password, remember_me, by } = request.body
    const values = { email, remember_me }
    try {
      if (password && by !== 'link') return await logIn(reply, { email, password, remember_me })
      await userAuth.sendLogInLink(request, { email })
    } catch (error) {
      if (hasCode(error, 'FST_SCOPES_AUTH_WRONG_PASSWORD')) {
        return showForm(reply.code(401), { values, refusal: error.message })
      }
      return showForm(reply.code(422), { values, errors: fieldErrors(error) })
    }
    reply.flash(`If ${email} has an account, a log-in link is on its way.`)
    return reply.redirect('/users/link-sent', 303)
  })

  app.get('/users/link-sent', { config }, async (_request, reply) => {
    const hasMailbox = app.hasRoute({ method: 'GET', url: '/dev/mailbox' })
    return reply.page('users/link-sent', { title: 'Check your email', hasMailbox })
  })

  // Mail scanners open links, so only the button on this page spends one.
  app.get('/users/log-in/:token', { config }, async (_request, reply) => {
    return reply.page('users/confirm-log-in', { title: 'Finish logging in' })
  })

  app.post<LinkRoute>('/users/log-in/:token', { config, bodyLimit }, async (request, reply) => {
    const { params, body } = request
    try {
      return await logIn(reply, { token: params.token, remember_me: body.remember_me })
    } catch (error) {
      reply.flash(refusalOf(error, 'FST_SCOPES_AUTH_INVALID_LINK'), 'error')
      return reply.redirect('/users/log-in', 303)
    }
  })

  app.post('/users/log-out', { config, bodyLimit }, async (request, reply) => {
    await userAuth.logOut(request)
    return reply.flash('You are logged out.').redirect('/', 303)
  })
}

async function logIn(reply: FastifyReply, { remember_me, ...proof }: Form) {
  const input = { ...proof, remember_me: remember_me === 'true' }
  const { email } = await userAuth.logIn(reply.request, input)
  return reply.flash(`You are logged in as ${email}.`).redirect(takeReturnPath(reply, 'user'), 303)
}

function showForm(reply: FastifyReply, form: object) {
  return reply.page('users/log-in', { title: 'Log in', ...form })
}

export default routes
