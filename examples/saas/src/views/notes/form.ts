import * as control from '@fastify-scopes/pages/controls'
import { ResourceForm } from '@fastify-scopes/pages/forms'
import { NoteInput } from '../../notebook/note.js'

export const form = new ResourceForm(NoteInput, {
  title: control.text('Title'),
  body: control.textarea('Body'),
})
