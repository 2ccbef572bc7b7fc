import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import { found, InvalidInputError, useJsonApi } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { Type } from '@sinclair/typebox'
import type { Comments } from '../domain/comments.js'
import { Id, idOf, params, querystring } from './schemas.js'

const Comment = Type.Object({ post_id: Id, text: field.text({ minLength: 1, maxLength: 10_000 }) })

/** Mounted at /api/orgs/:org/comments. */
export const commentRoutes: FastifyPluginAsyncTypebox<{ comments: Comments }> = async (
  app,
  { comments },
) => {
  useJsonApi(app)

  app.get('/', { schema: { querystring } }, (request) =>
    comments.list(request.requireScope('organization'), request.query),
  )

  app.post('/', { schema: { body: Comment } }, async (request, reply) => {
    const data = await comments.create(request.requireScope('organization'), request.body)
    if (!data) throw new InvalidInputError({ post_id: ['does not exist'] })
    reply.code(201)
    return { data }
  })

  app.put('/:id/like', { schema: { params } }, async (request, reply) => {
    found(await comments.like(request.requireScope('organization'), idOf(request)))
    reply.code(204)
  })
}
