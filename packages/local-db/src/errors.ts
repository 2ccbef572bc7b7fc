import createError from '@fastify/error'

export const InvalidOptionError = createError<[option: string, remedy: string]>(
  'FST_SCOPES_LOCAL_DB_INVALID_OPTION',
  'openDatabase cannot use %s: %s.',
)

export const DirectoryError = createError<[directory: string, reason: string]>(
  'FST_SCOPES_LOCAL_DB_DIRECTORY',
  'The local database cannot be kept in %s: %s. Set `directory` to a new or empty folder of your own.',
)

export const BinariesError = createError<[problemAndRemedy: string]>(
  'FST_SCOPES_LOCAL_DB_BINARIES',
  'The local database has no Postgres to run. %s',
)

export const StartError = createError<[directory: string, reason: string]>(
  'FST_SCOPES_LOCAL_DB_START',
  'The local Postgres in %s did not start. Mend the cause below, or set DATABASE_URL to use another server.\n%s',
)

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code))
}
