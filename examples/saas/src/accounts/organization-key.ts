import type { Generated } from 'kysely'
import type { Role } from './roles.js'

/** Change these through `organizations`, which checks roles and stores only a token's hash. */
export interface OrganizationKeysTable {
  org_id: string
  id: Generated<string>
  name: string
  role: Role
  token_hash: Buffer
  last_used_at: Date | null
  created_at: Generated<Date>
}
