import type { FastifyRequest } from 'fastify'
import { readInput } from '../fields.js'
import { invitationFields } from '../invitations.js'
import type { Invitation } from '../records.js'
import { assertUser, readUser } from '../scope.js'
import type { Settings } from './api-options.js'
import { findServices } from './services.js'

export const LINK_PATH = '/invitations/'

export async function sendInvitation(
  settings: Settings,
  request: FastifyRequest,
  input: unknown,
): Promise<Invitation<string>> {
  const { organizations, mails, limits } = settings
  const { mailer, enforceLimit } = findServices(request.server, settings)
  const scope = request.requireScope(settings.scope)
  assertUser(scope)
  const inviter = readUser(scope)
  const { email, role } = readInput(invitationFields(settings.roles), input)
  mailer.assertAvailable?.()

  // No limit is on the address alone, or a stranger could use up someone's invitations.
  const keys = [
    ['mailPerIp', undefined],
    ['mailPerAccount', inviter.id],
    ['mailPerAddress', `${inviter.id} ${email}`],
  ] as const
  for (const [name, key] of keys) {
    await enforceLimit(request, { ...limits[name], name: `invitations:${name}` }, key)
  }

  const { invitation, organization, token } = await organizations.invite(scope, { email, role })
  const url = mailer.url(LINK_PATH + token)
  const expiresAt = invitation.expires_at
  const mail = await mails.invitation({ url, organization, inviter, email, role, expiresAt })
  await mailer.send({ ...mail, to: email, expiresAt })
  return invitation
}
