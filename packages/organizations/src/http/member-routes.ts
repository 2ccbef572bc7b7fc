import type { FastifyInstance } from 'fastify'
import { memberFields } from '../members.js'
import { type PageRoute, pageFields, pageOf } from '../paging.js'
import type { Organization } from '../records.js'
import type { Role } from '../role.js'
import type { Settings } from './api-options.js'
import * as schemas from './schemas.js'

type MemberRoute = { Params: { userId: string } }

const tags = ['members']

const list = {
  tags,
  summary: 'List the members',
  querystring: schemas.query(pageFields),
  response: schemas.page(schemas.member),
}
const update = {
  tags,
  summary: "Change a member's role",
  body: schemas.body(memberFields),
  response: schemas.one(200, schemas.member),
}
const remove = { tags, summary: 'Remove a member, or leave', response: schemas.none }

export function addMemberRoutes(app: FastifyInstance, settings: Settings<Organization>): void {
  const { organizations, path, scope } = settings
  const config = { scope }

  app.get<PageRoute>(
    '/members',
    { config, schema: schemas.named(path, 'listMembers', list) },
    async (request) =>
      organizations.listMembers(request.requireScope(scope), pageOf(request.query)),
  )

  app.patch<MemberRoute & { Body: { role: Role } }>(
    '/members/:userId',
    { config, schema: schemas.named(path, 'changeRole', update) },
    async (request) => {
      const { params, body } = request
      return {
        data: await organizations.changeRole(request.requireScope(scope), params.userId, body),
      }
    },
  )

  app.delete<MemberRoute>(
    '/members/:userId',
    { config, schema: schemas.named(path, 'removeMember', remove) },
    async (request, reply) => {
      await organizations.removeMember(request.requireScope(scope), request.params.userId)
      reply.code(204)
    },
  )
}
