import { operationId, useUncheckedJson } from '@fastify-scopes/resources/internal'
import type { FastifyInstance, FastifyRequest, RouteShorthandOptions } from 'fastify'
import type {} from 'fastify-scopes'
import { listApiTokens, revokeApiToken } from '../accounts/api-tokens.js'
import type { User } from '../accounts/store.js'
import { deleteExpiredTokens } from '../accounts/tokens.js'
import type { Auth, RoutesOptions } from '../auth/auth.js'
import { logInPath } from '../auth/log-in-links.js'
import type { Setup } from '../auth/options.js'
import { requirePlugins } from '../auth/plugins.js'
import { emailChangePath } from '../auth/settings.js'
import { cleanUpRegularly } from '../clean-up.js'
import { CREDENTIALS, type Credentials } from '../credentials-config.js'
import { InvalidOptionError, NotLoggedInError, NotUtf8Error } from '../errors.js'
import { hideTokensInLogs } from '../hide-tokens-in-logs.js'
import { schemas } from './schemas.js'

type Name = keyof typeof schemas

export function addRoutes(
  app: FastifyInstance,
  setup: Setup,
  auth: Auth<User>,
  { deleteAccount }: RoutesOptions = {},
): void {
  const { store, path, scope } = setup
  if (deleteAccount !== undefined && typeof deleteAccount !== 'function') {
    throw new InvalidOptionError('The plugin of account routes', 'deleteAccount', 'a function')
  }
  app.addHook('onReady', async () => requirePlugins(app))
  hideTokensInLogs(app.log, logInPath(setup))
  hideTokensInLogs(app.log, emailChangePath(setup))
  cleanUpRegularly(app, 'tokens', () => deleteExpiredTokens(store))
  useUncheckedJson(app, 'FST_SCOPES_AUTH_INVALID_INPUT', { notUtf8: () => new NotUtf8Error() })
  app.addHook('onRequest', async (_request, reply) => {
    reply.header('cache-control', 'no-store')
  })

  function options(name: Name, credentials: Credentials): RouteShorthandOptions {
    const schema = { ...schemas[name], operationId: operationId(path, name), tags: [store.users] }
    const needsLogIn = credentials === 'any' || credentials === 'cookie'
    const config = { scope: needsLogIn && scope, [CREDENTIALS]: credentials }
    return { schema, config, bodyLimit: auth.bodyLimit }
  }

  async function userOf(request: FastifyRequest): Promise<User> {
    const found = await auth.authenticate(request)
    if (!found) throw new NotLoggedInError()
    return found.user
  }

  if (setup.registration) {
    app.post(`${path}/register`, options('register', 'none'), async (request, reply) => {
      await auth.register(request, request.body)
      reply.code(202)
      return { message: 'A log-in link is on its way to that address.' }
    })
  }

  app.post(`${path}/log-in/link`, options('sendLogInLink', 'none'), async (request, reply) => {
    await auth.sendLogInLink(request, request.body)
    reply.code(202)
    return { message: 'If that address has an account, a log-in link is on its way.' }
  })

  app.post(`${path}/log-in`, options('logIn', 'none'), async (request) => ({
    data: await auth.logIn(request, request.body),
  }))

  app.delete(`${path}/log-out`, options('logOut', 'optional'), async (request, reply) => {
    await auth.logOut(request)
    return reply.code(204).send()
  })

  app.get(`${path}/me`, options('me', 'any'), async (request) => ({ data: await userOf(request) }))

  if (deleteAccount) {
    app.delete(`${path}/me`, options('deleteAccount', 'cookie'), async (request, reply) => {
      await auth.deleteAccount(request, () => deleteAccount(request))
      return reply.code(204).send()
    })
  }

  app.put(`${path}/password`, options('changePassword', 'cookie'), async (request) => ({
    data: await auth.changePassword(request, request.body),
  }))

  app.put(`${path}/email`, options('requestEmailChange', 'cookie'), async (request, reply) => {
    await auth.requestEmailChange(request, request.body)
    reply.code(202)
    return { message: 'A link to confirm the change is on its way to that address.' }
  })

  app.post(`${path}/email/confirm`, options('confirmEmailChange', 'cookie'), async (request) => ({
    data: await auth.confirmEmailChange(request, request.body),
  }))

  app.post(`${path}/tokens`, options('createApiToken', 'cookie'), async (request, reply) => {
    const data = await auth.createApiToken(request, request.body)
    reply.code(201)
    return { data }
  })

  app.get(`${path}/tokens`, options('listApiTokens', 'any'), async (request) => ({
    data: await listApiTokens(store, (await userOf(request)).id),
  }))

  app.delete<{ Params: { id: string } }>(
    `${path}/tokens/:id`,
    options('revokeApiToken', 'any'),
    async (request, reply) => {
      await revokeApiToken(store, (await userOf(request)).id, request.params.id)
      return reply.code(204).send()
    },
  )
}
