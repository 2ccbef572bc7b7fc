import createError from '@fastify/error'

export const OptionError = createError<[problem: string]>(
  'FST_SCOPES_LIVE_OPTION',
  'Invalid options for @fastify-scopes/live: %s.',
)

export const ArgumentError = createError<[remedy: string]>(
  'FST_SCOPES_LIVE_ARGUMENT',
  'Invalid call to @fastify-scopes/live: %s.',
)

export const MissingIdError = createError<[name: string]>(
  'FST_SCOPES_LIVE_MISSING_ID',
  "The id of '%s' is missing. Give a non-empty string, a safe integer or a bigint.",
)

export const RouteError = createError(
  'FST_SCOPES_LIVE_ROUTE',
  "A stream needs a GET route with { sse: 'only' }, declared after `await app.register(live.plugin, { scopes })`.",
)

export const TooManyStreamsError = createError<[max: number]>(
  'FST_SCOPES_LIVE_TOO_MANY_STREAMS',
  'A caller can hold %d streams at a time. Close one first.',
  429,
)

export const NeedsRedisError = createError(
  'FST_SCOPES_LIVE_NEEDS_REDIS',
  'Citus distributes the tables of this database, and a notification from a worker reaches no listener. Set REDIS_URL, or give createLive a redis:// connection.',
)

export const UnavailableError = createError(
  'FST_SCOPES_LIVE_UNAVAILABLE',
  'Live updates are unavailable. Try again shortly.',
  503,
)
