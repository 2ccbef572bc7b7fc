import { ErrorBody, operationId } from '@fastify-scopes/resources/internal'
import type { Fields } from '../fields.js'

type Schema = Record<string, unknown>

export const text = { type: 'string' }
const time = { type: 'string', format: 'date-time' }

function object(properties: Record<string, Schema>): Schema {
  return { type: 'object', properties, required: Object.keys(properties) }
}

// An app's own error handler may leave out any part of it.
export const refusal: Schema = { ...ErrorBody, required: [] }

function withRole(properties: Record<string, Schema>) {
  return (roles: readonly string[], more: Record<string, Schema> = {}): Schema =>
    object({ ...properties, role: { type: 'string', enum: roles }, ...more })
}

// `role` is listed for its place among the fields.
export const organization = withRole({
  id: text,
  name: text,
  slug: text,
  role: text,
  created_at: time,
})

export const member = withRole({ user_id: text, email: text, role: text, created_at: time })

export const invitation = withRole({
  id: text,
  email: text,
  role: text,
  invited_by: text,
  expires_at: time,
  created_at: time,
})

export const key = withRole({
  id: text,
  name: text,
  role: text,
  created_at: time,
  last_used_at: { ...time, type: ['string', 'null'] },
})

export function named(path: string, name: string, schema: Schema): Schema {
  return { ...schema, operationId: operationId(path, name) }
}

export function query(fields: Fields): Schema {
  const entries = Object.entries(fields)
  return {
    type: 'object',
    properties: Object.fromEntries(entries.map(([name, field]) => [name, field.schema])),
    required: entries.filter(([, field]) => !field.optional).map(([name]) => name),
  }
}

export function body(fields: Fields): Schema {
  return { ...query(fields), additionalProperties: false }
}

export function one(status: 200 | 201, data: Schema): Schema {
  return { [status]: object({ data }), '4xx': refusal }
}

export function page(items: Schema): Schema {
  const nextCursor = { type: ['string', 'null'] }
  return { 200: object({ data: { type: 'array', items }, nextCursor }), '4xx': refusal }
}

export const none = { 204: { type: 'null' }, '4xx': refusal }
