import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import {
  pageSchema,
  replacementOf,
  responses,
  useJsonApi,
  withDefaults,
} from '@fastify-scopes/resources'
import { Type } from '@sinclair/typebox'
import * as tracker from '../../tracker/index.js'
import { Issue, IssueChanges, IssueInput, IssueList } from '../../tracker/issue.js'

const tags = ['issues']
const params = Type.Object({ org: Type.String(), id: Type.String() })
const data = Type.Object({ data: Issue })

const schemas = {
  list: {
    operationId: 'listIssues',
    tags,
    querystring: IssueList,
    response: responses({ 200: pageSchema(Issue) }),
  },
  create: {
    operationId: 'createIssue',
    tags,
    body: IssueInput,
    response: responses({ 201: data }),
  },
  events: {
    operationId: 'subscribeIssues',
    tags,
    description: 'Server-sent events: created, updated and deleted, each with an id, and reset.',
    produces: ['text/event-stream'],
  },
  get: { operationId: 'getIssue', tags, params, response: responses({ 200: data }) },
  update: {
    operationId: 'updateIssue',
    tags,
    params,
    body: IssueChanges,
    response: responses({ 200: data }),
  },
  replace: {
    operationId: 'replaceIssue',
    tags,
    params,
    body: replacementOf(IssueInput, Issue),
    response: responses({ 200: data }),
  },
  delete: { operationId: 'deleteIssue', tags, params, response: responses({ 204: Type.Null() }) },
}

const nested = {
  list: {
    ...schemas.list,
    operationId: 'listIssuesOfProject',
    params: Type.Object({ org: Type.String(), projectId: Type.String() }),
  },
  create: {
    ...schemas.create,
    operationId: 'createIssueInProject',
    params: Type.Object({ org: Type.String(), projectId: Type.String() }),
    body: Type.Omit(IssueInput, ['project_id']),
  },
}

const routes: FastifyPluginAsyncTypebox = async (app) => {
  useJsonApi(app)

  app.get('/issues', { schema: schemas.list }, async (request) => {
    const scope = request.requireScope('organization')
    return tracker.listIssues(scope, request.query)
  })

  app.post('/issues', { schema: schemas.create }, async (request, reply) => {
    const scope = request.requireScope('organization')
    const issue = await tracker.createIssue(scope, request.body)
    const path = app.scopePath('organization', scope, `/issues/${issue.id}`)
    reply.code(201).header('location', `/api${path}`)
    return { data: issue }
  })

  app.get('/projects/:projectId/issues', { schema: nested.list }, async (request) => {
    const scope = request.requireScope('organization')
    const { id } = await tracker.getProject(scope, request.params.projectId)
    return tracker.listIssues(scope, { ...request.query, project_id: id })
  })

  app.post('/projects/:projectId/issues', { schema: nested.create }, async (request, reply) => {
    const scope = request.requireScope('organization')
    const { id } = await tracker.getProject(scope, request.params.projectId)
    const issue = await tracker.createIssue(scope, { ...request.body, project_id: id })
    const path = app.scopePath('organization', scope, `/issues/${issue.id}`)
    reply.code(201).header('location', `/api${path}`)
    return { data: issue }
  })

  app.get('/issues/events', { schema: schemas.events, sse: 'only' }, async (request, reply) => {
    const scope = request.requireScope('organization')
    return tracker.issuesTopic(scope).stream(reply)
  })

  app.get('/issues/:id', { schema: schemas.get }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.getIssue(scope, request.params.id) }
  })

  app.patch('/issues/:id', { schema: schemas.update }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.updateIssue(scope, request.params.id, request.body) }
  })

  app.put('/issues/:id', { schema: schemas.replace }, async (request) => {
    const scope = request.requireScope('organization')
    const input = withDefaults(IssueInput, request.body)
    return { data: await tracker.updateIssue(scope, request.params.id, input) }
  })

  app.delete('/issues/:id', { schema: schemas.delete }, async (request, reply) => {
    const scope = request.requireScope('organization')
    await tracker.deleteIssue(scope, request.params.id)
    reply.code(204)
  })
}

const scopedRoutes: FastifyPluginAsyncTypebox = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
