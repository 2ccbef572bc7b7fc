import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import { found, useJsonApi } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { Type } from '@sinclair/typebox'
import type { Notes } from '../domain/notes.js'
import { idOf, params, querystring } from './schemas.js'

const body = Type.Object({ text: field.text({ minLength: 1, maxLength: 10_000 }) })

/** Mounted at /api/notes. The path has no scope's prefix, so each route names its scope. */
export const noteRoutes: FastifyPluginAsyncTypebox<{ notes: Notes }> = async (app, { notes }) => {
  useJsonApi(app)

  const config = { scope: 'user' } as const

  app.get('/', { config, schema: { querystring } }, (request) =>
    notes.list(request.requireScope('user'), request.query),
  )

  app.get('/:id', { config, schema: { params } }, async (request) => ({
    data: found(await notes.get(request.requireScope('user'), idOf(request))),
  }))

  app.post('/', { config, schema: { body } }, async (request, reply) => {
    const data = await notes.create(request.requireScope('user'), request.body.text)
    reply.code(201).header('location', `/api/notes/${data.id}`)
    return { data }
  })

  app.route({
    method: ['PATCH', 'PUT'],
    url: '/:id',
    config,
    schema: { params, body },
    handler: async (request) => {
      const scope = request.requireScope('user')
      return { data: found(await notes.update(scope, idOf(request), request.body.text)) }
    },
  })

  app.delete('/:id', { config, schema: { params } }, async (request, reply) => {
    found(await notes.delete(request.requireScope('user'), idOf(request)))
    reply.code(204)
  })
}
