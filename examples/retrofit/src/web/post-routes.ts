import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import { found, useJsonApi } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { Type } from '@sinclair/typebox'
import type { Posts } from '../domain/posts.js'
import { idOf, params, querystring } from './schemas.js'

const Post = Type.Object({
  title: field.text({ minLength: 1, maxLength: 200 }),
  body: field.text({ minLength: 0, maxLength: 10_000 }),
})

/** Mounted at /api/orgs/:org/posts. That path alone makes each route require the organization. */
export const postRoutes: FastifyPluginAsyncTypebox<{ posts: Posts }> = async (app, { posts }) => {
  useJsonApi(app)

  app.get('/', { schema: { querystring } }, (request) =>
    posts.list(request.requireScope('organization'), request.query),
  )

  app.get('/:id', { schema: { params } }, async (request) => ({
    data: found(await posts.get(request.requireScope('organization'), idOf(request))),
  }))

  app.post('/', { schema: { body: Post } }, async (request, reply) => {
    const scope = request.requireScope('organization')
    const data = await posts.create(scope, request.body)
    const path = app.scopePath('organization', scope, `/posts/${data.id}`)
    reply.code(201).header('location', `/api${path}`)
    return { data }
  })

  app.route({
    method: ['PATCH', 'PUT'],
    url: '/:id',
    schema: { params, body: Type.Partial(Post) },
    handler: async (request) => {
      const scope = request.requireScope('organization')
      return { data: found(await posts.update(scope, idOf(request), request.body)) }
    },
  })

  app.delete(
    '/:id',
    { schema: { params }, config: { allow: (scope) => scope.role === 'owner' } },
    async (request, reply) => {
      found(await posts.delete(request.requireScope('organization'), idOf(request)))
      reply.code(204)
    },
  )
}
