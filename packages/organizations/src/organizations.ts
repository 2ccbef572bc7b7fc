import type { Page } from '@fastify-scopes/resources'
import type { PageOptions } from './paging.js'
import type { Invitation, InvitationPreview, Member, Membership, Organization } from './records.js'
import type { Role } from './role.js'
import type { OrganizationScope, User, UserScope } from './scope.js'

/**
 * Organizations, their members and their invitations. Each call validates its input, and reads the
 * caller's role from the database, never from the scope.
 */
export interface Organizations<Org = Organization> {
  /**
   * The organization with that slug and the user's role in it, in one query; `null` if it is
   * missing or the user is no member.
   *
   * @example
   * const membership = await organizations.findMembership(scope.user, request.params.org)
   */
  findMembership(user: Pick<User, 'id'>, slug: string): Promise<Membership<Org> | null>

  /** Any organization, whoever asks. For the console and jobs, not for a request's input. */
  find(idOrSlug: string): Promise<Org | null>

  /**
   * Makes an organization that the scope's user owns.
   *
   * @example
   * const { organization } = await organizations.create(scope, { name: 'Acme', slug: 'acme' })
   */
  create(scope: UserScope, input: { name: string; slug: string }): Promise<Membership<Org>>

  /** The user's organizations, by slug. */
  list(scope: UserScope, page?: PageOptions): Promise<Page<Membership<Org>>>

  /** The members, by user id. Any member may ask. */
  listMembers(scope: OrganizationScope, page?: PageOptions): Promise<Page<Member>>

  /**
   * Adds a member on nobody's authority, for seeds, fixtures and the console. Someone who is a
   * member already keeps their role.
   */
  addMember(organization: { id: string }, user: Pick<User, 'id'>, role: Role): Promise<Member>

  /** Neither the old role nor the new one may be above the caller's. */
  changeRole(scope: OrganizationScope, userId: User['id'], input: { role: Role }): Promise<Member>

  /** With the caller's own id this is leaving, which takes no particular role. */
  removeMember(scope: OrganizationScope, userId: User['id']): Promise<void>

  /** Replaces any earlier invitation of that address. It sends no mail, as `sendInvitation` does. */
  invite(
    scope: OrganizationScope,
    input: { email: string; role: Role },
  ): Promise<{ invitation: Invitation; organization: Org; token: string }>

  /** The pending invitations, for admins and owners. */
  listInvitations(scope: OrganizationScope, page?: PageOptions): Promise<Page<Invitation>>

  revokeInvitation(scope: OrganizationScope, id: string): Promise<void>

  /** What a token invites to, or `null` if it cannot be accepted. It does not spend the token. */
  previewInvitation(token: string): Promise<InvitationPreview | null>

  /** Spends the token, if it was sent to the user's address. */
  acceptInvitation(scope: UserScope, input: { token: string }): Promise<Membership<Org>>

  /** Returns how many there were. The routes' plugin calls it every hour. */
  deleteExpiredInvitations(): Promise<number>
}
