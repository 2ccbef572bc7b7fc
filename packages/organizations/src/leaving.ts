import { lockCaller, lockOrganization } from './as-member.js'
import { StillOwnerError, StillReferencedError } from './errors.js'
import { endMembership, getMember, isLastOwner } from './members.js'
import type { Organization } from './records.js'
import { assertOwner } from './role.js'
import {
  assertUser,
  type OrganizationScope,
  readCallerIds,
  readId,
  type UserScope,
} from './scope.js'
import type { Store, Transaction } from './store.js'

/** Deletes the app's rows of one organization, in the same transaction. */
export type Erase<Org = Organization> = (organization: Org) => unknown

const STILL_REFERENCED = ['23503', '23001', 'FST_SCOPES_CANNOT_ERASE']

export async function deleteOrganization(
  trx: Transaction,
  scope: OrganizationScope,
  erase: Erase,
): Promise<void> {
  assertUser(scope)
  const { organization, role } = await lockCaller(trx.db, readCallerIds(scope))
  assertOwner(role)
  await destroy(trx, organization, erase)
}

export async function leaveAll(
  store: Store,
  trx: Transaction,
  scope: UserScope,
  erase: Erase,
): Promise<void> {
  const { db } = trx
  const userId = readId(scope?.user, 'scope.user')
  // In one order, so that two people who leave the same organizations take turns.
  const memberships = await db
    .selectFrom('memberships')
    .select('org_id')
    .where('user_id', '=', userId)
    .orderBy('org_id')
    .execute()
  const alone: Organization[] = []
  for (const { org_id } of memberships) {
    const organization = await lockOrganization(db, org_id)
    const members = await db
      .selectFrom('memberships')
      .select((eb) => eb('user_id', '=', userId).as('is_own'))
      .where('org_id', '=', org_id)
      .orderBy('is_own', 'desc')
      .limit(2)
      .execute()
    // It was deleted, or they were removed, while this waited.
    if (!organization || !members[0]?.is_own) continue
    if (members.length === 1) {
      alone.push(organization)
      continue
    }
    const member = await getMember(store, db, org_id, userId)
    if (await isLastOwner(db, org_id, member)) throw new StillOwnerError(organization.slug)
    await endMembership(trx, org_id, member)
  }
  for (const organization of alone) await destroy(trx, organization, erase)
}

async function destroy(trx: Transaction, organization: Organization, erase: Erase): Promise<void> {
  const { id } = organization
  // From here on, no row can come to refer to it.
  await trx.db.selectFrom('organizations').select('id').where('id', '=', id).forUpdate().execute()
  try {
    await erase(organization)
    await trx.db.deleteFrom('organizations').where('id', '=', id).execute()
  } catch (cause) {
    if (!STILL_REFERENCED.includes(Object(cause).code)) throw cause
    throw Object.assign(new StillReferencedError(organization.slug), { cause })
  }
  await trx.accessChanged({ organization: id })
}
