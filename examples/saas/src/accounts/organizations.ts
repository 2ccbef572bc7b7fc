import { createOrganizations } from '@fastify-scopes/organizations'
import { kysely } from '../db/connection.js'
import { live } from '../db/live.js'
import { roles } from './roles.js'

/** Organizations, with their members, invitations and keys. */
export const organizations = createOrganizations({
  kysely,
  usersTable: 'users',
  roles,
  // How many organizations one user may belong to.
  maxPerUser: 100,
  // A stream ends when the access that opened it ends or changes.
  onAccessChange: (trx, ids) => live.revoke(trx, ids),
})
