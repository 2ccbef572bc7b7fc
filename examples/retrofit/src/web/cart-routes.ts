import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import { found, InvalidInputError, useJsonApi } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { Type } from '@sinclair/typebox'
import type { Cart } from '../domain/cart.js'
import { idOf, params, querystring } from './schemas.js'

const quantity = field.integer({ minimum: 1, maximum: 999 })
const Item = Type.Object({ product: field.text({ minLength: 1, maxLength: 200 }), quantity })

/** Mounted at /api/cart, inside `app.scoped('session', …)`. */
export const cartRoutes: FastifyPluginAsyncTypebox<{ cart: Cart }> = async (app, { cart }) => {
  useJsonApi(app)

  app.get('/', { schema: { querystring } }, (request) =>
    cart.list(request.requireScope('session'), request.query),
  )

  app.get('/:id', { schema: { params } }, async (request) => ({
    data: found(await cart.get(request.requireScope('session'), idOf(request))),
  }))

  app.post('/', { schema: { body: Item } }, async (request, reply) => {
    const data = await cart.add(request.requireScope('session'), request.body)
    if (!data) throw new InvalidInputError({ product: ['is already in the cart'] })
    reply.code(201).header('location', `/api/cart/${data.id}`)
    return { data }
  })

  app.route({
    method: ['PATCH', 'PUT'],
    url: '/:id',
    schema: { params, body: Type.Object({ quantity }) },
    handler: async (request) => {
      const scope = request.requireScope('session')
      const item = await cart.setQuantity(scope, idOf(request), request.body.quantity)
      return { data: found(item) }
    },
  })

  app.delete('/:id', { schema: { params } }, async (request, reply) => {
    found(await cart.remove(request.requireScope('session'), idOf(request)))
    reply.code(204)
  })
}
