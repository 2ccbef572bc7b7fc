import type { FastifyInstance } from 'fastify'
import { keyFields } from '../keys.js'
import { type PageRoute, pageFields, pageOf } from '../paging.js'
import type { Settings } from './api-options.js'
import * as schemas from './schemas.js'

const tags = ['keys']

export function addKeyRoutes(app: FastifyInstance, settings: Settings): void {
  const { organizations, path, scope, roles } = settings
  const config = { scope }
  const list = {
    tags,
    summary: "List the organization's keys",
    querystring: schemas.query(pageFields),
    response: schemas.page(schemas.key(roles)),
  }
  const create = {
    tags,
    summary: 'Create a key. Only this answer holds its token.',
    body: schemas.body(keyFields(roles)),
    response: schemas.one(201, schemas.key(roles, { token: schemas.text })),
  }
  const revoke = { tags, summary: 'Revoke a key', response: schemas.none }

  app.get<PageRoute>(
    '/keys',
    { config, schema: schemas.named(path, 'listKeys', list) },
    async (request) => organizations.listKeys(request.requireScope(scope), pageOf(request.query)),
  )

  app.post<{ Body: { name: string; role: string } }>(
    '/keys',
    { config, schema: schemas.named(path, 'createKey', create) },
    async (request, reply) => {
      const data = await organizations.createKey(request.requireScope(scope), request.body)
      reply.code(201).header('cache-control', 'no-store')
      return { data }
    },
  )

  app.delete<{ Params: { id: string } }>(
    '/keys/:id',
    { config, schema: schemas.named(path, 'revokeKey', revoke) },
    async (request, reply) => {
      await organizations.revokeKey(request.requireScope(scope), request.params.id)
      reply.code(204)
    },
  )
}
