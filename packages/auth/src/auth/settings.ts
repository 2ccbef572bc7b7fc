import { canonicalAddress } from '@fastify-scopes/resources/internal'
import type { FastifyRequest } from 'fastify'
import { linkExpiry } from '../accounts/links.js'
import * as settings from '../accounts/settings.js'
import type { User } from '../accounts/store.js'
import { InvalidInputError } from '../errors.js'
import * as fields from '../input/fields.js'
import { readInput } from '../input/read-input.js'
import type { Callers } from './callers.js'
import type { Setup } from './options.js'
import { mailPasswordNotice } from './password-notice.js'
import { availableMailer, enforce } from './plugins.js'

export function emailChangePath({ path }: Setup): string {
  return `${path}/email/confirm/`
}

export async function changePassword(
  setup: Setup,
  callers: Callers,
  request: FastifyRequest,
  input: unknown,
): Promise<User> {
  const caller = await callers.requireRecent(request)
  const { password, revoke_api_tokens: revokeApiTokens } = readInput(input, {
    password: fields.newPassword,
    revoke_api_tokens: fields.flag,
  })
  await enforce(setup, request, 'passwordPerAccount', `change ${caller.user.id}`)
  const successor = await settings.changePassword(setup.store, caller, {
    password,
    revokeApiTokens,
  })
  mailPasswordNotice(setup, request, { user: successor.user, revokedApiTokens: revokeApiTokens })
  await callers.replace(request, successor, callers.logInOf(request)?.remember)
  return successor.user
}

export async function requestEmailChange(
  setup: Setup,
  callers: Callers,
  request: FastifyRequest,
  input: unknown,
): Promise<void> {
  const caller = await callers.requireRecent(request)
  const { user } = caller
  const email = canonicalAddress(readInput(input, { email: fields.email }).email)
  if (email === canonicalAddress(user.email))
    throw new InvalidInputError({ email: ['is your address already'] })
  const mailer = availableMailer(request)
  await enforce(setup, request, 'mailPerIp')
  await enforce(setup, request, 'mailPerAccount', `change-from ${user.id}`)
  await enforce(setup, request, 'mailPerAccount', `change-to ${email}`)

  const expiresAt = linkExpiry('email-change')
  const token = await settings.startEmailChange(setup.store, caller, email)
  const url = mailer.url(emailChangePath(setup) + token)
  mailer.send(async () => ({
    ...(await setup.mails.changeEmail({ user, url, email })),
    to: email,
    expiresAt,
  }))
}

export async function confirmEmailChange(
  setup: Setup,
  callers: Callers,
  request: FastifyRequest,
  input: unknown,
): Promise<User> {
  const caller = await callers.requireRecent(request)
  const { token } = readInput(input, { token: fields.token })
  const user = await settings.finishEmailChange(setup.store, caller, token)
  callers.forget(request)
  return user
}
