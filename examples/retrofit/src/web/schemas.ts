import { pageOptionsSchema, validateId } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { Type } from '@sinclair/typebox'

export const Id = field.bigint()

export const params = Type.Object({ id: Type.String() })

export const querystring = pageOptionsSchema(Id)

/** A malformed id is a 404, as a missing one is. */
export function idOf(request: { params: { id: string } }): string {
  return validateId(Id, request.params.id)
}
