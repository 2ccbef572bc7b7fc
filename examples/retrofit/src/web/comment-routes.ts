import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import type { Comments } from '../domain/comments.js'
import { found, invalid } from './errors.js'
import { Fields, Id, params, querystring, Text } from './schemas.js'

const Comment = Fields({ post_id: Id, text: Text(1, 10_000) })

/** Mounted at /api/orgs/:org/comments. */
export const commentRoutes: FastifyPluginAsyncTypebox<{ comments: Comments }> = async (
  app,
  { comments },
) => {
  app.get('/', { schema: { querystring } }, (request) =>
    comments.list(request.requireScope('organization'), request.query),
  )

  app.post('/', { schema: { body: Comment } }, async (request, reply) => {
    const data = await comments.create(request.requireScope('organization'), request.body)
    if (!data) throw invalid({ post_id: ['does not exist'] })
    reply.code(201)
    return { data }
  })

  app.put('/:id/like', { schema: { params } }, async (request, reply) => {
    found(await comments.like(request.requireScope('organization'), request.params.id))
    reply.code(204)
  })
}
