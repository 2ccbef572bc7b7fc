import { type Page, toPage } from '@fastify-scopes/resources'
import { isUuid } from '@fastify-scopes/resources/internal'
import { invalidInput } from './errors.js'
import { name, readInput } from './fields.js'
import { badCursor, readPage } from './paging.js'
import type { Membership, Organization } from './records.js'
import type { Role } from './role.js'
import { readId, type User, type UserScope } from './scope.js'
import { isSlug, slug } from './slug.js'
import type { Store } from './store.js'

export const organizationFields = { name, slug }

export async function createOrganization(
  store: Store,
  scope: UserScope,
  input: unknown,
): Promise<Membership> {
  const userId = readId(scope?.user, 'scope.user')
  const values = readInput(organizationFields, input)
  return store.transaction(async (trx) => {
    const organization = await trx
      .insertInto('organizations')
      .values(values)
      .onConflict((conflict) => conflict.column('slug').doNothing())
      .returningAll()
      .executeTakeFirst()
    if (!organization) throw invalidInput({ slug: ['has already been taken'] })
    await trx
      .insertInto('memberships')
      .values({ org_id: organization.id, user_id: userId, role: 'owner' })
      .execute()
    return { organization, role: 'owner' }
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

export async function findMembership(
  store: Store,
  user: Pick<User, 'id'>,
  slug: string,
): Promise<Membership | null> {
  const userId = readId(user, 'user')
  if (!isSlug(slug)) return null
  const row = await store.db
    .selectFrom('organizations')
    .innerJoin('memberships', 'memberships.org_id', 'organizations.id')
    .selectAll('organizations')
    .select('memberships.role as membership_role')
    .where('organizations.slug', '=', slug)
    .where('memberships.user_id', '=', userId)
    .executeTakeFirst()
  return row ? toMembership(row) : null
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

function toMembership(row: Organization & { membership_role: Role }): Membership {
  const { membership_role: role, ...organization } = row
  return { organization, role }
}
