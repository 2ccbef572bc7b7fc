/** Messages by field name. A fault of the input as a whole is listed under `$`. */
export type FieldErrors = Record<string, string[]>

/** A failure that the caller caused, and may be told about. */
export class ClientError extends Error {
  constructor(
    readonly statusCode: number,
    readonly code: string,
    message: string,
  ) {
    super(message)
  }
}

/** Another scope's row never comes back from a query, so it is missing like any other. */
export class NotFoundError extends ClientError {
  constructor() {
    super(404, 'NOT_FOUND', 'Not found')
  }
}

export class InvalidInputError extends ClientError {
  constructor(readonly errors: FieldErrors) {
    super(422, 'INVALID_INPUT', 'The input is invalid; "errors" lists the fields')
  }
}

export class StillReferencedError extends ClientError {
  constructor() {
    super(409, 'STILL_REFERENCED', 'Other records refer to this one; delete or change them first')
  }
}

export function found<Row>(row: Row | undefined): Row {
  if (row === undefined) throw new NotFoundError()
  return row
}
