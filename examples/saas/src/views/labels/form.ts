import * as control from '@fastify-scopes/pages/controls'
import { ResourceForm } from '@fastify-scopes/pages/forms'
import { LabelInput } from '../../tracker/label.js'

export const form = new ResourceForm(LabelInput, {
  name: control.text('Name'),
})
