import type { Page } from '@fastify-scopes/resources'
import type { Transaction } from 'kysely'
import type { Redacted, Rows } from './export.js'
import type { Erase } from './leaving.js'
import type { PageOptions } from './paging.js'
import type {
  Invitation,
  InvitationPreview,
  KeyAccess,
  Member,
  Membership,
  Organization,
  OrganizationKey,
} from './records.js'
import type { Role } from './role.js'
import type { OrganizationScope, User, UserScope } from './scope.js'

/**
 * Organizations, their members, invitations and keys. Each call validates its input, and reads the
 * caller's role from the database, never from the scope.
 */
export interface Organizations<Org = Organization, Name extends string = Role> {
  /** The names of the roles. */
  readonly roles: readonly Name[]

  /**
   * The `can` of a scope that has this role.
   *
   * @example
   * const scope = { user, organization, role, can: organizations.can(role) }
   */
  can(role: Name): (permission: string) => boolean

  /** The roles that someone may give to, change on and take from a member, or else a key. */
  rolesManagedBy(role: Name | undefined, what?: 'members' | 'keys'): readonly Name[]

  /** The same for one role, which may be a stored one that the app no longer names. */
  manages(own: Name | undefined, role: string, what?: 'members' | 'keys'): boolean

  /**
   * The organization with that slug and the user's role in it, in one query; `null` if it is
   * missing or the user is no member.
   *
   * @example
   * const membership = await organizations.findMembership(scope.user, request.params.org)
   */
  findMembership(user: Pick<User, 'id'>, slug: string): Promise<Membership<Org, Name> | null>

  /** Any organization, whoever asks. For the console and jobs, not for a request's input. */
  find(idOrSlug: string): Promise<Org | null>

  /**
   * Makes an organization that the scope's user owns.
   *
   * @example
   * const { organization } = await organizations.create(scope, { name: 'Acme', slug: 'acme' })
   */
  create(scope: UserScope, input: { name: string; slug: string }): Promise<Membership<Org, Name>>

  /** The user's organizations, by slug. */
  list(scope: UserScope, page?: PageOptions): Promise<Page<Membership<Org, Name>>>

  /** At most 12 of them, at a cost that does not grow with their number. */
  listForMenu(scope: UserScope): Promise<Membership<Org, Name>[]>

  /** Needs `organization:manage`. */
  update(
    scope: OrganizationScope,
    changes: { name?: string; slug?: string },
  ): Promise<Membership<Org, Name>>

  /**
   * For an owner: the organization and the given rows as lines of JSON, without token hashes and
   * the redacted columns.
   *
   * @example
   * await organizations.export(scope, exportScope(db, 'organization', scope), { posts: ['secret'] })
   */
  export(scope: OrganizationScope, rows: Rows, redacted?: Redacted): Promise<AsyncIterable<string>>

  /**
   * For an owner: deletes the organization, once `erase` has deleted its rows in `trx`.
   *
   * @example
   * await db.transaction((tx) =>
   *   organizations.delete(tx.unscoped('closing'), scope, () => eraseScope(tx, 'organization', scope)),
   * )
   */
  delete<DB>(trx: Transaction<DB>, scope: OrganizationScope, erase: Erase<Org>): Promise<void>

  /**
   * Before an account is deleted: ends the user's memberships, and deletes the organizations that
   * have nobody else. It throws a 409 for the last owner of one that has.
   */
  leaveAll<DB>(trx: Transaction<DB>, scope: UserScope, erase: Erase<Org>): Promise<void>

  /** The members, by user id. It needs `memberships:read` or `members:manage`. */
  listMembers(scope: OrganizationScope, page?: PageOptions): Promise<Page<Member<Name>>>

  /**
   * Adds a member on nobody's authority, for seeds, fixtures and the console. Someone who is a
   * member already keeps their role.
   */
  addMember(organization: { id: string }, user: Pick<User, 'id'>, role: Name): Promise<Member<Name>>

  /** Neither the old role nor the new one may be above the caller's. */
  changeRole(
    scope: OrganizationScope,
    userId: User['id'],
    input: { role: Name },
  ): Promise<Member<Name>>

  /** With the caller's own id this is leaving, which takes no particular role. */
  removeMember(scope: OrganizationScope, userId: User['id']): Promise<void>

  /** Replaces any earlier invitation of that address. It sends no mail, as `sendInvitation` does. */
  invite(
    scope: OrganizationScope,
    input: { email: string; role: Name },
  ): Promise<{ invitation: Invitation<Name>; organization: Org; token: string }>

  /** The pending invitations, for those who have `members:manage`. */
  listInvitations(scope: OrganizationScope, page?: PageOptions): Promise<Page<Invitation<Name>>>

  revokeInvitation(scope: OrganizationScope, id: string): Promise<void>

  /** What a token invites to, or `null` if it cannot be accepted. It does not spend the token. */
  previewInvitation(token: string): Promise<InvitationPreview<Name> | null>

  /** Spends the token, if it was sent to the user's address. */
  acceptInvitation(scope: UserScope, input: { token: string }): Promise<Membership<Org, Name>>

  /** Only this result holds the token. The role may not be above the caller's. */
  createKey(
    scope: OrganizationScope,
    input: { name: string; role: Name },
  ): Promise<OrganizationKey<Name> & { token: string }>

  listKeys(scope: OrganizationScope, page?: PageOptions): Promise<Page<OrganizationKey<Name>>>

  revokeKey(scope: OrganizationScope, id: string): Promise<void>

  /** What a key opens, or `null`. It takes the token, or a whole `Authorization` header. */
  findKey(token: string | undefined): Promise<KeyAccess<Name, Org> | null>

  /** Returns how many there were. The routes' plugin calls it every hour. */
  deleteExpiredInvitations(): Promise<number>
}
