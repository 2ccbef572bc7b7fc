import createError from '@fastify/error'

export const OptionError = createError<[problem: string]>(
  'FST_SCOPES_PAGES_OPTION',
  'Invalid options for @fastify-scopes/pages: %s.',
)

export const NotRegisteredError = createError(
  'FST_SCOPES_PAGES_NOT_REGISTERED',
  'Pages need the plugin of @fastify-scopes/pages. Register it before their routes.',
)

export const MalformedFormError = createError(
  'FST_SCOPES_PAGES_MALFORMED_FORM',
  'The form could not be read as multipart/form-data. Send it again.',
  400,
)

export const UnexpectedFileError = createError(
  'FST_SCOPES_PAGES_UNEXPECTED_FILE',
  'This form takes no file. A route that does needs @fastify/multipart and `config: { upload: true }`.',
  415,
)

export const StreamPathsError = createError<[max: number]>(
  'FST_SCOPES_PAGES_STREAM_PATHS',
  "Give up to %d of 'path', each a path of this site that ends in /events.",
  400,
)
