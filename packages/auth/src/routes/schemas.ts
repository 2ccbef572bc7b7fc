import { responses } from '@fastify-scopes/resources'
import { MAX_EMAIL } from '@fastify-scopes/resources/internal'
import type { FastifySchema } from 'fastify'
import { MAX_PASSWORD, MAX_TOKEN_NAME, MIN_PASSWORD } from '../input/fields.js'

type Properties = Record<string, object>

const string = { type: 'string' }
const id = { type: 'string', format: 'uuid' }
const time = { type: 'string', format: 'date-time' }
const timeOrNull = { ...time, type: ['string', 'null'] }
const email = { type: 'string', format: 'email', maxLength: MAX_EMAIL }
const password = { type: 'string', format: 'password', maxLength: MAX_PASSWORD }
const name = { type: 'string', minLength: 1, maxLength: MAX_TOKEN_NAME }
const flag = { type: 'boolean', default: false }
const rememberMe = { remember_me: flag }

const apiToken = { id, name, created_at: time, expires_at: timeOrNull }
// Listing the columns keeps those that an app adds out of the reply.
const user = { 200: object({ data: object({ id, email, confirmed_at: timeOrNull }) }) }
const accepted = { 202: object({ message: string }) }
const done = { 204: { type: 'null' } }

/** They describe the routes in OpenAPI and shape the replies. The operations check the input. */
export const schemas = {
  register: route('Register, and get a log-in link by mail', accepted, object({ email })),
  sendLogInLink: route('Get a log-in link by mail', accepted, object({ email })),
  logIn: route("Log in with a link's token or a password", user, {
    oneOf: [object({ token: string }, rememberMe), object({ email, password }, rememberMe)],
  }),
  logOut: route('End the session, or revoke the API token that is sent', done),
  me: route('Show the account', user),
  deleteAccount: route('Delete the account, and all that it owns', done),
  changePassword: route(
    'Set the password, and end every other session',
    user,
    object({ password: { ...password, minLength: MIN_PASSWORD } }, { revoke_api_tokens: flag }),
  ),
  requestEmailChange: route('Mail a link to a new address', accepted, object({ email })),
  confirmEmailChange: route('Confirm the new address', user, object({ token: string })),
  createApiToken: route(
    'Make an API token, which is shown once',
    { 201: object({ data: object({ ...apiToken, token: string }) }) },
    object({ name }, { expires_at: timeOrNull }),
  ),
  listApiTokens: route('List the API tokens', {
    200: object({ data: { type: 'array', items: object(apiToken) } }),
  }),
  revokeApiToken: { ...route('Revoke an API token', done), params: object({ id }) },
}

function route(
  summary: string,
  success: object,
  body?: object,
): FastifySchema & { summary: string } {
  return { summary, ...(body && { body }), response: responses({ ...success }) }
}

function object(required: Properties, optional: Properties = {}): object {
  return {
    type: 'object',
    properties: { ...required, ...optional },
    required: Object.keys(required),
    additionalProperties: false,
  }
}
