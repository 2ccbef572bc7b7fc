import { type Form, fieldErrors, refusalOf, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyReply } from 'fastify'
import { organizations } from '../accounts/organizations.js'
import { organizationsApi } from '../accounts/organizations-api.js'
import type { Role } from '../accounts/roles.js'

/** A cursor for each of the page's two lists. */
type Cursors = { members?: string; invitations?: string }
type RowRoute = { Params: { id: string }; Body: { role: Role } }

const LAST_OWNER = 'FST_SCOPES_ORGS_LAST_OWNER'

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'organization')
  app.navigation.links.push({
    label: 'Members',
    path: '/members',
    scope: 'organization',
    permission: 'memberships:read',
  })

  await app.scoped('organization', async (org) => {
    org.get<{ Querystring: Cursors }>('/members', async (request, reply) => {
      return showMembers(reply, request.query)
    })

    org.post<RowRoute>('/members/:id', async (request, reply) => {
      const scope = request.requireScope('organization')
      try {
        const { email, role } = await organizations.changeRole(
          scope,
          request.params.id,
          request.body,
        )
        reply.flash(`${email} now has the role of ${role}.`)
      } catch (error) {
        reply.flash(refusalOf(error, LAST_OWNER), 'error')
      }
      return backToMembers(reply)
    })

    org.post<RowRoute>('/members/:id/delete', async (request, reply) => {
      const scope = request.requireScope('organization')
      try {
        await organizations.removeMember(scope, request.params.id)
      } catch (error) {
        return backToMembers(reply.flash(refusalOf(error, LAST_OWNER), 'error'))
      }
      if (request.params.id !== scope.user?.id) return backToMembers(reply.flash('Member removed.'))
      return reply.flash(`You have left ${scope.organization.name}.`).redirect('/orgs', 303)
    })

    org.post<{ Body: Form }>('/invitations', async (request, reply) => {
      try {
        const { email } = await organizationsApi.sendInvitation(request, request.body)
        return backToMembers(reply.flash(`An invitation is on its way to ${email}.`))
      } catch (error) {
        return showMembers(
          reply.code(422),
          {},
          { values: request.body, errors: fieldErrors(error) },
        )
      }
    })

    org.post<RowRoute>('/invitations/:id/delete', async (request, reply) => {
      await organizations.revokeInvitation(request.requireScope('organization'), request.params.id)
      return backToMembers(reply.flash('Invitation revoked.'))
    })
  })
}

async function showMembers(reply: FastifyReply, cursors: Cursors, form = {}) {
  const scope = reply.request.requireScope('organization')
  // Decides only what is offered. `organizations` checks the role again on every change.
  const roles = organizations.rolesManagedBy(scope.role)
  return reply.page('organizations/members', {
    title: 'Members',
    base: reply.request.scopePath('organization', scope),
    userId: scope.user?.id,
    roles,
    manages: (role: Role) => organizations.manages(scope.role, role),
    cursors,
    members: await organizations.listMembers(scope, { cursor: cursors.members }),
    invitations:
      roles.length > 0 &&
      (await organizations.listInvitations(scope, { cursor: cursors.invitations })),
    ...form,
  })
}

function backToMembers(reply: FastifyReply): FastifyReply {
  const scope = reply.request.requireScope('organization')
  return reply.redirect(reply.request.scopePath('organization', scope, '/members'), 303)
}

export default routes
