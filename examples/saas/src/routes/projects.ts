import { refusalOf, usePages } from '@fastify-scopes/pages'
import { authorize } from '@fastify-scopes/resources'
import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import * as tracker from '../tracker/index.js'
import type { ProjectList } from '../tracker/project.js'
import { formFor as issueFormFor } from '../views/issues/form.js'
import { form } from '../views/projects/form.js'

type List = { Querystring: ProjectList }
type Member = { Params: { id: string } }

const mayCreate = { config: { permission: 'projects:create' } } as const
const mayUpdate = { config: { permission: 'projects:update' } } as const
const mayDelete = { config: { permission: 'projects:delete' } } as const

/** Each of these pages shows projects, or leads back to one that does. */
function locate(request: FastifyRequest) {
  const scope = request.requireScope('organization')
  authorize(scope, 'projects:read')
  const path = request.scopePath('organization', scope, '/projects')
  return { scope, path }
}

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'organization')
  app.navigation.links.push({
    label: 'Projects',
    path: '/projects',
    scope: 'organization',
    permission: 'projects:read',
  })

  app.get<List>('/projects', async (request, reply) => {
    const { scope, path } = locate(request)
    const query = request.query
    const view = await form.listView(await tracker.listProjects(scope, query), query)
    return reply.page('projects/index', { title: 'Projects', path, ...view })
  })

  app.get('/projects/new', mayCreate, async (request, reply) => {
    const { path } = locate(request)
    return reply.page('projects/new', { title: 'New project', path, ...(await form.blank()) })
  })

  app.post('/projects', mayCreate, async (request, reply) => {
    const { scope, path } = locate(request)
    try {
      const project = await tracker.createProject(scope, form.read(request.body))
      return reply.flash('Project created.').redirect(`${path}/${project.id}`, 303)
    } catch (error) {
      const view = await form.rejected(request.body, error)
      return reply.code(422).page('projects/new', { title: 'New project', path, ...view })
    }
  })

  app.get<Member>('/projects/:id', async (request, reply) => {
    const { scope, path } = locate(request)
    const row = await form.display(await tracker.getProject(scope, request.params.id))
    const nested = {
      issues:
        scope.can('issues:read') &&
        (await issueFormFor(scope).listView(
          await tracker.listIssues(scope, { project_id: row.id }),
        )),
    }
    return reply.page('projects/show', { title: row.name?.trim() || 'Project', path, row, nested })
  })

  app.get<Member>('/projects/:id/edit', mayUpdate, async (request, reply) => {
    const { scope, path } = locate(request)
    const project = await tracker.getProject(scope, request.params.id)
    const view = await form.edit(project)
    return reply.page('projects/edit', { title: 'Edit project', path, id: project.id, ...view })
  })

  app.post<Member>('/projects/:id', mayUpdate, async (request, reply) => {
    const { scope, path } = locate(request)
    const { id } = await tracker.getProject(scope, request.params.id)
    try {
      await tracker.updateProject(scope, id, form.readChanges(request.body))
      return reply.flash('Project updated.').redirect(`${path}/${id}`, 303)
    } catch (error) {
      const view = await form.rejected(request.body, error, { isEdit: true })
      return reply.code(422).page('projects/edit', { title: 'Edit project', path, id, ...view })
    }
  })

  app.post<Member>('/projects/:id/delete', mayDelete, async (request, reply) => {
    const { scope, path } = locate(request)
    const { id } = request.params
    try {
      await tracker.deleteProject(scope, id)
      return reply.flash('Project deleted.').redirect(path, 303)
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
