import { canonicalAddress } from '@fastify-scopes/resources/internal'
import type { FastifyRequest } from 'fastify'
import { type Caller, findBySession } from '../accounts/credentials.js'
import { logInByLink, logInByPassword, revokeCredential } from '../accounts/log-in.js'
import type { User } from '../accounts/store.js'
import { bearerToken } from '../bearer-token.js'
import * as fields from '../input/fields.js'
import { readInput } from '../input/read-input.js'
import type { Callers } from './callers.js'
import type { Setup } from './options.js'
import { enforce } from './plugins.js'

const BY_LINK = { token: fields.token, remember_me: fields.flag }
const BY_PASSWORD = { email: fields.email, password: fields.password, remember_me: fields.flag }

export async function logIn(
  setup: Setup,
  callers: Callers,
  request: FastifyRequest,
  input: unknown,
): Promise<User> {
  const hasToken = typeof input === 'object' && input !== null && 'token' in input
  const values = hasToken ? readInput(input, BY_LINK) : readInput(input, BY_PASSWORD)
  const { id: oldSessionId, remember } = callers.logInOf(request) ?? {}
  await enforce(setup, request, 'logInPerIp')
  const remembered =
    oldSessionId && remember ? await findBySession(setup.store, oldSessionId) : null

  let caller: Caller
  if ('token' in values) {
    // Links have no limit per account, so a stranger's guesses cannot lock the owner out.
    caller = await logInByLink(setup.store, values.token, oldSessionId)
  } else {
    await enforce(setup, request, 'passwordPerAccount', `log-in ${canonicalAddress(values.email)}`)
    caller = await logInByPassword(setup.store, values, oldSessionId)
  }
  // To log in again, as a sensitive page asks, does not take back "keep me logged in".
  await callers.replace(
    request,
    caller,
    values.remember_me || remembered?.user.id === caller.user.id,
  )
  return caller.user
}

export async function logOut(
  { store }: Setup,
  callers: Callers,
  request: FastifyRequest,
): Promise<void> {
  const isBearer = bearerToken(request) !== undefined
  const apiToken = isBearer ? (await callers.find(request))?.credential : undefined
  const session = callers.logInOf(request)
  if (apiToken) await revokeCredential(store, apiToken.id)
  if (!session) return callers.forget(request)
  await revokeCredential(store, session.id)
  await callers.replace(request, null)
}
