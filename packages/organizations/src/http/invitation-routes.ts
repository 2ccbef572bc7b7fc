import type { FastifyInstance } from 'fastify'
import { invitationFields } from '../invitations.js'
import { type PageRoute, pageFields, pageOf } from '../paging.js'
import type { Settings } from './api-options.js'
import * as schemas from './schemas.js'
import { sendInvitation } from './send-invitation.js'

const tags = ['invitations']

export function addInvitationRoutes(app: FastifyInstance, settings: Settings): void {
  const { organizations, path, scope, roles } = settings
  const config = { scope }
  const list = {
    tags,
    summary: 'List the pending invitations',
    querystring: schemas.query(pageFields),
    response: schemas.page(schemas.invitation(roles)),
  }
  const create = {
    tags,
    summary: 'Mail an invitation',
    body: schemas.body(invitationFields(roles)),
    response: schemas.one(201, schemas.invitation(roles)),
  }
  const revoke = { tags, summary: 'Revoke an invitation', response: schemas.none }

  app.get<PageRoute>(
    '/invitations',
    { config, schema: schemas.named(path, 'listInvitations', list) },
    async (request) =>
      organizations.listInvitations(request.requireScope(scope), pageOf(request.query)),
  )

  app.post(
    '/invitations',
    { config, schema: schemas.named(path, 'invite', create) },
    async (request, reply) => {
      const invitation = await sendInvitation(settings, request, request.body)
      reply.code(201)
      return { data: invitation }
    },
  )

  app.delete<{ Params: { id: string } }>(
    '/invitations/:id',
    { config, schema: schemas.named(path, 'revokeInvitation', revoke) },
    async (request, reply) => {
      await organizations.revokeInvitation(request.requireScope(scope), request.params.id)
      reply.code(204)
    },
  )
}
