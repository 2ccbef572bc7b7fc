import { type Form, refusalOf, usePages } from '@fastify-scopes/pages'
import { pickerOf } from '@fastify-scopes/pages/forms'
import { authorize } from '@fastify-scopes/resources'
import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import * as tracker from '../tracker/index.js'
import type { IssueList } from '../tracker/issue.js'
import { issueChoices } from '../tracker/issue-choices.js'
import { formFor as commentFormFor } from '../views/comments/form.js'
import { formFor } from '../views/issues/form.js'

type List = { Querystring: IssueList }
type Member = { Params: { id: string } }
type Nested = { Params: { projectId: string } }

const filters = ['project_id', 'state', 'assignee_id']

const mayCreate = { config: { permission: 'issues:create' } } as const
const mayUpdate = { config: { permission: 'issues:update' } } as const
const mayDelete = { config: { permission: 'issues:delete' } } as const

/** Each of these pages shows issues, or leads back to one that does. */
function locate(request: FastifyRequest) {
  const scope = request.requireScope('organization')
  authorize(scope, 'issues:read')
  const path = request.scopePath('organization', scope, '/issues')
  return { scope, path, form: formFor(scope) }
}

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'organization')

  app.get<List>('/issues', async (request, reply) => {
    const { scope, path, form } = locate(request)
    const query = request.query
    const view = await form.listView(await tracker.listIssues(scope, query), query, filters)
    return reply.page('issues/index', { title: 'Issues', path, ...view })
  })

  app.get<List & Nested>('/projects/:projectId/issues', async (request, reply) => {
    const { scope, path, form } = locate(request)
    const { id } = await tracker.getProject(scope, request.params.projectId)
    const page = await tracker.listIssues(scope, { ...request.query, project_id: id })
    const view = await form.listView(
      page,
      request.query,
      filters.filter((name) => name !== 'project_id'),
    )
    const choices = await issueChoices(scope).project_id.find([id])
    const parent = {
      label: choices[0]?.label,
      path: request.scopePath('organization', scope, `/projects/${id}`),
    }
    return reply.page('issues/index', { title: 'Issues', path, parent, ...view })
  })

  app.get<Nested>('/projects/:projectId/issues/new', mayCreate, async (request, reply) => {
    const { scope, path, form } = locate(request)
    const { id } = await tracker.getProject(scope, request.params.projectId)
    const view = await form.blank({ project_id: id })
    return reply.page('issues/new', { title: 'New issue', path, ...view })
  })

  app.get('/issues/new', mayCreate, async (request, reply) => {
    const { path, form } = locate(request)
    return reply.page('issues/new', { title: 'New issue', path, ...(await form.blank()) })
  })

  app.post('/issues', mayCreate, async (request, reply) => {
    const { scope, path, form } = locate(request)
    try {
      const issue = await tracker.createIssue(scope, form.read(request.body))
      return reply.flash('Issue created.').redirect(`${path}/${issue.id}`, 303)
    } catch (error) {
      const view = await form.rejected(request.body, error)
      return reply.code(422).page('issues/new', { title: 'New issue', path, ...view })
    }
  })

  app.get<Member>('/issues/:id', async (request, reply) => {
    const { scope, path, form } = locate(request)
    const row = await form.display(await tracker.getIssue(scope, request.params.id))
    const choices = issueChoices(scope)
    const joined = {
      labels:
        scope.can('labels:read') &&
        (await pickerOf(
          choices.labels,
          await tracker.listIssueLabelIds(scope, row.id, { limit: 200 }),
        )),
    }
    const nested = {
      comments:
        scope.can('comments:read') &&
        (await commentFormFor(scope).listView(
          await tracker.listComments(scope, { issue_id: row.id }),
        )),
    }
    return reply.page('issues/show', {
      title: row.title?.trim() || 'Issue',
      path,
      row,
      joined,
      nested,
    })
  })

  app.get<Member>('/issues/:id/edit', mayUpdate, async (request, reply) => {
    const { scope, path, form } = locate(request)
    const issue = await tracker.getIssue(scope, request.params.id)
    const view = await form.edit(issue)
    return reply.page('issues/edit', { title: 'Edit issue', path, id: issue.id, ...view })
  })

  app.post<Member>('/issues/:id', mayUpdate, async (request, reply) => {
    const { scope, path, form } = locate(request)
    const { id } = await tracker.getIssue(scope, request.params.id)
    try {
      await tracker.updateIssue(scope, id, form.readChanges(request.body))
      return reply.flash('Issue updated.').redirect(`${path}/${id}`, 303)
    } catch (error) {
      const view = await form.rejected(request.body, error, { isEdit: true })
      return reply.code(422).page('issues/edit', { title: 'Edit issue', path, id, ...view })
    }
  })

  app.post<Member>('/issues/:id/delete', mayDelete, async (request, reply) => {
    const { scope, path } = locate(request)
    const { id } = request.params
    try {
      const issue = await tracker.deleteIssue(scope, id)
      return reply
        .flash('Issue deleted.')
        .redirect(
          scope.can('projects:read')
            ? request.scopePath('organization', scope, `/projects/${issue.project_id}`)
            : path,
          303,
        )
    } catch (error) {
      const message = refusalOf(error, 'STILL_REFERENCED')
      return reply.flash(`${message}.`, 'error').redirect(`${path}/${id}`, 303)
    }
  })

  app.post<Member & { Body: Form }>('/issues/:id/labels', mayUpdate, async (request, reply) => {
    const { scope, path } = locate(request)
    await tracker.addIssueLabel(scope, request.params.id, String(request.body.label_id))
    return reply.redirect(`${path}/${request.params.id}`, 303)
  })

  app.post<Member & { Params: { labelId: string } }>(
    '/issues/:id/labels/:labelId/delete',
    mayUpdate,
    async (request, reply) => {
      const { scope, path } = locate(request)
      await tracker.removeIssueLabel(scope, request.params.id, request.params.labelId)
      return reply.redirect(`${path}/${request.params.id}`, 303)
    },
  )
}

const scopedRoutes: FastifyPluginAsync = async (app) => {
  app.scoped('organization', routes)
}

export default scopedRoutes
