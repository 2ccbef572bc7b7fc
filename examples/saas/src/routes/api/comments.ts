import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import {
  pageSchema,
  replacementOf,
  responses,
  useJsonApi,
  withDefaults,
} from '@fastify-scopes/resources'
import { Type } from '@sinclair/typebox'
import { Comment, CommentChanges, CommentInput, CommentList } from '../../tracker/comment.js'
import * as tracker from '../../tracker/index.js'

const tags = ['comments']
const params = Type.Object({ org: Type.String(), id: Type.String() })
const data = Type.Object({ data: Comment })

const mayRead = { config: { permission: 'comments:read' } } as const
const mayCreate = { config: { permission: 'comments:create' } } as const
const mayUpdate = { config: { permission: 'comments:update' } } as const
const mayDelete = { config: { permission: 'comments:delete' } } as const

const schemas = {
  list: {
    operationId: 'listComments',
    tags,
    querystring: CommentList,
    response: responses({ 200: pageSchema(Comment) }),
  },
  create: {
    operationId: 'createComment',
    tags,
    body: CommentInput,
    response: responses({ 201: data }),
  },
  events: {
    operationId: 'subscribeComments',
    tags,
    description: 'Server-sent events: created, updated and deleted, each with an id, and reset.',
    produces: ['text/event-stream'],
  },
  get: { operationId: 'getComment', tags, params, response: responses({ 200: data }) },
  update: {
    operationId: 'updateComment',
    tags,
    params,
    body: CommentChanges,
    response: responses({ 200: data }),
  },
  replace: {
    operationId: 'replaceComment',
    tags,
    params,
    body: replacementOf(CommentInput, Comment),
    response: responses({ 200: data }),
  },
  delete: { operationId: 'deleteComment', tags, params, response: responses({ 204: Type.Null() }) },
}

const nested = {
  list: {
    ...schemas.list,
    operationId: 'listCommentsOfIssue',
    params: Type.Object({ org: Type.String(), issueId: Type.String() }),
  },
  create: {
    ...schemas.create,
    operationId: 'createCommentInIssue',
    params: Type.Object({ org: Type.String(), issueId: Type.String() }),
    body: Type.Omit(CommentInput, ['issue_id']),
  },
}

const routes: FastifyPluginAsyncTypebox = async (app) => {
  useJsonApi(app)

  app.get('/comments', { schema: schemas.list, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    return tracker.listComments(scope, request.query)
  })

  app.post('/comments', { schema: schemas.create, ...mayCreate }, async (request, reply) => {
    const scope = request.requireScope('organization')
    const comment = await tracker.createComment(scope, request.body)
    const path = request.scopePath('organization', scope, `/comments/${comment.id}`, {
      prefix: '/api',
    })
    reply.code(201).header('location', path)
    return { data: comment }
  })

  app.get('/issues/:issueId/comments', { schema: nested.list, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    const { id } = await tracker.getIssue(scope, request.params.issueId)
    return tracker.listComments(scope, { ...request.query, issue_id: id })
  })

  app.post(
    '/issues/:issueId/comments',
    { schema: nested.create, ...mayCreate },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      const { id } = await tracker.getIssue(scope, request.params.issueId)
      const comment = await tracker.createComment(scope, { ...request.body, issue_id: id })
      const path = request.scopePath('organization', scope, `/comments/${comment.id}`, {
        prefix: '/api',
      })
      reply.code(201).header('location', path)
      return { data: comment }
    },
  )

  app.get(
    '/comments/events',
    { schema: schemas.events, sse: 'only', ...mayRead },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      return tracker.commentsTopic(scope).stream(reply)
    },
  )

  app.get('/comments/:id', { schema: schemas.get, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.getComment(scope, request.params.id) }
  })

  app.patch('/comments/:id', { schema: schemas.update, ...mayUpdate }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.updateComment(scope, request.params.id, request.body) }
  })

  app.put('/comments/:id', { schema: schemas.replace, ...mayUpdate }, async (request) => {
    const scope = request.requireScope('organization')
    const input = withDefaults(CommentInput, request.body)
    return { data: await tracker.updateComment(scope, request.params.id, input) }
  })

  app.delete('/comments/:id', { schema: schemas.delete, ...mayDelete }, async (request, reply) => {
    const scope = request.requireScope('organization')
    await tracker.deleteComment(scope, request.params.id)
    reply.code(204)
  })
}

const scopedRoutes: FastifyPluginAsyncTypebox = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
