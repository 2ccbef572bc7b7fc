import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import { pageOptionsSchema, pageSchema, responses, useJsonApi } from '@fastify-scopes/resources'
import { Type } from '@sinclair/typebox'
import * as tracker from '../../tracker/index.js'
import { Label, LabelId } from '../../tracker/label.js'

const tags = ['issues']
const params = Type.Object({ org: Type.String(), id: Type.String(), labelId: Type.String() })
const querystring = Type.Object(pageOptionsSchema(LabelId).properties, {
  additionalProperties: false,
})
const done = responses({ 204: Type.Null() })

const mayRead = { config: { permission: 'issues:read' } } as const
const mayUpdate = { config: { permission: 'issues:update' } } as const

const schemas = {
  list: {
    operationId: 'listIssueLabels',
    tags,
    params: Type.Object({ org: Type.String(), id: Type.String() }),
    querystring,
    response: responses({ 200: pageSchema(Label) }),
  },
  add: { operationId: 'addIssueLabel', tags, params, response: done },
  remove: { operationId: 'removeIssueLabel', tags, params, response: done },
}

const routes: FastifyPluginAsyncTypebox = async (app) => {
  useJsonApi(app)

  app.get('/issues/:id/labels', { schema: schemas.list, ...mayRead }, async (request) => {
    const scope = request.requireScope('organization')
    return tracker.listIssueLabels(scope, request.params.id, request.query)
  })

  app.put(
    '/issues/:id/labels/:labelId',
    { schema: schemas.add, ...mayUpdate },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      await tracker.addIssueLabel(scope, request.params.id, request.params.labelId)
      reply.code(204)
    },
  )

  app.delete(
    '/issues/:id/labels/:labelId',
    { schema: schemas.remove, ...mayUpdate },
    async (request, reply) => {
      const scope = request.requireScope('organization')
      await tracker.removeIssueLabel(scope, request.params.id, request.params.labelId)
      reply.code(204)
    },
  )
}

const scopedRoutes: FastifyPluginAsyncTypebox = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
