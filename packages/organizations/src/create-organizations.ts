import type { Kysely, Selectable, Transaction } from 'kysely'
import { acceptInvitation, previewInvitation } from './accept-invitation.js'
import { aFunction, checkOptions, isCount, objectWith, optional } from './check-options.js'
import { OptionError } from './errors.js'
import { exportOrganization } from './export.js'
import { createMembershipFinder } from './find-membership.js'
import {
  deleteExpiredInvitations,
  invite,
  listInvitations,
  revokeInvitation,
} from './invitations.js'
import { createKey, findKey, listKeys, revokeKey } from './keys.js'
import { deleteOrganization, leaveAll } from './leaving.js'
import { addMember, changeRole, listMembers, removeMember } from './members.js'
import {
  createOrganization,
  findOrganization,
  listForMenu,
  listMemberships,
  updateOrganization,
} from './organization-queries.js'
import type { Organizations } from './organizations.js'
import type { Organization } from './records.js'
import { type Role, type Roles, RoleTable } from './role.js'
import type { MemberIds } from './scope.js'
import type { AccessIds, Db, Transaction as OpenTransaction, Store } from './store.js'

const DAY = 24 * 60 * 60

export interface OrganizationsOptions<DB, Name extends string = Role> {
  /** An instance that sees every row: not a scoped handle, and not a transaction. */
  readonly kysely: Kysely<DB>
  /** The table with the `id` and `email` of each user. By default `users`. */
  readonly usersTable?: string | undefined
  /** Each role's permissions. By default `owner`, `admin` and `member`. */
  readonly roles?: Readonly<Record<Name | 'owner', Roles['owner']>> | undefined
  /** How many organizations a user may create or join. By default any number. */
  readonly maxPerUser?: number | undefined
  /** In seconds. By default 7 days. */
  readonly invitationLifetime?: number | undefined
  /** Runs inside the transaction in which a member leaves or is removed. A throw undoes that. */
  readonly onRevoke?: ((trx: Transaction<DB>, revoked: MemberIds) => unknown) | undefined
  /** Runs inside the transaction that ends or changes a member's, a key's or everyone's access. */
  readonly onAccessChange?: ((trx: Transaction<DB>, ids: AccessIds) => unknown) | undefined
}

type OrganizationOf<DB> = DB extends { organizations: infer Table }
  ? Selectable<Table>
  : Organization

/**
 * Makes the domain object. It connects to nothing, so `scopes.config.ts` may import it.
 *
 * @example
 * export const organizations = createOrganizations({ kysely })
 */
export function createOrganizations<DB, Name extends string = Role>(
  options: OrganizationsOptions<DB, Name>,
): Organizations<OrganizationOf<DB>, Name> {
  const store = createStore(options)
  const { roles } = store
  const within = (trx: unknown): OpenTransaction => {
    if (Object(trx).isTransaction) return open(options, trx as Transaction<DB>)
    throw new OptionError("pass a transaction first, such as tx.unscoped('reason')")
  }
  const organizations: Organizations<Organization, string> = {
    roles: roles.names,
    can: (role) => roles.can(role),
    rolesManagedBy: (role, what = 'members') => roles.managedBy(role, `${what}:manage`),
    manages: (own, role, what = 'members') => roles.allows(own, `${what}:manage`, role),
    findMembership: createMembershipFinder(store.db),
    find: (idOrSlug) => findOrganization(store, idOrSlug),
    create: (scope, input) => createOrganization(store, scope, input),
    list: (scope, page) => listMemberships(store, scope, page),
    listForMenu: (scope) => listForMenu(store, scope),
    update: (scope, changes) => updateOrganization(store, scope, changes),
    export: (scope, rows, redacted) => exportOrganization(store, scope, rows, redacted),
    delete: async (trx, scope, erase) => deleteOrganization(within(trx), scope, erase),
    leaveAll: async (trx, scope, erase) => leaveAll(store, within(trx), scope, erase),
    listMembers: (scope, page) => listMembers(store, scope, page),
    addMember: (organization, user, role) => addMember(store, organization, user, role),
    changeRole: (scope, userId, input) => changeRole(store, scope, userId, input),
    removeMember: (scope, userId) => removeMember(store, scope, userId),
    invite: (scope, input) => invite(store, scope, input),
    listInvitations: (scope, page) => listInvitations(store, scope, page),
    revokeInvitation: (scope, id) => revokeInvitation(store, scope, id),
    previewInvitation: (token) => previewInvitation(store, token),
    acceptInvitation: (scope, input) => acceptInvitation(store, scope, input),
    createKey: (scope, input) => createKey(store, scope, input),
    listKeys: (scope, page) => listKeys(store, scope, page),
    revokeKey: (scope, id) => revokeKey(store, scope, id),
    findKey: (token) => findKey(store, token),
    deleteExpiredInvitations: () => deleteExpiredInvitations(store),
  }
  // The queries select every column of the app's table.
  return Object.freeze(organizations) as Organizations<OrganizationOf<DB>, Name>
}

function createStore<DB>(options: OrganizationsOptions<DB, string>): Store {
  checkOptions(options, {
    kysely: objectWith('withoutPlugins', 'a Kysely instance'),
    usersTable: optional([
      "a table's name, such as 'users' or 'auth.users'",
      (value) => typeof value === 'string' && /^\w+(\.\w+)?$/.test(value),
    ]),
    roles: optional([
      "an object such as { owner: ['*'], viewer: ['*:read'] }",
      (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    ]),
    maxPerUser: optional(['a whole number above 0', isCount]),
    invitationLifetime: optional([
      'a number of seconds, above 0 and at most a year',
      (value) => typeof value === 'number' && value > 0 && value <= 366 * DAY,
    ]),
    onRevoke: optional(aFunction),
    onAccessChange: optional(aFunction),
  })
  const { kysely, usersTable = 'users', invitationLifetime = 7 * DAY, roles, maxPerUser } = options
  return {
    db: plain(kysely),
    users: `${usersTable} as users` as 'users',
    invitationLifetime,
    roles: new RoleTable(roles as Roles | undefined),
    maxPerUser,
    transaction: (work) =>
      kysely
        .transaction()
        // Whatever the server's default, a statement after a lock must see what was committed.
        .setIsolationLevel('read committed')
        .execute((trx) => work(open(options, trx)))
        .catch(explainFixedRoles),
  }
}

function open<DB>(
  options: OrganizationsOptions<DB, string>,
  trx: Transaction<DB>,
): OpenTransaction {
  return {
    db: plain(trx),
    memberLeft: async (ids) => options.onRevoke?.(trx, ids),
    accessChanged: async (ids) => options.onAccessChange?.(trx, ids),
  }
}

/** A plugin such as CamelCasePlugin would rename the columns that the checks read. */
function plain<DB>(db: Kysely<DB>): Db {
  return db.withoutPlugins() as unknown as Db
}

function explainFixedRoles(error: unknown): never {
  const { constraint } = Object(error)
  if (!/^(memberships|invitations)_role_check$/.test(constraint)) throw error
  throw new OptionError(`'roles' has a name that ${constraint} refuses. Drop that constraint`)
}
