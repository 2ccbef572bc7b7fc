/** A posted form. A name that was sent more than once has an array. */
export type Form = Record<string, string | string[] | undefined>

/** The messages by field of an error about invalid input. Any other error is thrown on. */
export function fieldErrors(error: unknown): Record<string, string[]> {
  // By its shape, since an app may have an error class of its own.
  const { statusCode, errors } = Object(error)
  if (statusCode === 422 && errors) return errors
  throw error
}

/** The message of an error that has one of these codes. Any other error is thrown on. */
export function refusalOf(error: unknown, ...codes: string[]): string {
  if (hasCode(error, ...codes)) return error.message
  throw error
}

export function hasCode(error: unknown, ...codes: string[]): error is Error {
  return codes.includes(Object(error).code)
}
