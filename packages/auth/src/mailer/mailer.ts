export interface Mail {
  /** One address. */
  to: string
  subject: string
  text: string
  html?: string
  /** Until when it is worth trying again, such as the end of its link. 15 minutes unless given. */
  expiresAt?: Date
}

export interface MailerOptions {
  /** Such as `smtps://user:password@smtp.example.com`. */
  smtpUrl?: string
  /** The sender, such as `My App <hello@example.com>`. */
  from?: string
  /** The app's public address, from which every mailed link is built. */
  baseUrl?: string
  /** Keeps mail in memory and serves it to anyone at `GET /dev/mailbox`. Never in production. */
  mailbox?: boolean
}

export interface Mailer {
  /** The absolute link to a path of the app. It never depends on a request's `Host` header. */
  url(path: string): string

  /** Throws a 503 if mail could not be sent now. Call it before you write anything. */
  assertAvailable(): void

  /**
   * Sends after the current reply, tries again while the server is away, and logs a failure. Work
   * done in a function, which may return `null` for no mail, does not show in the reply's timing.
   */
  send(mail: Mail | (() => Promise<Mail | null>)): void

  /** Waits until each mail has been tried once, and returns the development mailbox, newest first. */
  mailbox(): Promise<Mail[]>

  /** Cuts the token that follows `path`, such as `/invitations/`, from every log line. */
  hideLinksInLogs(path: string): void
}

declare module 'fastify' {
  interface FastifyInstance {
    mailer: Mailer
  }
}
