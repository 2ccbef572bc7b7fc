import { createOrganizationsApi } from '@fastify-scopes/organizations'
import { deleteOrganization, exportOrganization } from './organization-data.js'
import { mails } from './organization-mails.js'
import { organizations } from './organizations.js'
import { userAuth } from './user-auth.js'

/** The routes of organizations, and the sending of invitations. */
export const organizationsApi = createOrganizationsApi({
  organizations,
  mails,
  keys: true,
  lifecycle: {
    export: exportOrganization,
    delete: deleteOrganization,
    requireRecentLogIn: userAuth.requireRecentLogIn,
  },
})
