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

  app.get('/comments', { schema: schemas.list }, async (request) => {
    const scope = request.requireScope('organization')
    return tracker.listComments(scope, request.query)
  })

  app.post('/comments', { schema: schemas.create }, async (request, reply) => {
    const scope = request.requireScope('organization')
    const comment = await tracker.createComment(scope, request.body)
    const path = app.scopePath('organization', scope, `/comments/${comment.id}`)
    reply.code(201).header('location', `/api${path}`)
    return { data: comment }
  })

  app.get('/issues/:issueId/comments', { schema: nested.list }, async (request) => {
    const scope = request.requireScope('organization')
    const { id } = await tracker.getIssue(scope, request.params.issueId)
    return tracker.listComments(scope, { ...request.query, issue_id: id })
  })

  app.post('/issues/:issueId/comments', { schema: nested.create }, async (request, reply) => {
    const scope = request.requireScope('organization')
    const { id } = await tracker.getIssue(scope, request.params.issueId)
    const comment = await tracker.createComment(scope, { ...request.body, issue_id: id })
    const path = app.scopePath('organization', scope, `/comments/${comment.id}`)
    reply.code(201).header('location', `/api${path}`)
    return { data: comment }
  })

  app.get('/comments/events', { schema: schemas.events, sse: 'only' }, async (request, reply) => {
    const scope = request.requireScope('organization')
    return tracker.commentsTopic(scope).stream(reply)
  })

  app.get('/comments/:id', { schema: schemas.get }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.getComment(scope, request.params.id) }
  })

  app.patch('/comments/:id', { schema: schemas.update }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.updateComment(scope, request.params.id, request.body) }
  })

  app.put('/comments/:id', { schema: schemas.replace }, async (request) => {
    const scope = request.requireScope('organization')
    const input = withDefaults(CommentInput, request.body)
    return { data: await tracker.updateComment(scope, request.params.id, input) }
  })

  app.delete('/comments/:id', { schema: schemas.delete }, async (request, reply) => {
    const scope = request.requireScope('organization')
    await tracker.deleteComment(scope, request.params.id)
    reply.code(204)
  })
}

const scopedRoutes: FastifyPluginAsyncTypebox = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
