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
import { Project, ProjectChanges, ProjectInput, ProjectList } from '../../tracker/project.js'

const tags = ['projects']
const params = Type.Object({ org: Type.String(), id: Type.String() })
const data = Type.Object({ data: Project })

const mayRead = { config: { permission: 'projects:read' } } as const
const mayCreate = { config: { permission: 'projects:create' } } as const
const mayUpdate = { config: { permission: 'projects:update' } } as const
const mayDelete = { config: { permission: 'projects:delete' } } as const

const schemas = {
  list: {
    operationId: 'listProjects',
    tags,
    querystring: ProjectList,
    response: responses({ 200: pageSchema(Project) }),
  },
  create: {
    operationId: 'createProject',
    tags,
    body: ProjectInput,
    response: responses({ 201: data }),
  },
  events: {
    operationId: 'subscribeProjects',
    tags,
    description: 'Server-sent events: created, updated and deleted, each with an id, and reset.',
    produces: ['text/event-stream'],
  },
  get: { operationId: 'getProject', tags, params, response: responses({ 200: data }) },
  update: {
    operationId: 'updateProject',
    tags,
    params,
    body: ProjectChanges,
    response: responses({ 200: data }),
  },
  replace: {
    operationId: 'replaceProject',
    tags,
    params,
    body: replacementOf(ProjectInput, Project),
    response: responses({ 200: data }),
  },
  delete: { operationId: 'deleteProject', tags, params, response: responses({ 204: Type.Null() }) },
}

const routes: FastifyPluginAsyncTypebox = async (app) => {
  useJsonApi(app)

  app.get('/projects', { schema: schemas.list, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    return tracker.listProjects(scope, request.query)
  })

  app.post('/projects', { schema: schemas.create, ...mayCreate }, async (request, reply) => {
    const scope = request.requireScope('organization')
    const project = await tracker.createProject(scope, request.body)
    const path = request.scopePath('organization', scope, `/projects/${project.id}`, {
      prefix: '/api',
    })
    reply.code(201).header('location', path)
    return { data: project }
  })

  app.get(
    '/projects/events',
    { schema: schemas.events, sse: 'only', ...mayRead },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      return tracker.projectsTopic(scope).stream(reply)
    },
  )

  app.get('/projects/:id', { schema: schemas.get, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.getProject(scope, request.params.id) }
  })

  app.patch('/projects/:id', { schema: schemas.update, ...mayUpdate }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.updateProject(scope, request.params.id, request.body) }
  })

  app.put('/projects/:id', { schema: schemas.replace, ...mayUpdate }, async (request) => {
    const scope = request.requireScope('organization')
    const input = withDefaults(ProjectInput, request.body)
    return { data: await tracker.updateProject(scope, request.params.id, input) }
  })

  app.delete('/projects/:id', { schema: schemas.delete, ...mayDelete }, async (request, reply) => {
    const scope = request.requireScope('organization')
    await tracker.deleteProject(scope, request.params.id)
    reply.code(204)
  })
}

const scopedRoutes: FastifyPluginAsyncTypebox = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
