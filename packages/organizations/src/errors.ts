import createError from '@fastify/error'

export const OptionError = createError<[problem: string]>(
  'FST_SCOPES_ORGS_OPTION',
  'Invalid options for @fastify-scopes/organizations: %s.',
)

export const IncompleteScopeError = createError<[path: string]>(
  'FST_SCOPES_ORGS_INCOMPLETE_SCOPE',
  'This call needs %s. Pass the scope of a logged-in user, or of a member where it concerns one organization.',
)

const InvalidInputError = createError<[faults: string]>(
  'FST_SCOPES_ORGS_INVALID_INPUT',
  'The input is invalid: %s.',
  422,
)

/** A 422 that lists its messages by field under `errors`, and under `$` for the input as a whole. */
export function invalidInput(errors: Record<string, string[]>): Error {
  const faults = Object.entries(errors).map(
    ([field, messages]) => `${field === '$' ? 'it' : field} ${messages.join(' and ')}`,
  )
  return Object.assign(new InvalidInputError(faults.join('; ')), { errors })
}

export const EncodingError = createError<[]>(
  'FST_SCOPES_ORGS_ENCODING',
  'Send the body as UTF-8, with no NUL byte.',
  400,
)

export const NotFoundError = createError<[]>('FST_SCOPES_ORGS_NOT_FOUND', 'Not found.', 404)

export const RoleTooLowError = createError<[role: string]>(
  'FST_SCOPES_ORGS_ROLE_TOO_LOW',
  'Your role does not allow this. Ask an %s of the organization.',
  403,
)

export const LastOwnerError = createError<[]>(
  'FST_SCOPES_ORGS_LAST_OWNER',
  'An organization needs an owner. Make another member an owner first.',
  409,
)

export const InvalidInvitationError = createError<[]>(
  'FST_SCOPES_ORGS_INVALID_INVITATION',
  'This invitation is unknown, used, revoked or expired. Ask for a new one.',
  404,
)

export const OtherAddressError = createError<[]>(
  'FST_SCOPES_ORGS_OTHER_ADDRESS',
  'This invitation is for another address. Log in with the address that it was sent to.',
  403,
)

export const NeedsUserError = createError<[]>(
  'FST_SCOPES_ORGS_NEEDS_USER',
  "An organization's key cannot do this. Log in as a member.",
  403,
)

export const TooManyKeysError = createError<[max: number]>(
  'FST_SCOPES_ORGS_TOO_MANY_KEYS',
  'An organization can have %d keys. Revoke one first.',
  409,
)

export const TooManyOrganizationsError = createError<[max: number]>(
  'FST_SCOPES_ORGS_TOO_MANY',
  'You can belong to %d organizations. Leave or delete one first.',
  409,
)

export const TooManyExportsError = createError<[]>(
  'FST_SCOPES_ORGS_TOO_MANY_EXPORTS',
  'Another export is under way. Try again when it has ended.',
  429,
)

export const StillOwnerError = createError<[slug: string]>(
  'FST_SCOPES_ORGS_STILL_OWNER',
  "You are the last owner of '%s', which has other members. Make one of them an owner, or delete it.",
  409,
)

export const StillReferencedError = createError<[slug: string]>(
  'FST_SCOPES_ORGS_STILL_REFERENCED',
  "Data outside '%s' still depends on it, so nothing was deleted. Ask whoever runs this site.",
  409,
)
