import * as control from '@fastify-scopes/pages/controls'
import { ResourceForm } from '@fastify-scopes/pages/forms'
import { ProjectInput } from '../../tracker/project.js'

export const form = new ResourceForm(ProjectInput, {
  name: control.text('Name'),
  description: control.textarea('Description'),
})
