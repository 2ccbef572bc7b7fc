import { STATUS_CODES } from 'node:http'
import { type TObject, type TSchema, Type } from '@sinclair/typebox'
import type { FastifyInstance } from 'fastify'
import { ClientError, InvalidInputError } from '../errors.js'
import { PARAMETERS, validate } from '../input/validate.js'
import { type BodyOptions, parseJsonBodies } from './json-body.js'

export const ErrorBody = Type.Object(
  {
    statusCode: Type.Integer(),
    code: Type.Optional(Type.String()),
    error: Type.String(),
    message: Type.String(),
    errors: Type.Optional(Type.Object({}, { additionalProperties: Type.Array(Type.String()) })),
  },
  { description: 'The request was refused. A 422 lists the bad fields under "errors".' },
)

/** A route's responses: the given one, and the refusals. */
export function responses<Success extends Record<number, TSchema>>(success: Success) {
  return { ...success, '4xx': ErrorBody }
}

/** Sets how the routes of this plugin read bodies, validate and refuse, whatever the app's are. */
export function useJsonApi(app: FastifyInstance): void {
  parseJsonBodies(app)

  app.setValidatorCompiler<TObject>(({ schema, httpPart }) => (input) => {
    try {
      const isWhole = httpPart === 'body' || PARAMETERS in schema
      return { value: isWhole ? validate(schema, input) : validateText(schema, input, httpPart) }
    } catch (error) {
      if (error instanceof InvalidInputError) return { error }
      throw error
    }
  })

  sendRefusals(
    app,
    (error) => error instanceof ClientError || (error.statusCode === 422 && error.errors),
  )
}

/** For routes whose operations check the input for every caller, and throw a 422 with that code. */
export function useUncheckedJson(app: FastifyInstance, code: string, body: BodyOptions): void {
  parseJsonBodies(app, body)
  // The schemas are for OpenAPI. Ajv would coerce the input before the operations see it.
  app.setValidatorCompiler(() => () => true)
  sendRefusals(app, (error) => error.code === code)
}

/** Fastify's own handler would drop `errors`. Anything else goes on to the app's. */
function sendRefusals(
  app: FastifyInstance,
  isOurs: (error: Record<string, unknown>) => unknown,
): void {
  app.setErrorHandler((error, _request, reply) => {
    if (!isOurs(Object(error))) throw error
    const { statusCode, code, message, errors } = Object(error)
    reply
      .code(statusCode)
      .send({ statusCode, code, error: STATUS_CODES[statusCode], message, errors })
  })
}

/**
 * Paths, queries and headers hold only text. They may hold more than the route asks for, except a
 * query whose schema allows no other properties.
 */
function validateText(schema: TObject, input: Record<string, unknown>, part: string | undefined) {
  const asked = Object.entries(schema.properties).map(([name, { type }]) => {
    const value = input[name]
    if (value === '' && !schema.required?.includes(name)) return [name, undefined]
    const whole = type === 'integer' && typeof value === 'string' && /^-?\d+$/.test(value)
    return [name, whole ? Number(value) : value]
  })
  return part === 'querystring' && schema.additionalProperties === false
    ? validate({ ...schema, [PARAMETERS]: true }, { ...input, ...Object.fromEntries(asked) })
    : validate(schema, Object.fromEntries(asked))
}
