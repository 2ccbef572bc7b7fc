import type { FastifyRequest } from 'fastify'
import type { User } from '../accounts/store.js'
import { MailUnavailableError } from '../errors.js'
import type { Setup } from './options.js'

const DAY = 24 * 60 * 60 * 1000

/** The password has changed by now, so a mailer that cannot send fails no request. */
export function mailPasswordNotice(
  { mails }: Setup,
  request: FastifyRequest,
  details: { user: User; revokedApiTokens: boolean },
): void {
  try {
    request.server.mailer.send(async () => ({
      ...(await (mails.passwordChanged ? mails.passwordChanged(details) : plainNotice())),
      to: details.user.email,
      expiresAt: new Date(Date.now() + DAY),
    }))
  } catch (err) {
    if (!(err instanceof MailUnavailableError)) throw err
    request.log.warn({ err }, 'Could not tell a user of a new password')
  }
}

function plainNotice(): { subject: string; text: string } {
  return {
    subject: 'Your password was changed',
    text: 'If you did not change it, log in by a mailed link, set a new one, and revoke your API tokens.\n',
  }
}
