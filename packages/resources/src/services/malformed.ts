/** Whether Postgres has refused a value that does not fit its type, which is its class 22. */
export function isMalformed(error: unknown): boolean {
  return error instanceof Error && 'code' in error && /^22\w{3}$/.test(`${error.code}`)
}
