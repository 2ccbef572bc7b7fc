import { refusalOf, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import * as notebook from '../notebook/index.js'
import type { NoteList } from '../notebook/note.js'
import { form } from '../views/notes/form.js'

type List = { Querystring: NoteList }
type Member = { Params: { id: string } }

function locate(request: FastifyRequest) {
  const scope = request.requireScope('user')
  const path = request.scopePath('user', scope, '/notes')
  return { scope, path }
}

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'user')
  app.navigation.links.push({ label: 'Notes', path: '/notes', scope: 'user' })

  app.get<List>('/notes', async (request, reply) => {
    const { scope, path } = locate(request)
    const query = request.query
    const view = await form.listView(await notebook.listNotes(scope, query), query)
    return reply.page('notes/index', { title: 'Notes', path, ...view })
  })

  app.get('/notes/new', async (request, reply) => {
    const { path } = locate(request)
    return reply.page('notes/new', { title: 'New note', path, ...(await form.blank()) })
  })

  app.post('/notes', async (request, reply) => {
    const { scope, path } = locate(request)
    try {
      const note = await notebook.createNote(scope, form.read(request.body))
      return reply.flash('Note created.').redirect(`${path}/${note.id}`, 303)
    } catch (error) {
      const view = await form.rejected(request.body, error)
      return reply.code(422).page('notes/new', { title: 'New note', path, ...view })
    }
  })

  app.get<Member>('/notes/:id', async (request, reply) => {
    const { scope, path } = locate(request)
    const row = await form.display(await notebook.getNote(scope, request.params.id))
    return reply.page('notes/show', { title: row.title?.trim() || 'Note', path, row })
  })

  app.get<Member>('/notes/:id/edit', async (request, reply) => {
    const { scope, path } = locate(request)
    const note = await notebook.getNote(scope, request.params.id)
    const view = await form.edit(note)
    return reply.page('notes/edit', { title: 'Edit note', path, id: note.id, ...view })
  })

  app.post<Member>('/notes/:id', async (request, reply) => {
    const { scope, path } = locate(request)
    const { id } = await notebook.getNote(scope, request.params.id)
    try {
      await notebook.updateNote(scope, id, form.readChanges(request.body))
      return reply.flash('Note updated.').redirect(`${path}/${id}`, 303)
    } catch (error) {
      const view = await form.rejected(request.body, error, { isEdit: true })
      return reply.code(422).page('notes/edit', { title: 'Edit note', path, id, ...view })
    }
  })

  app.post<Member>('/notes/:id/delete', async (request, reply) => {
    const { scope, path } = locate(request)
    const { id } = request.params
    try {
      await notebook.deleteNote(scope, id)
      return reply.flash('Note deleted.').redirect(path, 303)
    } catch (error) {
      const message = refusalOf(error, 'STILL_REFERENCED')
      return reply.flash(`${message}.`, 'error').redirect(`${path}/${id}`, 303)
    }
  })
}

const scopedRoutes: FastifyPluginAsync = async (app) => {
  app.scoped('user', routes)
}

export default scopedRoutes
