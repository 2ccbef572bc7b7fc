import { refusalOf, usePages } from '@fastify-scopes/pages'
import { authorize } from '@fastify-scopes/resources'
import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import type { CommentList } from '../tracker/comment.js'
import { commentChoices } from '../tracker/comment-choices.js'
import * as tracker from '../tracker/index.js'
import { formFor } from '../views/comments/form.js'

type List = { Querystring: CommentList }
type Member = { Params: { id: string } }
type Nested = { Params: { issueId: string } }

const filters = ['issue_id']

const mayCreate = { config: { permission: 'comments:create' } } as const
const mayUpdate = { config: { permission: 'comments:update' } } as const
const mayDelete = { config: { permission: 'comments:delete' } } as const

/** Each of these pages shows comments, or leads back to one that does. */
function locate(request: FastifyRequest) {
  const scope = request.requireScope('organization')
  authorize(scope, 'comments:read')
  const path = request.scopePath('organization', scope, '/comments')
  return { scope, path, form: formFor(scope) }
}

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'organization')

  app.get<List>('/comments', async (request, reply) => {
    const { scope, path, form } = locate(request)
    const query = request.query
    const view = await form.listView(await tracker.listComments(scope, query), query, filters)
    return reply.page('comments/index', { title: 'Comments', path, ...view })
  })

  app.get<List & Nested>('/issues/:issueId/comments', async (request, reply) => {
    const { scope, path, form } = locate(request)
    const { id } = await tracker.getIssue(scope, request.params.issueId)
    const page = await tracker.listComments(scope, { ...request.query, issue_id: id })
    const view = await form.listView(page, request.query)
    const choices = await commentChoices(scope).issue_id.find([id])
    const parent = {
      label: choices[0]?.label,
      path: request.scopePath('organization', scope, `/issues/${id}`),
    }
    return reply.page('comments/index', { title: 'Comments', path, parent, ...view })
  })

  app.get<Nested>('/issues/:issueId/comments/new', mayCreate, async (request, reply) => {
    const { scope, path, form } = locate(request)
    const { id } = await tracker.getIssue(scope, request.params.issueId)
    const view = await form.blank({ issue_id: id })
    return reply.page('comments/new', { title: 'New comment', path, ...view })
  })

  app.get('/comments/new', mayCreate, async (request, reply) => {
    const { path, form } = locate(request)
    return reply.page('comments/new', { title: 'New comment', path, ...(await form.blank()) })
  })

  app.post('/comments', mayCreate, async (request, reply) => {
    const { scope, path, form } = locate(request)
    try {
      const comment = await tracker.createComment(scope, form.read(request.body))
      return reply
        .flash('Comment created.')
        .redirect(
          scope.can('issues:read')
            ? request.scopePath('organization', scope, `/issues/${comment.issue_id}`)
            : `${path}/${comment.id}`,
          303,
        )
    } catch (error) {
      const view = await form.rejected(request.body, error)
      return reply.code(422).page('comments/new', { title: 'New comment', path, ...view })
    }
  })

  app.get<Member>('/comments/:id', async (request, reply) => {
    const { scope, path, form } = locate(request)
    const row = await form.display(await tracker.getComment(scope, request.params.id))
    return reply.page('comments/show', { title: 'Comment', path, row })
  })

  app.get<Member>('/comments/:id/edit', mayUpdate, async (request, reply) => {
    const { scope, path, form } = locate(request)
    const comment = await tracker.getComment(scope, request.params.id)
    const view = await form.edit(comment)
    return reply.page('comments/edit', { title: 'Edit comment', path, id: comment.id, ...view })
  })

  app.post<Member>('/comments/:id', mayUpdate, async (request, reply) => {
    const { scope, path, form } = locate(request)
    const { id } = await tracker.getComment(scope, request.params.id)
    try {
      await tracker.updateComment(scope, id, form.readChanges(request.body))
      return reply.flash('Comment updated.').redirect(`${path}/${id}`, 303)
    } catch (error) {
      const view = await form.rejected(request.body, error, { isEdit: true })
      return reply.code(422).page('comments/edit', { title: 'Edit comment', path, id, ...view })
    }
  })

  app.post<Member>('/comments/:id/delete', mayDelete, async (request, reply) => {
    const { scope, path } = locate(request)
    const { id } = request.params
    try {
      const comment = await tracker.deleteComment(scope, id)
      return reply
        .flash('Comment deleted.')
        .redirect(
          scope.can('issues:read')
            ? request.scopePath('organization', scope, `/issues/${comment.issue_id}`)
            : path,
          303,
        )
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
