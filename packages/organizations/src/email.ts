import {
  canonicalAddress,
  MAX_EMAIL,
  spellingsOf,
  toAddress,
} from '@fastify-scopes/resources/internal'
import type { Field } from './fields.js'

/**
 * A user's address, to compare with an invited one. It folds only ASCII: where a log-in keeps
 * addresses as typed, `toLowerCase` would turn the Kelvin sign into the k of another mailbox.
 */
export function comparableEmail(address: string): string {
  return canonicalAddress(address.trim().replace(/[A-Z]+/g, (letters) => letters.toLowerCase()))
}

/** Older rows have a domain as it was typed, in Unicode or in Punycode. */
export function storedSpellings(address: string): string[] {
  return [...spellingsOf(comparableEmail(address))]
}

/** Reads an address into the form in which @fastify-scopes/auth stores it. */
export const email: Field<string> = {
  schema: { type: 'string', format: 'email', maxLength: MAX_EMAIL },
  expected: `an email address of at most ${MAX_EMAIL} characters`,
  read(value) {
    const fits = typeof value === 'string' && value.trim().length <= MAX_EMAIL
    const address = fits ? toAddress(value.trim()) : undefined
    return address && canonicalAddress(address)
  },
}
