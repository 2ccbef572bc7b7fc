import { type Accounts, storeOf } from '../accounts/create-accounts.js'
import type { Account, Store, User } from '../accounts/store.js'
import { checkOptions } from '../check-options.js'
import type { Mail } from '../mailer/mailer.js'
import { isLimit, LIMIT_EXPECTED, type Limit } from '../rate-limits/limit.js'

type Text = Omit<Mail, 'to' | 'expiresAt'>
type MailText = Text | Promise<Text>

/** The app's mail texts. */
export interface AuthMails<User> {
  /** The log-in link of an account that is not confirmed yet. */
  register(details: { user: User; url: string }): MailText
  logIn(details: { user: User; url: string }): MailText
  /** Goes to `email`, the new address. */
  changeEmail(details: { user: User; url: string; email: string }): MailText
  /** Tells the owner of a new password. Without it, a short text in English is sent. */
  passwordChanged?(details: { user: User; revokedApiTokens: boolean }): MailText
}

export interface AuthLimits {
  /** Log-ins, by link or password. 30 a minute. */
  logInPerIp: Limit
  /** Requests that send mail. 30 a minute. */
  mailPerIp: Limit
  /** Passwords tried for one address, and apart from those its changes. 25 in 15 minutes. */
  passwordPerAccount: Limit
  /** Mails of each kind to one address. 10 in 15 minutes. */
  mailPerAccount: Limit
}

export interface AuthOptions<Table> {
  accounts: Accounts<Table>
  /** The scope that the routes behind the log-in require. */
  scope: string
  mails: AuthMails<Account<NoInfer<Table>>>
  /** Where routes and mailed links start. `/<table>` unless given. */
  path?: string
  /** With `false`, only `accounts.createUser` makes accounts. */
  registration?: boolean
  limits?: Partial<AuthLimits>
}

/** The options, checked and completed. */
export interface Setup {
  store: Store
  scope: string
  mails: AuthMails<User>
  path: string
  registration: boolean
  limits: AuthLimits
}

const MINUTE = 60_000

const LIMITS: AuthLimits = {
  logInPerIp: { max: 30, timeWindow: MINUTE },
  mailPerIp: { max: 30, timeWindow: MINUTE },
  passwordPerAccount: { max: 25, timeWindow: 15 * MINUTE },
  // No longer than a link lasts: whoever uses up this limit leaves the owner links that work.
  mailPerAccount: { max: 10, timeWindow: 15 * MINUTE },
}

export function readOptions<Table>(options: AuthOptions<Table>): Setup {
  const store = storeOf(options.accounts)
  const { scope, mails, path = `/${store?.users}`, registration = true } = options
  const given = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined)
  const texts: unknown[] = [mails?.register, mails?.logIn, mails?.changeEmail]
  if (mails?.passwordChanged !== undefined) texts.push(mails.passwordChanged)
  checkOptions('createAuth()', options, {
    accounts: ['the result of createAccounts()', store !== undefined],
    scope: ["a scope's name, such as 'user'", typeof scope === 'string' && scope !== ''],
    mails: [
      'an object with the functions register, logIn and changeEmail, and optionally passwordChanged',
      texts.every((text) => typeof text === 'function'),
    ],
    path: ["a path such as '/users'", typeof path === 'string' && /^(\/[\w-]+)+$/.test(path)],
    registration: ['true or false', typeof registration === 'boolean'],
    limits: [
      `any of ${Object.keys(LIMITS).join(', ')}, each ${LIMIT_EXPECTED}`,
      given.every(([name, limit]) => Object.hasOwn(LIMITS, name) && isLimit(limit)),
    ],
  })
  const limits = { ...LIMITS, ...Object.fromEntries(given) }
  return { store, scope, mails, path, registration, limits } as Setup
}
