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
import { Label, LabelChanges, LabelInput, LabelList } from '../../tracker/label.js'

const tags = ['labels']
const params = Type.Object({ org: Type.String(), id: Type.String() })
const data = Type.Object({ data: Label })

const mayRead = { config: { permission: 'labels:read' } } as const
const mayCreate = { config: { permission: 'labels:create' } } as const
const mayUpdate = { config: { permission: 'labels:update' } } as const
const mayDelete = { config: { permission: 'labels:delete' } } as const

const schemas = {
  list: {
    operationId: 'listLabels',
    tags,
    querystring: LabelList,
    response: responses({ 200: pageSchema(Label) }),
  },
  create: {
    operationId: 'createLabel',
    tags,
    body: LabelInput,
    response: responses({ 201: data }),
  },
  events: {
    operationId: 'subscribeLabels',
    tags,
    description: 'Server-sent events: created, updated and deleted, each with an id, and reset.',
    produces: ['text/event-stream'],
  },
  get: { operationId: 'getLabel', tags, params, response: responses({ 200: data }) },
  update: {
    operationId: 'updateLabel',
    tags,
    params,
    body: LabelChanges,
    response: responses({ 200: data }),
  },
  replace: {
    operationId: 'replaceLabel',
    tags,
    params,
    body: replacementOf(LabelInput, Label),
    response: responses({ 200: data }),
  },
  delete: { operationId: 'deleteLabel', tags, params, response: responses({ 204: Type.Null() }) },
}

const routes: FastifyPluginAsyncTypebox = async (app) => {
  useJsonApi(app)

  app.get('/labels', { schema: schemas.list, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    return tracker.listLabels(scope, request.query)
  })

  app.post('/labels', { schema: schemas.create, ...mayCreate }, async (request, reply) => {
    const scope = request.requireScope('organization')
    const label = await tracker.createLabel(scope, request.body)
    const path = request.scopePath('organization', scope, `/labels/${label.id}`, { prefix: '/api' })
    reply.code(201).header('location', path)
    return { data: label }
  })

  app.get(
    '/labels/events',
    { schema: schemas.events, sse: 'only', ...mayRead },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      return tracker.labelsTopic(scope).stream(reply)
    },
  )

  app.get('/labels/:id', { schema: schemas.get, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.getLabel(scope, request.params.id) }
  })

  app.patch('/labels/:id', { schema: schemas.update, ...mayUpdate }, async (request) => {
    const scope = request.requireScope('organization')
    return { data: await tracker.updateLabel(scope, request.params.id, request.body) }
  })

  app.put('/labels/:id', { schema: schemas.replace, ...mayUpdate }, async (request) => {
    const scope = request.requireScope('organization')
    const input = withDefaults(LabelInput, request.body)
    return { data: await tracker.updateLabel(scope, request.params.id, input) }
  })

  app.delete('/labels/:id', { schema: schemas.delete, ...mayDelete }, async (request, reply) => {
    const scope = request.requireScope('organization')
    await tracker.deleteLabel(scope, request.params.id)
    reply.code(204)
  })
}

const scopedRoutes: FastifyPluginAsyncTypebox = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
