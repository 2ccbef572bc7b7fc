import { domainToASCII, domainToUnicode } from 'node:url'

export const MAX_EMAIL = 254

// No quotes, commas, brackets or spaces: nothing that a mail header would read as a second address.
const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+"
const LABEL = '[\\p{L}\\p{N}](?:[\\p{L}\\p{M}\\p{N}-]*[\\p{L}\\p{M}\\p{N}])?'
const EMAIL = new RegExp(`^${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+$`, 'u')
const DOMAIN = /^[\p{L}\p{M}\p{N}.-]+$/u

/** An email address in lower case, or nothing if the text is none. */
export function toAddress(typed: string): string | undefined {
  const address = typed.toLowerCase().normalize('NFC')
  // A mailer decodes `=?…?=`, and could deliver to another address than the one that is stored.
  return EMAIL.test(address) && !address.includes('=?') ? address : undefined
}

/**
 * The one spelling that all those of a mailbox share: an international domain in Unicode, whether
 * it came in Punycode or in letters that IDNA maps to others. It leaves the part before the `@`.
 */
export function canonicalAddress(address: string): string {
  const ascii = withDomain(address, domainToASCII)
  const unicode = toAddress(withDomain(ascii, domainToUnicode))
  // Some Punycode decodes to a name that is not its own, or to one that nobody could type here.
  const isSame = unicode !== undefined && withDomain(unicode, domainToASCII) === ascii
  return isSame && [...unicode].length <= MAX_EMAIL ? unicode : ascii
}

/** What to look for in a table, whose older rows hold an address as it was typed. */
export function spellingsOf(address: string): string[] {
  return [...new Set([address, canonicalAddress(address), withDomain(address, domainToASCII)])]
}

function withDomain(address: string, convert: (domain: string) => string): string {
  const start = address.lastIndexOf('@') + 1
  const domain = address.slice(start)
  // These functions parse a URL's host: they would decode `%41`, and stop at a slash.
  const isInternational = DOMAIN.test(domain) && /(^|\.)xn--|\P{ASCII}/u.test(domain)
  const converted = isInternational ? convert(domain) : ''
  return converted ? address.slice(0, start) + converted : address
}
