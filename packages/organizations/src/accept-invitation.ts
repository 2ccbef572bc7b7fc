import { digest, isToken } from '@fastify-scopes/resources/internal'
import { findCaller, lockOrganization } from './as-member.js'
import { comparableEmail } from './email.js'
import { InvalidInvitationError, OtherAddressError } from './errors.js'
import { readInput, token as tokenField } from './fields.js'
import { isPending } from './invitations.js'
import { join } from './members.js'
import { assertRoom, lockUser } from './organization-queries.js'
import type { InvitationPreview, Membership, Organization } from './records.js'
import { readUser, type UserScope } from './scope.js'
import type { Db, Store } from './store.js'

export const acceptFields = { token: tokenField }

interface UsableInvitation {
  id: string
  organizationId: string
  preview: InvitationPreview<string>
}

export async function previewInvitation(
  store: Store,
  token: string,
): Promise<InvitationPreview<string> | null> {
  return (await findUsable(store, store.db, token))?.preview ?? null
}

export async function acceptInvitation(
  store: Store,
  scope: UserScope,
  input: unknown,
): Promise<Membership<Organization, string>> {
  const user = readUser(scope)
  const { token } = readInput(acceptFields, input)
  const found = await findUsable(store, store.db, token)
  if (!found) throw new InvalidInvitationError()
  if (comparableEmail(found.preview.email) !== comparableEmail(user.email))
    throw new OtherAddressError()

  const ids = { organizationId: found.organizationId, userId: user.id }
  return store.transaction(async ({ db: trx }) => {
    await lockUser(store, trx, user.id)
    const organization = await lockOrganization(trx, ids.organizationId)
    // Again, since it may have been used or revoked while this waited for the lock.
    const invitation = await findUsable(store, trx, token)
    if (!organization || !invitation) throw new InvalidInvitationError()
    await trx
      .deleteFrom('invitations')
      .where('org_id', '=', ids.organizationId)
      .where('id', '=', invitation.id)
      .execute()
    await assertRoom(store, trx, ids)
    await join(trx, ids, invitation.preview.role)
    const { role } = await findCaller(trx, ids)
    return { organization, role }
  })
}

/** Checks the sender's role too, which the app's own SQL may have lowered. */
async function findUsable(
  store: Store,
  db: Db,
  token: string,
): Promise<UsableInvitation | undefined> {
  if (!isToken(token)) return undefined
  const row = await db
    .selectFrom('invitations')
    .innerJoin('organizations', 'organizations.id', 'invitations.org_id')
    .innerJoin('memberships as sender', (on) =>
      on
        .onRef('sender.org_id', '=', 'invitations.org_id')
        .onRef('sender.user_id', '=', 'invitations.invited_by'),
    )
    .select(['invitations.id', 'invitations.org_id', 'invitations.email', 'invitations.role'])
    .select(['invitations.expires_at', 'organizations.name', 'organizations.slug'])
    .select('sender.role as sender_role')
    .where('invitations.token_hash', '=', digest(token))
    .where(isPending)
    .executeTakeFirst()
  if (!row || !store.roles.managedBy(row.sender_role, 'members:manage').includes(row.role))
    return undefined
  const { name, slug, email, role, expires_at } = row
  return {
    id: row.id,
    organizationId: row.org_id,
    preview: { organization: { name, slug }, email, role, expires_at },
  }
}
