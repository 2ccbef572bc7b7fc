import { type Page, toPage } from '@fastify-scopes/resources'
import { createToken, digest, isUuid } from '@fastify-scopes/resources/internal'
import { sql } from 'kysely'
import { asMember, findCaller } from './as-member.js'
import { email as emailField, storedSpellings } from './email.js'
import { invalidInput, NotFoundError } from './errors.js'
import { readInput, roleAmong } from './fields.js'
import { membersOf } from './members.js'
import { badCursor, readPage } from './paging.js'
import type { Invitation, Organization } from './records.js'
import { assertUser, type OrganizationScope, readCallerIds, readId } from './scope.js'
import type { Store } from './store.js'

export function invitationFields(roles: readonly string[]) {
  return { email: emailField, role: roleAmong(roles) }
}

export const isPending = sql<boolean>`invitations.expires_at > statement_timestamp()`

const columns = [
  'id',
  'email',
  'role',
  sql<string>`invited_by::text`.as('invited_by'),
  'expires_at',
  'created_at',
] as const

export async function invite(
  store: Store,
  scope: OrganizationScope,
  input: unknown,
): Promise<{ invitation: Invitation<string>; organization: Organization; token: string }> {
  assertUser(scope)
  const { email, role } = readInput(invitationFields(store.roles.names), input)
  return asMember(
    store,
    scope,
    async ({ db: trx }, { organization, organizationId, role: own }) => {
      store.roles.assert(own, 'members:manage', role)
      const member = await membersOf(store, trx, organizationId)
        .where(sql`lower(users.email::text collate "C")`, 'in', storedSpellings(email))
        .executeTakeFirst()
      if (member) throw invalidInput({ email: ['already belongs to a member'] })

      const earlier = trx
        .deleteFrom('invitations')
        .where('org_id', '=', organizationId)
        .where('email', 'in', storedSpellings(email))
      // Two statements, since Citus does not read the clock in RETURNING.
      for (const old of await earlier.where(isPending).returning('role').execute())
        store.roles.assert(own, 'members:manage', old.role)
      await earlier.execute()

      const token = createToken()
      const invitation = await trx
        .insertInto('invitations')
        .values({
          org_id: organizationId,
          email,
          role,
          token_hash: digest(token),
          invited_by: readId(scope.user, 'scope.user'),
          expires_at: sql`now() + make_interval(secs => ${store.invitationLifetime})`,
        })
        .returning(columns)
        .executeTakeFirstOrThrow()
      return { invitation, organization, token }
    },
  )
}

export async function listInvitations(
  store: Store,
  scope: OrganizationScope,
  page: unknown,
): Promise<Page<Invitation<string>>> {
  const { organizationId, role: own } = await findCaller(store.db, readCallerIds(scope))
  store.roles.assert(own, 'members:manage')
  const { limit, cursor } = readPage(page)
  if (cursor !== undefined && !isUuid(cursor)) throw badCursor()
  let query = store.db
    .selectFrom('invitations')
    .select(columns)
    .where('org_id', '=', organizationId)
    .where(isPending)
    .orderBy('id')
  if (cursor !== undefined) query = query.where('id', '>', cursor)
  return toPage(await query.limit(limit + 1).execute(), limit, ({ id }) => id)
}

export async function revokeInvitation(
  store: Store,
  scope: OrganizationScope,
  id: string,
): Promise<void> {
  await asMember(store, scope, async ({ db: trx }, { organizationId, role: own }) => {
    store.roles.assert(own, 'members:manage')
    if (!isUuid(id)) throw new NotFoundError()
    const revoked = await trx
      .deleteFrom('invitations')
      .where('org_id', '=', organizationId)
      .where('id', '=', id)
      .where(isPending)
      .returning('role')
      .executeTakeFirst()
    if (!revoked) throw new NotFoundError()
    store.roles.assert(own, 'members:manage', revoked.role)
  })
}

export async function deleteExpiredInvitations({ db }: Store): Promise<number> {
  const expired = db.selectFrom('invitations').where('expires_at', '<=', sql<Date>`now()`)
  let count = 0
  // One organization at a time, since Citus locks rows only on one shard.
  for (const { org_id } of await expired.select('org_id').distinct().execute()) {
    // Skipping locked rows keeps this clear of deadlocks with a request that deletes several.
    const free = expired.select('id').where('org_id', '=', org_id).forUpdate().skipLocked()
    const { numDeletedRows } = await db
      .deleteFrom('invitations')
      .where('org_id', '=', org_id)
      .where('id', 'in', free)
      .executeTakeFirstOrThrow()
    count += Number(numDeletedRows)
  }
  return count
}
