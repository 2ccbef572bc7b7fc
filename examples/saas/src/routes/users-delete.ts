import { type Form, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyReply } from 'fastify'
import { userAuth } from '../accounts/user-auth.js'
import { deleteUser } from '../accounts/user-deletion.js'

const config = { scope: 'user' } as const
const { bodyLimit } = userAuth

const routes: FastifyPluginAsync = async (app) => {
  usePages(app)

  app.get('/users/settings/delete', { config }, async (request, reply) => {
    await userAuth.requireRecentLogIn(request)
    return showForm(reply)
  })

  app.post<{ Body: Form }>(
    '/users/settings/delete',
    { config, bodyLimit },
    async (request, reply) => {
      const scope = request.requireScope('user')
      const { email } = request.body
      if (String(email).trim().toLowerCase().normalize() !== scope.user.email) {
        return showForm(reply.code(422), {
          values: { email },
          errors: { email: ['is not that of this account'] },
        })
      }
      try {
        await userAuth.deleteAccount(request, () => deleteUser(scope))
      } catch (error) {
        const { statusCode, message } = Object(error)
        if (statusCode !== 409) throw error
        return showForm(reply.code(409), { refusal: message })
      }
      return reply.flash('Your account is deleted.').redirect('/', 303)
    },
  )
}

function showForm(reply: FastifyReply, form = {}) {
  const { email } = reply.request.requireScope('user').user
  return reply.page('users/delete', { title: 'Delete your account', email, ...form })
}

export default routes
