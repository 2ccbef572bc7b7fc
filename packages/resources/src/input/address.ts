export const MAX_EMAIL = 254

// No quotes, commas, brackets or spaces: nothing that a mail header would read as a second address.
const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+"
const LABEL = '[\\p{L}\\p{N}](?:[\\p{L}\\p{M}\\p{N}-]*[\\p{L}\\p{M}\\p{N}])?'
const EMAIL = new RegExp(`^${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+$`, 'u')

/** An email address as it is stored, or nothing if the text is none. */
export function toAddress(typed: string): string | undefined {
  const address = typed.toLowerCase().normalize('NFC')
  // A mailer decodes `=?…?=`, and could deliver to another address than the one that is stored.
  return EMAIL.test(address) && !address.includes('=?') ? address : undefined
}
