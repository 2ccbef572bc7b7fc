import { type Form, fieldErrors, hasCode, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyReply } from 'fastify'
import { userAuth } from '../accounts/user-auth.js'
import { users } from '../accounts/users.js'

type FormRoute = { Body: Form }
type LinkRoute = { Params: { token: string } }
type TokenRoute = { Params: { id: string } }

const SETTINGS = '/users/settings'
const DAY = 24 * 60 * 60 * 1000

const config = { scope: 'user' } as const
const { bodyLimit } = userAuth

const routes: FastifyPluginAsync = async (app) => {
  usePages(app)

  app.get(SETTINGS, { config }, async (request, reply) => {
    // Every form needs it, so ask before anything has been typed.
    await userAuth.requireRecentLogIn(request)
    return showSettings(reply)
  })

  app.post<FormRoute>(`${SETTINGS}/email`, { config, bodyLimit }, async (request, reply) => {
    const { email } = request.body
    try {
      await userAuth.requestEmailChange(request, { email })
    } catch (error) {
      return showSettings(reply.code(422), { values: { email }, errors: fieldErrors(error) })
    }
    return reply
      .flash(`To confirm, open the link that is on its way to ${email}.`)
      .redirect(SETTINGS, 303)
  })

  app.get('/users/email/confirm/:token', { config }, async (request, reply) => {
    await userAuth.requireRecentLogIn(request)
    return reply.page('users/confirm-email', { title: 'Confirm your new address' })
  })

  app.post<LinkRoute>(
    '/users/email/confirm/:token',
    { config, bodyLimit },
    async (request, reply) => {
      try {
        const { email } = await userAuth.confirmEmailChange(request, {
          token: request.params.token,
        })
        reply.flash(`Your address is now ${email}.`)
      } catch (error) {
        const isTaken = 'email' in fieldErrors(error)
        reply.flash(
          isTaken ? 'Another account has that address.' : 'This link is invalid, used or expired.',
          'error',
        )
      }
      return reply.redirect(SETTINGS, 303)
    },
  )

  app.post<FormRoute>(`${SETTINGS}/password`, { config, bodyLimit }, async (request, reply) => {
    const { password, revoke_api_tokens } = request.body
    try {
      await userAuth.changePassword(request, {
        password,
        revoke_api_tokens: revoke_api_tokens === 'true',
      })
    } catch (error) {
      return showSettings(reply.code(422), {
        values: { revoke_api_tokens },
        errors: fieldErrors(error),
      })
    }
    return reply
      .flash('Password saved. Your other browsers are logged out.')
      .redirect(SETTINGS, 303)
  })

  app.post<FormRoute>(`${SETTINGS}/tokens`, { config, bodyLimit }, async (request, reply) => {
    const { name, days } = request.body
    const expires_at = days === 'never' ? null : new Date(Date.now() + Number(days) * DAY)
    try {
      const created = await userAuth.createApiToken(request, { name, expires_at })
      // No redirect, since the token would have to be kept somewhere for the next page.
      return showSettings(reply.code(201), { created })
    } catch (error) {
      if (hasCode(error, 'FST_SCOPES_AUTH_TOO_MANY_TOKENS')) {
        return reply.flash(error.message, 'error').redirect(SETTINGS, 303)
      }
      return showSettings(reply.code(422), { values: { name, days }, errors: fieldErrors(error) })
    }
  })

  app.post<TokenRoute>(
    `${SETTINGS}/tokens/:id/delete`,
    { config, bodyLimit },
    async (request, reply) => {
      await users.revokeApiToken(request.requireScope('user').user, request.params.id)
      return reply.flash('API token revoked.').redirect(SETTINGS, 303)
    },
  )
}

async function showSettings(reply: FastifyReply, form = {}) {
  const { user } = reply.request.requireScope('user')
  return reply.page('users/settings', {
    title: 'Settings',
    email: user.email,
    hasPassword: await users.hasPassword(user),
    tokens: await users.listApiTokens(user),
    ...form,
  })
}

export default routes
