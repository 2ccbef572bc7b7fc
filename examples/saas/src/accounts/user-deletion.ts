import { eraseScope } from '@fastify-scopes/kysely'
import { db } from '../db/index.js'
import { leaveOrganizations } from './organization-data.js'
import type { Scope } from './scope.js'
import { users } from './users.js'

/**
 * Deletes the scope's user with all that it owns, and ends its sessions, API tokens and streams.
 * If other rows still depend on it, this throws a 409 and changes nothing.
 */
export async function deleteUser(scope: Scope, tx = db): Promise<void> {
  await tx.transaction(async (tx) => {
    await users.deleteUser(scope.user, {
      trx: tx.unscoped('no scope may write users'),
      credential: scope.credential,
      // Runs while the user is locked. Hand over here whatever is to outlive the account.
      async erase() {
        await leaveOrganizations(scope, tx)
        await eraseScope(tx, 'user', scope)
      },
    })
  })
}
