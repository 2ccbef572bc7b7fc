// The posts of examples/saas, once a `tags` field has been added to their schema.
import { Type } from '@sinclair/typebox'
import { PostInput as Generated } from './src/blog/post.js'
import * as field from './src/lib/fields.js'

export * as control from '@fastify-scopes/pages/controls'
export { ResourceForm } from '@fastify-scopes/pages/forms'

export const PostInput = Type.Object({ ...Generated.properties, tags: field.array(field.string()) })
