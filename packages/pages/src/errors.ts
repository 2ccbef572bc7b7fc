import createError from '@fastify/error'

export const OptionError = createError<[problem: string]>(
  'FST_SCOPES_PAGES_OPTION',
  'Invalid options for @fastify-scopes/pages: %s.',
)

export const NotRegisteredError = createError(
  'FST_SCOPES_PAGES_NOT_REGISTERED',
  'Pages need the plugin of @fastify-scopes/pages. Register it before their routes.',
)
