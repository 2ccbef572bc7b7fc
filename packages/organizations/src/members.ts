import { type Page, toPage } from '@fastify-scopes/resources'
import { type SelectQueryBuilder, sql } from 'kysely'
import { asMember, findCaller, lockOrganization } from './as-member.js'
import { comparableEmail } from './email.js'
import { LastOwnerError, NotFoundError } from './errors.js'
import { readInput, role as roleField } from './fields.js'
import { badCursor, readPage } from './paging.js'
import type { Member } from './records.js'
import { assertManages, ROLES, type Role, rolesManagedBy } from './role.js'
import {
  type MemberIds,
  type OrganizationScope,
  readId,
  readMemberIds,
  type User,
} from './scope.js'
import { type Db, ifMalformed, type Store, type Tables } from './store.js'

export const memberFields = { role: roleField }

export async function listMembers(
  store: Store,
  scope: OrganizationScope,
  page: unknown,
): Promise<Page<Member>> {
  const { organizationId } = await findCaller(store.db, readMemberIds(scope))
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
  role: Role,
): Promise<Member> {
  const ids = { organizationId: readId(organization, 'organization'), userId: readId(user, 'user') }
  readInput(memberFields, { role })
  return store.transaction(async (trx) => {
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
): Promise<Member> {
  const { role } = readInput(memberFields, input)
  return asMember(store, scope, async (trx, { organizationId, role: own }) => {
    const member = await getMember(store, trx, organizationId, userId)
    assertManages(own, member.role)
    assertManages(own, role)
    if (role !== 'owner') await assertNotLastOwner(trx, organizationId, member)
    await trx
      .updateTable('memberships')
      .set({ role })
      .where('org_id', '=', organizationId)
      .where('user_id', '=', member.user_id)
      .execute()

    const outOfReach = ROLES.filter((other) => !rolesManagedBy(role).includes(other))
    if (outOfReach.length > 0) {
      await trx
        .deleteFrom('invitations')
        .where('org_id', '=', organizationId)
        .where('invited_by', '=', member.user_id)
        .where('role', 'in', outOfReach)
        .execute()
    }
    return { ...member, role }
  })
}

export async function removeMember(
  store: Store,
  scope: OrganizationScope,
  userId: User['id'],
): Promise<void> {
  await asMember(store, scope, async (trx, caller, announce) => {
    const { organizationId } = caller
    const member = await getMember(store, trx, organizationId, userId)
    if (member.user_id !== caller.userId) assertManages(caller.role, member.role)
    await assertNotLastOwner(trx, organizationId, member)
    // Those that they sent, and any that would let them back in.
    await trx
      .deleteFrom('invitations')
      .where('org_id', '=', organizationId)
      .where((eb) =>
        eb('invited_by', '=', member.user_id).or('email', '=', comparableEmail(member.email)),
      )
      .execute()
    await trx
      .deleteFrom('memberships')
      .where('org_id', '=', organizationId)
      .where('user_id', '=', member.user_id)
      .execute()
    await announce({ organizationId, userId: member.user_id })
  })
}

/** Someone who is a member already keeps their role. */
export async function join(trx: Db, ids: MemberIds, role: Role): Promise<void> {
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
): SelectQueryBuilder<Tables, 'memberships' | 'users', Member> {
  return db
    .selectFrom('memberships')
    .innerJoin(store.users, 'users.id', 'memberships.user_id')
    .select(sql<string>`memberships.user_id::text`.as('user_id'))
    .select(['users.email', 'memberships.role', 'memberships.created_at'])
    .where('memberships.org_id', '=', organizationId)
}

async function getMember(
  store: Store,
  trx: Db,
  organizationId: string,
  userId: User['id'],
): Promise<Member> {
  const member = await membersOf(store, trx, organizationId)
    .where('memberships.user_id', '=', String(userId))
    .executeTakeFirst()
    .catch(ifMalformed(() => new NotFoundError()))
  if (!member) throw new NotFoundError()
  return member
}

async function assertNotLastOwner(trx: Db, organizationId: string, member: Member): Promise<void> {
  if (member.role !== 'owner') return
  const another = await trx
    .selectFrom('memberships')
    .select('user_id')
    .where('org_id', '=', organizationId)
    .where('role', '=', 'owner')
    .where('user_id', '!=', member.user_id)
    .limit(1)
    .executeTakeFirst()
  if (!another) throw new LastOwnerError()
}
