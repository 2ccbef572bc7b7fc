import { createLookUp } from '@fastify-scopes/resources/internal'
import { type Expression, sql } from 'kysely'
import { toMembership } from './organization-queries.js'
import type { Membership, Organization } from './records.js'
import { readId, type User } from './scope.js'
import { isSlug } from './slug.js'
import type { Db } from './store.js'

type Found = Membership<Organization, string> | null
type Find = (slug: string, userId: string) => Promise<Found>

/** Most requests make this look-up. The first that finds a row also learns how best to make the rest. */
export function createMembershipFinder(
  db: Db,
): (user: Pick<User, 'id'>, slug: string) => Promise<Found> {
  let find: Find = async (slug, userId) => {
    const row = await joined(db, slug, userId)
      .select(sql<boolean>`current_setting('citus.version', true) is not null`.as('$citus'))
      .executeTakeFirst()
    if (!row) return null
    const { $citus, ...membership } = row
    find = $citus ? onOneShard(db) : inOneQuery(db)
    return toMembership(membership)
  }
  return async (user, slug) => {
    const userId = readId(user, 'user')
    return isSlug(slug) ? find(slug, userId) : null
  }
}

function joined(db: Db, slug: string | Expression<string>, userId: string | Expression<string>) {
  return db
    .selectFrom('organizations')
    .innerJoin('memberships', 'memberships.org_id', 'organizations.id')
    .selectAll('organizations')
    .select('memberships.role as membership_role')
    .where('organizations.slug', '=', slug)
    .where('memberships.user_id', '=', userId)
}

function inOneQuery(db: Db): Find {
  const keys = [
    ['organizations', 'slug'],
    ['memberships', 'user_id'],
  ] as const
  const lookUp = createLookUp(db, keys, (slug, userId) => joined(db, slug, userId))
  return async (slug, userId) => {
    const row = await lookUp(slug, userId)
    return row ? toMembership(row) : null
  }
}

/** On Citus, a join by the slug would ask every shard. */
function onOneShard(db: Db): Find {
  return async (slug, userId) => {
    const organization = await db
      .selectFrom('organizations')
      .selectAll()
      .where('slug', '=', slug)
      .executeTakeFirst()
    if (!organization) return null
    const membership = await db
      .selectFrom('memberships')
      .select('role')
      .where((eb) => eb.and({ org_id: organization.id, user_id: userId }))
      .executeTakeFirst()
    return membership ? { organization, role: membership.role } : null
  }
}
