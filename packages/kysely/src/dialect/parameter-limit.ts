import { TooManyParametersError } from '../errors.js'

/** Postgres's protocol counts parameters in 16 bits. */
export const MOST_PARAMETERS = 65_535

export function checkParameterCount({ length }: readonly unknown[]): void {
  if (length > MOST_PARAMETERS) throw new TooManyParametersError(length, MOST_PARAMETERS)
}
