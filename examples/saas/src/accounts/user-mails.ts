import type { AuthMails } from '@fastify-scopes/auth'
import type { User } from './user.js'

export const mails: AuthMails<User> = {
  register: ({ url }) => ({
    subject: 'Confirm your account',
    text: `Welcome!

Open this link within 15 minutes to confirm your account and log in:

${url}

If you did not register, ignore this mail.
`,
  }),

  logIn: ({ url }) => ({
    subject: 'Log in to your account',
    text: `Open this link within 15 minutes to log in. It works once.

${url}

If you did not ask for it, ignore this mail.
`,
  }),

  changeEmail: ({ email, url }) => ({
    subject: 'Confirm your new address',
    text: `Open this link to make ${email} the address of your account:

${url}

If you did not ask for this, ignore this mail.
`,
  }),

  passwordChanged: ({ revokedApiTokens }) => ({
    subject: 'Your password was changed',
    text: `The password of your account was changed, and your other browsers were logged out.
${revokedApiTokens ? 'All your API tokens were revoked.' : 'Any API tokens that you have still work.'}

If this was not you, log in by a mailed link, set a new password, and revoke all API tokens.
`,
  }),
}
