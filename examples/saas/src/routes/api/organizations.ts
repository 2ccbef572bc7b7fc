import type { FastifyPluginAsync } from 'fastify'
import { organizationsApi } from '../../accounts/organizations-api.js'

/** /api/orgs, the members, invitations and keys of each, and /api/invitations/accept. */
const routes: FastifyPluginAsync = async (app) => {
  await app.register(organizationsApi.routes)
}

export default routes
