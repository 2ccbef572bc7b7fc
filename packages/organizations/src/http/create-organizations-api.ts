import { runRegularly, useUncheckedJson } from '@fastify-scopes/resources/internal'
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify'
import type {} from 'fastify-scopes'
import { EncodingError, OptionError } from '../errors.js'
import type { Invitation, Organization } from '../records.js'
import type { Role } from '../role.js'
import { type OrganizationsApiOptions, readApiOptions, type Settings } from './api-options.js'
import { addInvitationRoutes } from './invitation-routes.js'
import { addKeyRoutes } from './key-routes.js'
import { addLifecycleRoutes } from './lifecycle-routes.js'
import { addMemberRoutes } from './member-routes.js'
import { addShowRoute, addUserRoutes } from './organization-routes.js'
import { LINK_PATH, sendInvitation } from './send-invitation.js'
import { findServices } from './services.js'

const HOUR = 60 * 60 * 1000
const BODY_LIMIT = 16 * 1024

export interface OrganizationsApi<Name = Role> {
  /**
   * The JSON routes. Register them after fastify-scopes.
   *
   * @example
   * await app.register(organizationsApi.routes, { prefix: '/api' })
   */
  readonly routes: FastifyPluginAsync

  /** Validates `{ email, role }`, applies the rate limits, stores the invitation and mails it. */
  sendInvitation(request: FastifyRequest, input: unknown): Promise<Invitation<Name>>
}

/**
 * Puts organizations on HTTP. Nothing happens until its routes are registered.
 *
 * @example
 * export const organizationsApi = createOrganizationsApi({
 *   organizations,
 *   mails: { invitation: ({ organization, url }) => ({ subject: `Join ${organization.name}`, text: url }) },
 * })
 */
export function createOrganizationsApi<Org extends Organization, Name extends string = Role>(
  options: OrganizationsApiOptions<Org, Name>,
): OrganizationsApi<Name> {
  const settings = readApiOptions(options)
  return Object.freeze<OrganizationsApi<Name>>({
    routes: async function organizationRoutes(app) {
      await addRoutes(app, settings)
    },
    sendInvitation: (request, input) =>
      sendInvitation(settings, request, input) as Promise<Invitation<Name>>,
  })
}

async function addRoutes(app: FastifyInstance, settings: Settings): Promise<void> {
  if (!app.hasDecorator('scoped'))
    throw new OptionError('register fastify-scopes before the routes')
  findServices(app, settings).mailer.hideLinksInLogs?.(LINK_PATH)
  runRegularly(app, HOUR, () =>
    settings.organizations
      .deleteExpiredInvitations()
      .catch((err: unknown) => app.log.warn({ err }, 'could not delete expired invitations')),
  )
  const body = { bodyLimit: BODY_LIMIT, notUtf8: () => new EncodingError() }
  useUncheckedJson(app, 'FST_SCOPES_ORGS_INVALID_INPUT', body)

  addUserRoutes(app, settings)
  await app.scoped(settings.scope, async (scoped) => {
    addShowRoute(scoped, settings)
    addMemberRoutes(scoped, settings)
    addInvitationRoutes(scoped, settings)
    if (settings.keys) addKeyRoutes(scoped, settings)
    if (settings.lifecycle) addLifecycleRoutes(scoped, settings, settings.lifecycle)
  })
}
