import type { Generated, Selectable } from 'kysely'
import type { Role } from './roles.js'

export type Organization = Selectable<OrganizationsTable>

/** A column that you add needs a default or must allow null. */
export interface OrganizationsTable {
  id: Generated<string>
  name: string
  slug: string
  created_at: Generated<Date>
  updated_at: Generated<Date>
}

/** Change these through `organizations`, which checks roles and keeps the last owner. */
export interface MembershipsTable {
  org_id: string
  user_id: string
  role: Role
  created_at: Generated<Date>
}

export interface InvitationsTable {
  org_id: string
  id: Generated<string>
  email: string
  role: Role
  token_hash: Buffer
  invited_by: string
  expires_at: Date
  created_at: Generated<Date>
}
