import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import {
  pageSchema,
  replacementOf,
  responses,
  useJsonApi,
  withDefaults,
} from '@fastify-scopes/resources'
import { Type } from '@sinclair/typebox'
import * as notebook from '../../notebook/index.js'
import { Note, NoteChanges, NoteInput, NoteList } from '../../notebook/note.js'

const tags = ['notes']
const params = Type.Object({ id: Type.String() })
const data = Type.Object({ data: Note })

const schemas = {
  list: {
    operationId: 'listNotes',
    tags,
    querystring: NoteList,
    response: responses({ 200: pageSchema(Note) }),
  },
  create: { operationId: 'createNote', tags, body: NoteInput, response: responses({ 201: data }) },
  events: {
    operationId: 'subscribeNotes',
    tags,
    description: 'Server-sent events: created, updated and deleted, each with an id, and reset.',
    produces: ['text/event-stream'],
  },
  get: { operationId: 'getNote', tags, params, response: responses({ 200: data }) },
  update: {
    operationId: 'updateNote',
    tags,
    params,
    body: NoteChanges,
    response: responses({ 200: data }),
  },
  replace: {
    operationId: 'replaceNote',
    tags,
    params,
    body: replacementOf(NoteInput, Note),
    response: responses({ 200: data }),
  },
  delete: { operationId: 'deleteNote', tags, params, response: responses({ 204: Type.Null() }) },
}

const routes: FastifyPluginAsyncTypebox = async (app) => {
  useJsonApi(app)

  app.get('/notes', { schema: schemas.list }, async (request) => {
    const scope = request.requireScope('user')
    return notebook.listNotes(scope, request.query)
  })

  app.post('/notes', { schema: schemas.create }, async (request, reply) => {
    const scope = request.requireScope('user')
    const note = await notebook.createNote(scope, request.body)
    const path = request.scopePath('user', scope, `/notes/${note.id}`, { prefix: '/api' })
    reply.code(201).header('location', path)
    return { data: note }
  })

  app.get('/notes/events', { schema: schemas.events, sse: 'only' }, async (request, reply) => {
    const scope = request.requireScope('user')
    return notebook.notesTopic(scope).stream(reply)
  })

  app.get('/notes/:id', { schema: schemas.get }, async (request) => {
    const scope = request.requireScope('user')
    return { data: await notebook.getNote(scope, request.params.id) }
  })

  app.patch('/notes/:id', { schema: schemas.update }, async (request) => {
    const scope = request.requireScope('user')
    return { data: await notebook.updateNote(scope, request.params.id, request.body) }
  })

  app.put('/notes/:id', { schema: schemas.replace }, async (request) => {
    const scope = request.requireScope('user')
    const input = withDefaults(NoteInput, request.body)
    return { data: await notebook.updateNote(scope, request.params.id, input) }
  })

  app.delete('/notes/:id', { schema: schemas.delete }, async (request, reply) => {
    const scope = request.requireScope('user')
    await notebook.deleteNote(scope, request.params.id)
    reply.code(204)
  })
}

const scopedRoutes: FastifyPluginAsyncTypebox = async (app) => {
  app.scoped('user', routes)
}

export default scopedRoutes
