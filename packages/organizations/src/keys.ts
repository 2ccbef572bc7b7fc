import { type Page, toPage } from '@fastify-scopes/resources'
import {
  createToken,
  digest,
  isToken,
  isUuid,
  TOKEN_PREFIX,
} from '@fastify-scopes/resources/internal'
import { sql } from 'kysely'
import { asMember, findCaller } from './as-member.js'
import { NotFoundError, TooManyKeysError } from './errors.js'
import { name, readInput, roleAmong } from './fields.js'
import { badCursor, readPage } from './paging.js'
import type { KeyAccess, OrganizationKey } from './records.js'
import { assertUser, type OrganizationScope, readCallerIds } from './scope.js'
import type { Store } from './store.js'

/** Tells a key from a user's token, so that neither costs a look-up in the other's table. */
const PREFIX = `${TOKEN_PREFIX}key_`
const MAX_KEYS = 100

const columns = ['id', 'name', 'role', 'created_at', 'last_used_at'] as const

const lastUse = sql.ref('keys.last_used_at')
const isUseDue = sql<boolean>`(${lastUse} is null or ${lastUse} < now() - interval '1 minute')`

export function keyFields(roles: readonly string[]) {
  return { name, role: roleAmong(roles) }
}

export async function createKey(
  store: Store,
  scope: OrganizationScope,
  input: unknown,
): Promise<OrganizationKey<string> & { token: string }> {
  // A key that could make keys would outlive its own revocation.
  assertUser(scope)
  const values = readInput(keyFields(store.roles.names), input)
  return asMember(store, scope, async ({ db }, { organizationId, role: own }) => {
    store.roles.assert(own, 'keys:manage', values.role)
    const held = await db
      .selectFrom('organization_keys')
      .select('id')
      .where('org_id', '=', organizationId)
      .limit(MAX_KEYS)
      .execute()
    if (held.length === MAX_KEYS) throw new TooManyKeysError(MAX_KEYS)
    const token = createToken().replace(TOKEN_PREFIX, PREFIX)
    const key = await db
      .insertInto('organization_keys')
      .values({ ...values, org_id: organizationId, token_hash: digest(token) })
      .returning(columns)
      .executeTakeFirstOrThrow()
    return { ...key, token }
  })
}

export async function listKeys(
  store: Store,
  scope: OrganizationScope,
  page: unknown,
): Promise<Page<OrganizationKey<string>>> {
  const { organizationId, role: own } = await findCaller(store.db, readCallerIds(scope))
  store.roles.assert(own, 'keys:manage')
  const { limit, cursor } = readPage(page)
  if (cursor !== undefined && !isUuid(cursor)) throw badCursor()
  let query = store.db
    .selectFrom('organization_keys')
    .select(columns)
    .where('org_id', '=', organizationId)
    .orderBy('id')
  if (cursor !== undefined) query = query.where('id', '>', cursor)
  return toPage(await query.limit(limit + 1).execute(), limit, ({ id }) => id)
}

export async function revokeKey(store: Store, scope: OrganizationScope, id: string): Promise<void> {
  await asMember(store, scope, async (trx, { organizationId, role: own }) => {
    store.roles.assert(own, 'keys:manage')
    if (!isUuid(id)) throw new NotFoundError()
    const revoked = await trx.db
      .deleteFrom('organization_keys')
      .where((eb) => eb.and({ org_id: organizationId, id }))
      .returning(['id', 'role'])
      .executeTakeFirst()
    if (!revoked) throw new NotFoundError()
    store.roles.assert(own, 'keys:manage', revoked.role)
    await trx.accessChanged({ credential: revoked.id })
  })
}

/** One query, and at most once a minute a second that notes the use. */
export async function findKey(store: Store, given: unknown): Promise<KeyAccess<string> | null> {
  const token = typeof given === 'string' ? given.replace(/^bearer\s+/i, '').trim() : ''
  if (!token.startsWith(PREFIX) || !isToken(token.replace(PREFIX, TOKEN_PREFIX))) return null
  const row = await store.db
    .selectFrom('organization_keys as keys')
    .innerJoin('organizations', 'organizations.id', 'keys.org_id')
    .selectAll('organizations')
    // No column that an app adds to its organizations is named like these.
    .select(['keys.id as $id', 'keys.name as $name', 'keys.role as $role', isUseDue.as('$due')])
    .where('keys.token_hash', '=', digest(token))
    .executeTakeFirst()
  if (!row) return null
  const { $id: id, $name: name, $role: role, $due, ...organization } = row
  if ($due) {
    await store.db
      .updateTable('organization_keys as keys')
      .set({ last_used_at: sql`now()` })
      .where((eb) => eb.and({ org_id: organization.id, id }))
      .where(isUseDue)
      .execute()
  }
  return { organization, role, key: { id, name } }
}
