import { NotFoundError } from './errors.js'
import type { Organization } from './records.js'
import { type CallerIds, type OrganizationScope, readCallerIds } from './scope.js'
import type { Db, Store, Transaction } from './store.js'

/** A member or a key. */
export type Caller = CallerIds & { role: string }

/**
 * Makes the changes to one organization's members, invitations and keys take turns. It is not
 * `FOR UPDATE`, which would also hold up every insert that refers to the organization.
 */
export async function lockOrganization(trx: Db, id: string): Promise<Organization | undefined> {
  return trx
    .selectFrom('organizations')
    .selectAll()
    .where('id', '=', id)
    .forNoKeyUpdate()
    .executeTakeFirst()
}

/** The role in a scope is as old as the scope, so the one that counts is read here. */
export async function findCaller(db: Db, ids: CallerIds): Promise<Caller> {
  const query =
    ids.userId === undefined
      ? db
          .selectFrom('organization_keys')
          .select('role')
          .where((eb) => eb.and({ org_id: ids.organizationId, id: ids.keyId }))
      : db
          .selectFrom('memberships')
          .select('role')
          .where((eb) => eb.and({ org_id: ids.organizationId, user_id: ids.userId }))
  const found = await query.executeTakeFirst()
  if (!found) throw new NotFoundError()
  return { ...ids, role: found.role }
}

/** Until the transaction ends, no role in the organization can change. */
export async function lockCaller(
  trx: Db,
  ids: CallerIds,
): Promise<Caller & { organization: Organization }> {
  // Two statements: one that waited for the lock would still see the role from before the wait.
  const organization = await lockOrganization(trx, ids.organizationId)
  if (!organization) throw new NotFoundError()
  return { ...(await findCaller(trx, ids)), organization }
}

export function asMember<Result>(
  store: Store,
  scope: OrganizationScope,
  work: (trx: Transaction, caller: Caller & { organization: Organization }) => Promise<Result>,
): Promise<Result> {
  const ids = readCallerIds(scope)
  return store.transaction(async (trx) => work(trx, await lockCaller(trx.db, ids)))
}
