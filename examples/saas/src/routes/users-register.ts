import { type Form, fieldErrors, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyReply } from 'fastify'
import { userAuth } from '../accounts/user-auth.js'

const config = { scope: false } as const
const { bodyLimit } = userAuth

const routes: FastifyPluginAsync = async (app) => {
  if (!userAuth.registration) return
  usePages(app)

  app.get('/users/register', { config }, async (request, reply) => {
    if (await userAuth.authenticate(request)) return reply.redirect('/', 303)
    return showForm(reply)
  })

  app.post<{ Body: Form }>('/users/register', { config, bodyLimit }, async (request, reply) => {
    const { email } = request.body
    try {
      await userAuth.register(request, { email })
    } catch (error) {
      return showForm(reply.code(422), { values: { email }, errors: fieldErrors(error) })
    }
    reply.flash(`A log-in link is on its way to ${email}.`)
    return reply.redirect('/users/link-sent', 303)
  })
}

function showForm(reply: FastifyReply, form = {}) {
  return reply.page('users/register', { title: 'Create your account', ...form })
}

export default routes
