import { setReturnPath, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync } from 'fastify'
import { organizations } from '../accounts/organizations.js'
import { Scope } from '../accounts/scope.js'
import { userAuth } from '../accounts/user-auth.js'

type LinkRoute = { Params: { token: string } }

/** The page behind the link in an invitation. */
const routes: FastifyPluginAsync = async (app) => {
  usePages(app)

  app.get<LinkRoute>(
    '/invitations/:token',
    { config: { scope: false } },
    async (request, reply) => {
      const invitation = await organizations.previewInvitation(request.params.token)
      if (!invitation)
        return reply
          .code(404)
          .page('organizations/invitation', { title: 'This invitation has ended' })

      const email = (await userAuth.authenticate(request))?.user.email
      if (email !== invitation.email) setReturnPath(reply, 'user', request.url)
      return reply.page('organizations/invitation', {
        title: `Join ${invitation.organization.name}`,
        invitation,
        email,
        registration: userAuth.registration,
      })
    },
  )

  app.post<LinkRoute>(
    '/invitations/:token',
    { config: { scope: 'user' } },
    async (request, reply) => {
      const scope = request.requireScope('user')
      const { token } = request.params
      const { organization, role } = await organizations.acceptInvitation(scope, { token })
      const home = request.scopePath(
        'organization',
        Scope.putOrganization(scope, organization, role),
      )
      return reply.flash(`Welcome to ${organization.name}.`).redirect(home, 303)
    },
  )
}

export default routes
