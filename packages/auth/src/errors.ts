import createError from '@fastify/error'

// The set-up

export const InvalidOptionError = createError<[owner: string, option: string, expected: string]>(
  'FST_SCOPES_AUTH_INVALID_OPTION',
  "%s has a missing or invalid '%s'. Set it to %s.",
)

export const PluginMissingError = createError<[plugin: string]>(
  'FST_SCOPES_AUTH_PLUGIN_MISSING',
  "Accounts need the plugin '@fastify-scopes/auth/%s'. Register it on the app's root.",
)

export const UnconfirmedUserError = createError<[]>(
  'FST_SCOPES_AUTH_UNCONFIRMED_USER',
  'This user has not confirmed an address, and can hold no API token. Log in by link first.',
)

export const UnknownUserError = createError<[]>(
  'FST_SCOPES_AUTH_UNKNOWN_USER',
  'There is no such user. Pass one that findUser() or createUser() returned.',
)

// Requests

export const NotUtf8Error = createError<[]>(
  'FST_SCOPES_AUTH_NOT_UTF8',
  'Send the body as UTF-8, with no NUL byte.',
  400,
)

export const NotLoggedInError = createError<[]>(
  'FST_SCOPES_AUTH_NOT_LOGGED_IN',
  'Log in first.',
  401,
)

export const WrongPasswordError = createError<[]>(
  'FST_SCOPES_AUTH_WRONG_PASSWORD',
  'The address or the password is wrong. Try again, or ask for a log-in link.',
  401,
)

export const InvalidLinkError = createError<[]>(
  'FST_SCOPES_AUTH_INVALID_LINK',
  'This link is invalid, used or expired. Ask for a new one.',
  401,
)

export const RecentLogInRequiredError = createError<[]>(
  'FST_SCOPES_AUTH_RECENT_LOG_IN_REQUIRED',
  'This needs a log-in within the last 10 minutes, which an API token never is. Log in again.',
  403,
)

export const RegistrationClosedError = createError<[]>(
  'FST_SCOPES_AUTH_REGISTRATION_CLOSED',
  'Registration is closed. Ask for an account.',
  403,
)

export const CrossSiteWriteError = createError<[]>(
  'FST_SCOPES_AUTH_CROSS_SITE_WRITE',
  'A page of another site cannot change data here. Call from this site, or with an API token.',
  403,
)

export const TokenNotFoundError = createError<[]>(
  'FST_SCOPES_AUTH_TOKEN_NOT_FOUND',
  'There is no such API token. List yours to see their ids.',
  404,
)

export const TooManyTokensError = createError<[max: number]>(
  'FST_SCOPES_AUTH_TOO_MANY_TOKENS',
  'An account can hold %d API tokens. Revoke one first.',
  409,
)

export const AccountInUseError = createError<[]>(
  'FST_SCOPES_AUTH_ACCOUNT_IN_USE',
  'Nothing was deleted, since data that is not yours alone depends on this account. Remove or hand over that data first, or ask whoever runs this site.',
  409,
)

export class InvalidInputError extends createError<[fields: string]>(
  'FST_SCOPES_AUTH_INVALID_INPUT',
  'The input is invalid: %s.',
  422,
) {
  /** Messages by field name. A fault of the input as a whole is listed under `$`. */
  readonly errors: Record<string, string[]>

  constructor(errors: Record<string, string[]>) {
    const faults = Object.entries(errors).map(([name, messages]) => `${name} ${messages[0]}`)
    super(faults.join('; '))
    this.errors = errors
  }
}

export class RateLimitedError extends createError<[]>(
  'FST_SCOPES_AUTH_RATE_LIMITED',
  'Too many attempts. Try again after the time in the Retry-After header.',
  429,
) {
  readonly headers: { 'retry-after': string }

  constructor(seconds: number) {
    super()
    this.headers = { 'retry-after': String(seconds) }
  }
}

export const MailUnavailableError = createError<[reason: string]>(
  'FST_SCOPES_AUTH_MAIL_UNAVAILABLE',
  'Mail cannot be sent: %s.',
  503,
)
