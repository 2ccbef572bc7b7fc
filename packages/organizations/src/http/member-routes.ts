import type { FastifyInstance } from 'fastify'
import { memberFields } from '../members.js'
import { type PageRoute, pageFields, pageOf } from '../paging.js'
import type { Settings } from './api-options.js'
import * as schemas from './schemas.js'

type MemberRoute = { Params: { userId: string } }

const tags = ['members']

export function addMemberRoutes(app: FastifyInstance, settings: Settings): void {
  const { organizations, path, scope, roles } = settings
  const config = { scope }
  const list = {
    tags,
    summary: 'List the members',
    querystring: schemas.query(pageFields),
    response: schemas.page(schemas.member(roles)),
  }
  const update = {
    tags,
    summary: "Change a member's role",
    body: schemas.body(memberFields(roles)),
    response: schemas.one(200, schemas.member(roles)),
  }
  const remove = { tags, summary: 'Remove a member, or leave', response: schemas.none }

  app.get<PageRoute>(
    '/members',
    { config, schema: schemas.named(path, 'listMembers', list) },
    async (request) =>
      organizations.listMembers(request.requireScope(scope), pageOf(request.query)),
  )

  app.patch<MemberRoute & { Body: { role: string } }>(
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
