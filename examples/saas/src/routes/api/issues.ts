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

const mayRead = { config: { permission: 'issues:read' } } as const
const mayCreate = { config: { permission: 'issues:create' } } as const
const mayUpdate = { config: { permission: 'issues:update' } } as const
const mayDelete = { config: { permission: 'issues:delete' } } as const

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

  app.get('/issues', { schema: schemas.list, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    return tracker.listIssues(scope, request.query)
  })

  app.post('/issues', { schema: schemas.create, ...mayCreate }, async (request, reply) => {
    const scope = request.requireScope('organization')
    const issue = await tracker.createIssue(scope, request.body)
    const path = request.scopePath('organization', scope, `/issues/${issue.id}`, { prefix: '/api' })
    reply.code(201).header('location', path)
    return { data: issue }
  })

  app.get('/projects/:projectId/issues', { schema: nested.list, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    const { id } = await tracker.getProject(scope, request.params.projectId)
    return tracker.listIssues(scope, { ...request.query, project_id: id })
  })

  app.post(
    '/projects/:projectId/issues',
    { schema: nested.create, ...mayCreate },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      const { id } = await tracker.getProject(scope, request.params.projectId)
      const issue = await tracker.createIssue(scope, { ...request.body, project_id: id })
      const path = request.scopePath('organization', scope, `/issues/${issue.id}`, {
        prefix: '/api',
      })
      reply.code(201).header('location', path)
      return { data: issue }
    },
  )

  app.get(
    '/issues/events',
    { schema: schemas.events, sse: 'only', ...mayRead },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      return tracker.issuesTopic(scope).stream(reply)
    },
  )

  app.get('/issues/:id', { schema: schemas.get, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.getIssue(scope, request.params.id) }
  })

  app.patch('/issues/:id', { schema: schemas.update, ...mayUpdate }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.updateIssue(scope, request.params.id, request.body) }
  })

  app.put('/issues/:id', { schema: schemas.replace, ...mayUpdate }, async (request) => {
    const scope = request.requireScope('organization')
    const input = withDefaults(IssueInput, request.body)
    return { data: await tracker.updateIssue(scope, request.params.id, input) }
  })

  app.delete('/issues/:id', { schema: schemas.delete, ...mayDelete }, async (request, reply) => {
    const scope = request.requireScope('organization')
    await tracker.deleteIssue(scope, request.params.id)
    reply.code(204)
  })
}

const scopedRoutes: FastifyPluginAsyncTypebox = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
