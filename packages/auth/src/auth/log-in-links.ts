import { canonicalAddress } from '@fastify-scopes/resources/internal'
import type { FastifyRequest } from 'fastify'
import { registerAddress } from '../accounts/addresses.js'
import { createLink, linkExpiry } from '../accounts/links.js'
import { findUserRow, toUser } from '../accounts/users.js'
import * as fields from '../input/fields.js'
import { readInput } from '../input/read-input.js'
import type { Setup } from './options.js'
import { availableMailer, enforce } from './plugins.js'

export function logInPath({ path }: Setup): string {
  return `${path}/log-in/`
}

/** The reply cannot show whether the address is known: nothing looks until it has been sent. */
export async function mailLogInLink(
  setup: Setup,
  request: FastifyRequest,
  input: unknown,
  purpose: 'register' | 'log-in',
): Promise<void> {
  const { store, mails } = setup
  const { email } = readInput(input, { email: fields.email })
  const mailer = availableMailer(request)
  await enforce(setup, request, 'mailPerIp')
  // Counted apart, or asking for links that nobody gets would keep an address from registering.
  await enforce(setup, request, 'mailPerAccount', `${purpose} ${canonicalAddress(email)}`)

  mailer.send(async () => {
    if (purpose === 'register') await registerAddress(store, email)
    const row = await findUserRow(store, email)
    if (!row) return null
    const expiresAt = linkExpiry('log-in')
    const token = await createLink(store, 'log-in', row.id, row.email)
    const details = { user: toUser(row), url: mailer.url(logInPath(setup) + token) }
    const text = await (row.confirmed_at ? mails.logIn(details) : mails.register(details))
    return { ...text, to: row.email, expiresAt }
  })
}
