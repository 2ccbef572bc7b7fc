import type { Role } from './role.js'

/** The columns that this package reads. The app's table may have more. */
export interface Organization {
  id: string
  name: string
  slug: string
  created_at: Date
}

/** An organization, as one user belongs to it. */
export interface Membership<Org = Organization, Name = Role> {
  organization: Org
  role: Name
}

export interface Member<Name = Role> {
  user_id: string
  email: string
  role: Name
  created_at: Date
}

export interface Invitation<Name = Role> {
  id: string
  email: string
  role: Name
  /** The id of the user who sent it. */
  invited_by: string
  expires_at: Date
  created_at: Date
}

/** What the holder of a token may know before accepting. */
export interface InvitationPreview<Name = Role> {
  organization: Pick<Organization, 'name' | 'slug'>
  email: string
  role: Name
  expires_at: Date
}

export interface OrganizationKey<Name = Role> {
  id: string
  name: string
  role: Name
  created_at: Date
  /** To within a minute. */
  last_used_at: Date | null
}

/** What a key's token opens. */
export interface KeyAccess<Name = Role, Org = Organization> extends Membership<Org, Name> {
  key: { id: string; name: string }
}
