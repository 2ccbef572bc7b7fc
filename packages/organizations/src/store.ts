import { isMalformed } from '@fastify-scopes/resources/internal'
import type { Generated, Kysely } from 'kysely'
import type { RoleTable } from './role.js'
import type { MemberIds } from './scope.js'

export interface Tables {
  organizations: { id: Generated<string>; name: string; slug: string; created_at: Generated<Date> }
  memberships: { org_id: string; user_id: string; role: string; created_at: Generated<Date> }
  invitations: {
    org_id: string
    id: Generated<string>
    email: string
    role: string
    token_hash: Buffer
    invited_by: string
    expires_at: Date
    created_at: Generated<Date>
  }
  organization_keys: {
    org_id: string
    id: Generated<string>
    name: string
    role: string
    token_hash: Buffer
    last_used_at: Date | null
    created_at: Generated<Date>
  }
  users: { id: string; email: string }
}

export type Db = Kysely<Tables>

/** Whose access has ended or changed, in the shape that `live.revoke` takes. */
export type AccessIds =
  { organization: string } | { organization: string; user: string } | { credential: string }

/** An open transaction, and the ways to tell the app of what happens in it. */
export interface Transaction {
  db: Db
  memberLeft(ids: MemberIds): Promise<unknown>
  accessChanged(ids: AccessIds): Promise<unknown>
}

/** What the operations need of the options. */
export interface Store {
  db: Db
  /** The app's table of users, under the alias `users`. */
  users: 'users'
  invitationLifetime: number
  roles: RoleTable
  maxPerUser: number | undefined
  transaction<Result>(work: (trx: Transaction) => Promise<Result>): Promise<Result>
}

/**
 * Only Postgres knows the type of the app's user ids, so it is left to judge one that a caller
 * sent.
 */
export function ifMalformed(refusal: () => Error): (error: unknown) => never {
  return (error) => {
    throw isMalformed(error) ? refusal() : error
  }
}
