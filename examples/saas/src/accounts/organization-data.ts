import { eraseScope, exportScope } from '@fastify-scopes/kysely'
import { db } from '../db/index.js'
import { redacted } from '../db/redacted.js'
import { organizations } from './organizations.js'
import type { OrganizationScope, Scope } from './scope.js'

const REASON = 'no scope may write organizations'

/** For an owner: all of the organization's rows, as lines of JSON. */
export function exportOrganization(scope: OrganizationScope): Promise<AsyncIterable<string>> {
  return organizations.export(scope, exportScope(db, 'organization', scope), redacted)
}

/** For an owner: deletes the organization with all of its rows, and ends its keys and streams. */
export function deleteOrganization(scope: OrganizationScope, tx = db): Promise<void> {
  return tx.transaction((tx) => organizations.delete(tx.unscoped(REASON), scope, eraser(tx)))
}

/** Ends a user's memberships, and deletes the organizations that have nobody else. */
export function leaveOrganizations(scope: Scope, tx = db): Promise<void> {
  return tx.transaction((tx) => organizations.leaveAll(tx.unscoped(REASON), scope, eraser(tx)))
}

/** Runs while the organization is locked, for each that is deleted. */
function eraser(tx: typeof db) {
  return (organization: { id: string }) => eraseScope(tx, 'organization', { organization })
}
