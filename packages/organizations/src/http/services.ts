import type { FastifyInstance, FastifyRequest } from 'fastify'
import { OptionError } from '../errors.js'

export interface MailText {
  subject: string
  text: string
  html?: string
}

export interface Limit {
  max: number
  /** In milliseconds. */
  timeWindow: number
}

/** What is needed of `app.mailer`, or of one of the app's own. */
export interface Mailer {
  /** Puts the configured base URL before a path. */
  url(path: string): string
  send(mail: MailText & { to: string; expiresAt?: Date }): unknown
  /** Throws if mail cannot be sent. It is called before anything is stored. */
  assertAvailable?(): void
  /** Keeps what follows the path out of the logs. */
  hideLinksInLogs?(path: string): void
}

/** Counts one attempt for the key, or else for the IP address, and throws past the limit. */
export type EnforceLimit = (
  request: FastifyRequest,
  limit: Limit & { name: string },
  key?: string,
) => unknown

export interface Services {
  mailer: Mailer
  enforceLimit: EnforceLimit
}

/** Those among the options, or else those that @fastify-scopes/auth has put on the app. */
export function findServices(
  app: FastifyInstance,
  given: { [Name in keyof Services]?: Services[Name] | undefined },
): Services {
  const decorated = app as Partial<Services>
  const mailer = given.mailer ?? decorated.mailer
  if (typeof mailer?.url !== 'function' || typeof mailer.send !== 'function') {
    throw missing('mailer', 'mailer')
  }
  const enforceLimit = given.enforceLimit ?? decorated.enforceLimit?.bind(app)
  if (!enforceLimit) throw missing('enforceLimit', 'rate-limits')
  return { mailer, enforceLimit }
}

function missing(option: string, plugin: string): Error {
  return new OptionError(`set '${option}', or register @fastify-scopes/auth/${plugin} first`)
}
