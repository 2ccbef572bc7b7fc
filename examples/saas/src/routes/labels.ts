import { refusalOf, usePages } from '@fastify-scopes/pages'
import { authorize } from '@fastify-scopes/resources'
import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import * as tracker from '../tracker/index.js'
import type { LabelList } from '../tracker/label.js'
import { form } from '../views/labels/form.js'

type List = { Querystring: LabelList }
type Member = { Params: { id: string } }

const mayCreate = { config: { permission: 'labels:create' } } as const
const mayUpdate = { config: { permission: 'labels:update' } } as const
const mayDelete = { config: { permission: 'labels:delete' } } as const

/** Each of these pages shows labels, or leads back to one that does. */
function locate(request: FastifyRequest) {
  const scope = request.requireScope('organization')
  authorize(scope, 'labels:read')
  const path = request.scopePath('organization', scope, '/labels')
  return { scope, path }
}

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'organization')
  app.navigation.links.push({
    label: 'Labels',
    path: '/labels',
    scope: 'organization',
    permission: 'labels:read',
  })

  app.get<List>('/labels', async (request, reply) => {
    const { scope, path } = locate(request)
    const query = request.query
    const view = await form.listView(await tracker.listLabels(scope, query), query)
    return reply.page('labels/index', { title: 'Labels', path, ...view })
  })

  app.get('/labels/new', mayCreate, async (request, reply) => {
    const { path } = locate(request)
    return reply.page('labels/new', { title: 'New label', path, ...(await form.blank()) })
  })

  app.post('/labels', mayCreate, async (request, reply) => {
    const { scope, path } = locate(request)
    try {
      const label = await tracker.createLabel(scope, form.read(request.body))
      return reply.flash('Label created.').redirect(`${path}/${label.id}`, 303)
    } catch (error) {
      const view = await form.rejected(request.body, error)
      return reply.code(422).page('labels/new', { title: 'New label', path, ...view })
    }
  })

  app.get<Member>('/labels/:id', async (request, reply) => {
    const { scope, path } = locate(request)
    const row = await form.display(await tracker.getLabel(scope, request.params.id))
    return reply.page('labels/show', { title: row.name?.trim() || 'Label', path, row })
  })

  app.get<Member>('/labels/:id/edit', mayUpdate, async (request, reply) => {
    const { scope, path } = locate(request)
    const label = await tracker.getLabel(scope, request.params.id)
    const view = await form.edit(label)
    return reply.page('labels/edit', { title: 'Edit label', path, id: label.id, ...view })
  })

  app.post<Member>('/labels/:id', mayUpdate, async (request, reply) => {
    const { scope, path } = locate(request)
    const { id } = await tracker.getLabel(scope, request.params.id)
    try {
      await tracker.updateLabel(scope, id, form.readChanges(request.body))
      return reply.flash('Label updated.').redirect(`${path}/${id}`, 303)
    } catch (error) {
      const view = await form.rejected(request.body, error, { isEdit: true })
      return reply.code(422).page('labels/edit', { title: 'Edit label', path, id, ...view })
    }
  })

  app.post<Member>('/labels/:id/delete', mayDelete, async (request, reply) => {
    const { scope, path } = locate(request)
    const { id } = request.params
    try {
      await tracker.deleteLabel(scope, id)
      return reply.flash('Label deleted.').redirect(path, 303)
    } catch (error) {
      const message = refusalOf(error, 'STILL_REFERENCED')
      return reply.flash(`${message}.`, 'error').redirect(`${path}/${id}`, 303)
    }
  })
}

const scopedRoutes: FastifyPluginAsync = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
