import { createHash, randomBytes } from 'node:crypto'

/** Marks a token as ours, so that it can be found in a log line or by a secret scanner. */
export const TOKEN_PREFIX = 'fst_'

const TOKEN = new RegExp(`^${TOKEN_PREFIX}[\\w-]{43}$`)

export function createToken(): string {
  return TOKEN_PREFIX + randomBytes(32).toString('base64url')
}

export function isToken(value: unknown): value is string {
  return typeof value === 'string' && TOKEN.test(value)
}

/** A fast hash is enough for 256 random bits, and lets an index find the row. */
export function digest(secret: string): Buffer {
  return createHash('sha256').update(secret).digest()
}
