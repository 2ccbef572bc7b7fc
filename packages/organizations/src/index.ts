export { createOrganizations, type OrganizationsOptions } from './create-organizations.js'
export type { OrganizationMails, OrganizationsApiOptions } from './http/api-options.js'
export { createOrganizationsApi, type OrganizationsApi } from './http/create-organizations-api.js'
export type { Organizations } from './organizations.js'
export type {
  Invitation,
  InvitationPreview,
  Member,
  Membership,
  Organization,
  OrganizationKey,
} from './records.js'
export { type Role, type Roles, rolesManagedBy } from './role.js'
