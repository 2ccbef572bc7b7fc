import { type Page, toPage } from '@fastify-scopes/resources'
import { isUuid } from '@fastify-scopes/resources/internal'
import { sql } from 'kysely'
import { asMember } from './as-member.js'
import { invalidInput, TooManyOrganizationsError } from './errors.js'
import { name, readInput } from './fields.js'
import { badCursor, readPage } from './paging.js'
import type { Membership as AnyMembership, Organization } from './records.js'
import { type MemberIds, type OrganizationScope, readId, type UserScope } from './scope.js'
import { isSlug, slug } from './slug.js'
import type { Db, Store } from './store.js'

type Membership = AnyMembership<Organization, string>

const UNIQUE_VIOLATION = '23505'
/** How many of a user's memberships a menu is chosen from. */
const MENU_SOURCE = 100
const MENU_SIZE = 12

export const organizationFields = { name, slug }

export const organizationChanges = {
  name: { ...name, optional: true },
  slug: { ...slug, optional: true },
} as const

const slugTaken = (): Error => invalidInput({ slug: ['has already been taken'] })

export async function createOrganization(
  store: Store,
  scope: UserScope,
  input: unknown,
): Promise<Membership> {
  const userId = readId(scope?.user, 'scope.user')
  const values = readInput(organizationFields, input)
  return store.transaction(async ({ db: trx }) => {
    await lockUser(store, trx, userId)
    const organization = await trx
      .insertInto('organizations')
      .values(values)
      .onConflict((conflict) => conflict.column('slug').doNothing())
      .returningAll()
      .executeTakeFirst()
    if (!organization) throw slugTaken()
    await assertRoom(store, trx, { organizationId: organization.id, userId })
    await trx
      .insertInto('memberships')
      .values({ org_id: organization.id, user_id: userId, role: 'owner' })
      .execute()
    return { organization, role: 'owner' }
  })
}

/** Makes a user's joinings take turns. It comes before any organization's lock, as in deleting an account. */
export async function lockUser(store: Store, trx: Db, id: string): Promise<void> {
  if (store.maxPerUser === undefined) return
  await trx.selectFrom(store.users).select('id').where('id', '=', id).forNoKeyUpdate().execute()
}

export async function assertRoom({ maxPerUser }: Store, trx: Db, ids: MemberIds): Promise<void> {
  if (maxPerUser === undefined) return
  const others = await trx
    .selectFrom('memberships')
    .select('org_id')
    .where('user_id', '=', ids.userId)
    .where('org_id', '!=', ids.organizationId)
    .limit(maxPerUser)
    .execute()
  if (others.length === maxPerUser) throw new TooManyOrganizationsError(maxPerUser)
}

export async function updateOrganization(
  store: Store,
  scope: OrganizationScope,
  input: unknown,
): Promise<Membership> {
  return asMember(store, scope, async ({ db }, { organization: old, role }) => {
    store.roles.assert(role, 'organization:manage')
    const { name = old.name, slug = old.slug } = readInput(organizationChanges, input)
    const organization = await db
      .updateTable('organizations')
      .set({ name, slug, ...('updated_at' in old && { updated_at: sql`now()` }) })
      .where('id', '=', old.id)
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch((error) => {
        throw error.code === UNIQUE_VIOLATION && slug !== old.slug ? slugTaken() : error
      })
    return { organization, role }
  })
}

export async function findOrganization(
  store: Store,
  idOrSlug: string,
): Promise<Organization | null> {
  if (!isUuid(idOrSlug) && !isSlug(idOrSlug)) return null
  const organization = await store.db
    .selectFrom('organizations')
    .selectAll()
    .where(isUuid(idOrSlug) ? 'id' : 'slug', '=', idOrSlug)
    .executeTakeFirst()
  return organization ?? null
}

export async function listMemberships(
  store: Store,
  scope: UserScope,
  page: unknown,
): Promise<Page<Membership>> {
  const userId = readId(scope?.user, 'scope.user')
  const { limit, cursor } = readPage(page)
  if (cursor !== undefined && !isSlug(cursor)) throw badCursor()
  let query = store.db
    .selectFrom('organizations')
    .innerJoin('memberships', 'memberships.org_id', 'organizations.id')
    .selectAll('organizations')
    .select('memberships.role as membership_role')
    .where('memberships.user_id', '=', userId)
    .orderBy('organizations.slug')
  if (cursor !== undefined) query = query.where('organizations.slug', '>', cursor)
  const rows = await query.limit(limit + 1).execute()
  return toPage(rows.map(toMembership), limit, ({ organization }) => organization.slug)
}

/** Sorting by slug reads every membership, so this sorts only the first few that it finds. */
export async function listForMenu(store: Store, scope: UserScope): Promise<Membership[]> {
  const some = store.db
    .selectFrom('memberships')
    .select(['org_id', 'role'])
    .where('user_id', '=', readId(scope?.user, 'scope.user'))
    .limit(MENU_SOURCE)
  const rows = await store.db
    .selectFrom(some.as('memberships'))
    // With a plain join, Postgres may choose to read all organizations.
    .crossJoinLateral((eb) =>
      eb
        .selectFrom('organizations')
        .selectAll()
        .whereRef('id', '=', 'memberships.org_id')
        .limit(eb.lit(1))
        .as('organizations'),
    )
    .selectAll('organizations')
    .select('memberships.role as membership_role')
    .orderBy('organizations.slug')
    .limit(MENU_SIZE)
    .execute()
  return rows.map(toMembership)
}

export function toMembership(row: Organization & { membership_role: string }): Membership {
  const { membership_role: role, ...organization } = row
  return { organization, role }
}
