import createError from '@fastify/error'

// The config

export const InvalidConfigError = createError<[problem: string]>(
  'FST_SCOPES_INVALID_CONFIG',
  'Invalid fastify-scopes config: %s.',
)

export const UnknownOptionError = createError<[owner: string, option: string, remedy: string]>(
  'FST_SCOPES_UNKNOWN_OPTION',
  "%s has the unknown option '%s'. %s",
)

export const InvalidOptionError = createError<[scope: string, option: string, expected: string]>(
  'FST_SCOPES_INVALID_OPTION',
  "Scope '%s' has a missing or invalid '%s'. Set it to %s.",
)

export const TwoDefaultsError = createError<[first: string, second: string]>(
  'FST_SCOPES_TWO_DEFAULTS',
  "Scopes '%s' and '%s' both set 'default'. Keep it on one of them.",
)

export const UnknownParentError = createError<[scope: string, parent: string, remedy: string]>(
  'FST_SCOPES_UNKNOWN_PARENT',
  "Scope '%s' has the 'parent' '%s', which is not defined. %s",
)

export const CircularParentError = createError<[scope: string, circle: string]>(
  'FST_SCOPES_CIRCULAR_PARENT',
  "Scope '%s' is its own ancestor: %s. Remove 'parent' from the one that is the root.",
)

export const InvalidPrefixError = createError<[scope: string, prefix: string, remedy: string]>(
  'FST_SCOPES_INVALID_PREFIX',
  "Scope '%s' has the invalid 'routePrefix' '%s'. %s.",
)

export const InvalidHostError = createError<[scope: string, host: string, remedy: string]>(
  'FST_SCOPES_INVALID_HOST',
  "Scope '%s' has the invalid 'routeHost' '%s'. %s.",
)

export const AssignKeyClashError = createError<[scope: string, key: string]>(
  'FST_SCOPES_ASSIGN_KEY_CLASH',
  "Scope '%s' has the 'assignKey' '%s', which the request already has. Choose another 'assignKey'.",
)

export const SessionMissingError = createError<[scope: string]>(
  'FST_SCOPES_SESSION_MISSING',
  "Scope '%s' is a sessionScope(), but there is no session. Register @fastify/cookie and " +
    "@fastify/session so that they, and the cookie's path, cover its routes.",
)

export const RegisteredTwiceError = createError<[]>(
  'FST_SCOPES_REGISTERED_TWICE',
  'fastify-scopes is registered twice for the same routes. Put every scope in one config, and ' +
    'register it once.',
)

// Routes

export const UnknownNameError = createError<[user: string, name: string, remedy: string]>(
  'FST_SCOPES_UNKNOWN_NAME',
  "%s names the scope '%s', which is not defined. %s",
)

export const InvalidRouteError = createError<[route: string, option: string, remedy: string]>(
  'FST_SCOPES_INVALID_ROUTE',
  "%s has an invalid 'config.%s'. %s.",
)

export const RouteParamError = createError<
  [route: string, param: string, scope: string, prefix: string]
>(
  'FST_SCOPES_ROUTE_PARAM',
  "%s lacks the param ':%s' of scope '%s'. Spell its 'routePrefix' as '%s', or set " +
    "'config.scope' to false or to another scope.",
)

export const AmbiguousRouteError = createError<
  [route: string, first: string, second: string, key: string]
>(
  'FST_SCOPES_AMBIGUOUS_ROUTE',
  "%s needs the unrelated scopes '%s' and '%s', and both use request.%s. Make one the 'parent' " +
    "of the other, give one its own 'assignKey', or choose one with 'config.scope'.",
)

export const RouteHostError = createError<[route: string, host: string, problem: string]>(
  'FST_SCOPES_ROUTE_HOST',
  "%s is served on the host '%s', but %s.",
)

export const RouteOutsideError = createError<[route: string]>(
  'FST_SCOPES_ROUTE_OUTSIDE',
  '%s needs a scope, but is outside the context that registered fastify-scopes. Register the ' +
    "plugin higher up, or set 'config.scope' to false.",
)

// Requests. A refusal says nothing of the scope or the path, so that all of a kind look alike.

export const UnauthorizedError = createError<[]>(
  'FST_SCOPES_UNAUTHORIZED',
  'Authentication is required.',
  401,
)

export const ForbiddenError = createError<[]>(
  'FST_SCOPES_FORBIDDEN',
  'You are not allowed to do this.',
  403,
)

export const NotFoundError = createError<[]>('FST_SCOPES_NOT_FOUND', 'Not found.', 404)

export const InvalidResultError = createError<[scope: string, path: string]>(
  'FST_SCOPES_INVALID_RESULT',
  "The resolver of scope '%s' returned no id at '%s'. Return an object with a non-empty string, " +
    "a number or a bigint at its 'accessPath', or null.",
)

export const AllowResultError = createError<[type: string]>(
  'FST_SCOPES_ALLOW_RESULT',
  "The route's 'config.allow' returned a value of type %s. Return true or false.",
)

export const EmptyThrowError = createError<[]>(
  'FST_SCOPES_EMPTY_THROW',
  "A resolver or 'config.allow' failed without giving an error. Throw an Error.",
)

export const NotResolvedError = createError<[scope: string]>(
  'FST_SCOPES_NOT_RESOLVED',
  "Scope '%s' has not been resolved for this request. Name it in the route's 'config.scope' or " +
    'in app.scoped(), and ask for it after the onRequest hooks.',
)

export const InvalidPathError = createError<[scope: string, remedy: string]>(
  'FST_SCOPES_INVALID_PATH',
  "scopePath() cannot build a path for scope '%s'. %s.",
)
