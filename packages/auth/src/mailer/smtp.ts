import { createTransport } from 'nodemailer'
import type { Mail } from './mailer.js'

export interface Smtp {
  deliver(mail: Mail): Promise<unknown>
  close(): void
}

// nodemailer's own run to minutes, for which a silent server would hold up a shutdown.
const TIMEOUTS_MS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 }

const CONNECTION_FAULTS = ['ECONNECTION', 'ESOCKET', 'ETIMEDOUT', 'EDNS', 'ETLS', 'EPROTOCOL']

/** Whether the server is away, has put off this one mail, or will never take it. */
export function failureOf(error: unknown): 'outage' | 'deferred' | 'final' {
  const { code, command, responseCode } = Object(error)
  if (!responseCode) return CONNECTION_FAULTS.includes(code) ? 'outage' : 'final'
  if (responseCode >= 500) return 'final'
  return responseCode !== 421 && ['RCPT TO', 'DATA'].includes(command) ? 'deferred' : 'outage'
}

export function isSmtpUrl(url: unknown): boolean {
  return typeof url === 'string' && /^smtps?:\/\/[^/?]/i.test(url) && URL.canParse(url)
}

/** nodemailer reads its options from the URL's query. */
export function createSmtp(smtpUrl: string, from: string): Smtp {
  const url = new URL(smtpUrl)
  for (const [name, ms] of Object.entries(TIMEOUTS_MS)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(ms))
  }
  const transport = createTransport(url.href)
  return {
    // As an object, the recipient is never read as a list.
    deliver: ({ to, subject, text, html }) =>
      transport.sendMail({ from, to: { name: '', address: to }, subject, text, html }),
    close: () => transport.close(),
  }
}
