import type { FastifyInstance } from 'fastify'
import { invitationFields } from '../invitations.js'
import { type PageRoute, pageFields, pageOf } from '../paging.js'
import type { Organization } from '../records.js'
import type { Settings } from './api-options.js'
import * as schemas from './schemas.js'
import { sendInvitation } from './send-invitation.js'

const tags = ['invitations']

const list = {
  tags,
  summary: 'List the pending invitations',
  querystring: schemas.query(pageFields),
  response: schemas.page(schemas.invitation),
}
const create = {
  tags,
  summary: 'Mail an invitation',
  body: schemas.body(invitationFields),
  response: schemas.one(201, schemas.invitation),
}
const revoke = { tags, summary: 'Revoke an invitation', response: schemas.none }

export function addInvitationRoutes(app: FastifyInstance, settings: Settings<Organization>): void {
  const { organizations, path, scope } = settings
  const config = { scope }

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
