import { type Page, toPage } from '@fastify-scopes/resources'
import { type SelectQueryBuilder, sql } from 'kysely'
import { asMember, findCaller, lockOrganization } from './as-member.js'
import { storedSpellings } from './email.js'
import { LastOwnerError, NotFoundError } from './errors.js'
import { readInput, roleAmong } from './fields.js'
import { badCursor, readPage } from './paging.js'
import type { Member } from './records.js'
import {
  assertUser,
  type MemberIds,
  type OrganizationScope,
  readCallerIds,
  readId,
  type User,
} from './scope.js'
import { type Db, ifMalformed, type Store, type Tables, type Transaction } from './store.js'

export function memberFields(roles: readonly string[]) {
  return { role: roleAmong(roles) }
}

export async function listMembers(
  store: Store,
  scope: OrganizationScope,
  page: unknown,
): Promise<Page<Member<string>>> {
  const { organizationId, role: own } = await findCaller(store.db, readCallerIds(scope))
  if (!store.roles.can(own)('memberships:read')) store.roles.assert(own, 'members:manage')
  const { limit, cursor } = readPage(page)
  let query = membersOf(store, store.db, organizationId).orderBy('memberships.user_id')
  if (cursor !== undefined) query = query.where('memberships.user_id', '>', cursor)
  const rows = await query
    .limit(limit + 1)
    .execute()
    .catch(ifMalformed(badCursor))
  return toPage(rows, limit, (member) => member.user_id)
}

export async function addMember(
  store: Store,
  organization: { id: string },
  user: Pick<User, 'id'>,
  role: string,
): Promise<Member<string>> {
  const ids = { organizationId: readId(organization, 'organization'), userId: readId(user, 'user') }
  readInput(memberFields(store.roles.names), { role })
  return store.transaction(async ({ db: trx }) => {
    if (!(await lockOrganization(trx, ids.organizationId))) throw new NotFoundError()
    await join(trx, ids, role)
    return getMember(store, trx, ids.organizationId, ids.userId)
  })
}

export async function changeRole(
  store: Store,
  scope: OrganizationScope,
  userId: User['id'],
  input: unknown,
): Promise<Member<string>> {
  // A role that a key gave would outlive the key, and could be its maker's own.
  assertUser(scope)
  const { role } = readInput(memberFields(store.roles.names), input)
  return asMember(store, scope, async (trx, { organizationId, role: own }) => {
    const { db } = trx
    const member = await getMember(store, db, organizationId, userId)
    store.roles.assert(own, 'members:manage', member.role)
    store.roles.assert(own, 'members:manage', role)
    if (role === member.role) return member
    if (await isLastOwner(db, organizationId, member)) throw new LastOwnerError()
    await db
      .updateTable('memberships')
      .set({ role })
      .where('org_id', '=', organizationId)
      .where('user_id', '=', member.user_id)
      .execute()

    const inReach = store.roles.managedBy(role, 'members:manage')
    await db
      .deleteFrom('invitations')
      .where('org_id', '=', organizationId)
      .where('invited_by', '=', member.user_id)
      .$if(inReach.length > 0, (query) => query.where('role', 'not in', inReach))
      .execute()
    await trx.accessChanged({ organization: organizationId, user: member.user_id })
    return { ...member, role }
  })
}

export async function removeMember(
  store: Store,
  scope: OrganizationScope,
  userId: User['id'],
): Promise<void> {
  await asMember(store, scope, async (trx, caller) => {
    const { organizationId } = caller
    const member = await getMember(store, trx.db, organizationId, userId)
    if (member.user_id !== caller.userId)
      store.roles.assert(caller.role, 'members:manage', member.role)
    if (await isLastOwner(trx.db, organizationId, member)) throw new LastOwnerError()
    await endMembership(trx, organizationId, member)
  })
}

export async function endMembership(
  trx: Transaction,
  organizationId: string,
  member: Member<string>,
): Promise<void> {
  // Those that they sent, and any that would let them back in.
  await trx.db
    .deleteFrom('invitations')
    .where('org_id', '=', organizationId)
    .where((eb) =>
      eb('invited_by', '=', member.user_id).or('email', 'in', storedSpellings(member.email)),
    )
    .execute()
  await trx.db
    .deleteFrom('memberships')
    .where('org_id', '=', organizationId)
    .where('user_id', '=', member.user_id)
    .execute()
  await trx.memberLeft({ organizationId, userId: member.user_id })
  await trx.accessChanged({ organization: organizationId, user: member.user_id })
}

/** Someone who is a member already keeps their role. */
export async function join(trx: Db, ids: MemberIds, role: string): Promise<void> {
  await trx
    .insertInto('memberships')
    .values({ org_id: ids.organizationId, user_id: ids.userId, role })
    .onConflict((conflict) => conflict.columns(['org_id', 'user_id']).doNothing())
    .execute()
}

export function membersOf(
  store: Store,
  db: Db,
  organizationId: string,
): SelectQueryBuilder<Tables, 'memberships' | 'users', Member<string>> {
  return db
    .selectFrom('memberships')
    .innerJoin(store.users, 'users.id', 'memberships.user_id')
    .select(sql<string>`memberships.user_id::text`.as('user_id'))
    .select(['users.email', 'memberships.role', 'memberships.created_at'])
    .where('memberships.org_id', '=', organizationId)
}

export async function getMember(
  store: Store,
  trx: Db,
  organizationId: string,
  userId: User['id'],
): Promise<Member<string>> {
  const member = await membersOf(store, trx, organizationId)
    .where('memberships.user_id', '=', String(userId))
    .executeTakeFirst()
    .catch(ifMalformed(() => new NotFoundError()))
  if (!member) throw new NotFoundError()
  return member
}

export async function isLastOwner(
  trx: Db,
  organizationId: string,
  member: Member<string>,
): Promise<boolean> {
  if (member.role !== 'owner') return false
  const another = await trx
    .selectFrom('memberships')
    .select('user_id')
    .where('org_id', '=', organizationId)
    .where('role', '=', 'owner')
    .where('user_id', '!=', member.user_id)
    .limit(1)
    // In an app's transaction above read committed, this fails if that owner has since left.
    .forShare()
    .executeTakeFirst()
  return !another
}
