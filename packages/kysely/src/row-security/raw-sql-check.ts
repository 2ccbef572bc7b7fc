import { UnprotectedTableError } from '../errors.js'

const FAILED = 'FST_SCOPES_UNPROTECTED_TABLE: row security is off for '

/** Fails unless these tables have row security on, by a cast, since plain SQL has no RAISE. */
export function rowSecurityCheck(oids: readonly string[]): string {
  return `select cast('${FAILED}' || relname as boolean) from pg_catalog.pg_class where oid = any('{${oids.join()}}') and not relrowsecurity`
}

/** Turns the failure of that check into our own error. Any other is returned as it is. */
export function explainCheck(error: unknown): unknown {
  if (!(error instanceof Error && 'code' in error && error.code === '22P02')) return error
  const table = error.message.split(FAILED)[1]?.replace(/\W+$/, '')
  if (table === undefined) return error
  return new UnprotectedTableError(
    `"${table}" has row security turned off. In a migration, call protectTable for it again.`,
  )
}
