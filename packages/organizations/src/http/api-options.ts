import type { FastifyRequest } from 'fastify'
import {
  aFunction,
  checkOptions,
  isCount,
  objectWith,
  optional,
  type Rule,
} from '../check-options.js'
import type { Organizations } from '../organizations.js'
import type { Organization } from '../records.js'
import { defaultRoles, type Role } from '../role.js'
import type { OrganizationScope } from '../scope.js'
import type { EnforceLimit, Limit, Mailer, MailText } from './services.js'

const MINUTE = 60_000

/** The texts of the mails, which the app owns. */
export interface OrganizationMails<Org = Organization, Name = Role> {
  invitation(details: {
    /** The link, which holds the token. */
    url: string
    organization: Org
    inviter: { id: string; email: string }
    /** The invited address. */
    email: string
    role: Name
    expiresAt: Date
  }): MailText | PromiseLike<MailText>
}

interface Limits {
  /** By default 60 a minute. */
  mailPerIp: Limit
  /** For each sender. By default 200 an hour. */
  mailPerAccount: Limit
  /** From one sender to one address. By default 10 in 15 minutes. */
  mailPerAddress: Limit
}

/** What only the app can do, since it knows its tables and its log-in. */
export interface Lifecycle {
  /** Calls `organizations.export`. */
  export(scope: OrganizationScope): PromiseLike<AsyncIterable<string>>
  /** Calls `organizations.delete`. */
  delete(scope: OrganizationScope): PromiseLike<unknown>
  /** Throws unless the caller has just logged in. */
  requireRecentLogIn(request: FastifyRequest): unknown
}

export interface OrganizationsApiOptions<Org = Organization, Name extends string = Role> {
  readonly organizations: Organizations<Org, Name>
  readonly mails: OrganizationMails<NoInfer<Org>, NoInfer<Name>>
  /** Adds the routes of keys, which need the table `organization_keys`. */
  readonly keys?: boolean | undefined
  /** Adds the routes that rename, export and delete an organization. */
  readonly lifecycle?: Lifecycle | undefined
  /** The scope that holds `user`, `organization` and `role`. By default `organization`. */
  readonly scope?: string | undefined
  /** Its parent, which holds `user`. By default `user`. */
  readonly userScope?: string | undefined
  /** Where organizations are listed and created. By default `/orgs`. */
  readonly path?: string | undefined
  readonly limits?: Partial<Limits> | undefined
  /** By default `app.mailer`, from `@fastify-scopes/auth/mailer`. */
  readonly mailer?: Mailer | undefined
  /** By default `app.enforceLimit`, from `@fastify-scopes/auth/rate-limits`. */
  readonly enforceLimit?: EnforceLimit | undefined
}

export interface Settings extends OrganizationsApiOptions<Organization, string> {
  readonly roles: readonly string[]
  readonly scope: string
  readonly userScope: string
  readonly path: string
  readonly limits: Limits
}

const aLimit: Rule = [
  '{ max, timeWindow }, both whole numbers above 0',
  (value) => isCount(Object(value).max) && isCount(Object(value).timeWindow),
]
const aScopeName: Rule = ["a scope's name", (value) => typeof value === 'string' && value !== '']

export function readApiOptions(options: OrganizationsApiOptions<Organization, string>): Settings {
  checkOptions(options, {
    organizations: objectWith('findMembership', 'what createOrganizations() returns'),
    mails: objectWith('invitation', "an object with an 'invitation' function"),
    keys: optional(['true or false', (value) => typeof value === 'boolean']),
    lifecycle: optional([
      'an object with the functions export, delete and requireRecentLogIn',
      (value) =>
        ['export', 'delete', 'requireRecentLogIn'].every(
          (name) => typeof Object(value)[name] === 'function',
        ),
    ]),
    scope: optional(aScopeName),
    userScope: optional(aScopeName),
    path: optional([
      "a path such as '/orgs'",
      (value) => typeof value === 'string' && /^(\/[\w-]+)+$/.test(value),
    ]),
    limits: optional(['an object', (value) => typeof value === 'object' && value !== null]),
    mailer: optional(objectWith('send', "an object with 'url' and 'send' functions")),
    enforceLimit: optional(aFunction),
  })
  const { scope = 'organization', userScope = 'user', path = '/orgs', limits = {} } = options
  checkOptions(limits, {
    mailPerIp: optional(aLimit),
    mailPerAccount: optional(aLimit),
    mailPerAddress: optional(aLimit),
  })
  const {
    mailPerIp = { max: 60, timeWindow: MINUTE },
    mailPerAccount = { max: 200, timeWindow: 60 * MINUTE },
    mailPerAddress = { max: 10, timeWindow: 15 * MINUTE },
  } = limits
  return {
    ...options,
    // An app may have wrapped only the methods that it knew of.
    roles: options.organizations.roles ?? defaultRoles.names,
    scope,
    userScope,
    path,
    limits: { mailPerIp, mailPerAccount, mailPerAddress },
  }
}
