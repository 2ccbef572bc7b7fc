import { type Form, fieldErrors, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyReply, RouteShorthandOptions } from 'fastify'
import { deleteOrganization } from '../accounts/organization-data.js'
import { organizations } from '../accounts/organizations.js'
import { userAuth } from '../accounts/user-auth.js'

const config = { permission: 'organization:manage' } as const
const forOwners: RouteShorthandOptions = { config: { allow: (scope) => scope.role === 'owner' } }

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'organization')
  app.navigation.links.push({
    label: 'Organization',
    path: '/settings',
    scope: 'organization',
    ...config,
  })

  await app.scoped('organization', async (org) => {
    org.get('/settings', { config }, async (_request, reply) => showSettings(reply))

    org.post<{ Body: { name: string; slug: string } }>(
      '/settings',
      { config },
      async (request, reply) => {
        const scope = request.requireScope('organization')
        const values = { name: request.body.name, slug: request.body.slug }
        try {
          const { organization } = await organizations.update(scope, values)
          const path = request.scopePath('organization', { ...scope, organization }, '/settings')
          return reply.flash('Organization saved.').redirect(path, 303)
        } catch (error) {
          return showSettings(reply.code(422), { values, errors: fieldErrors(error) })
        }
      },
    )

    org.get('/settings/delete', forOwners, async (request, reply) => {
      await userAuth.requireRecentLogIn(request)
      return showDeletion(reply)
    })

    org.post<{ Body: Form }>('/settings/delete', forOwners, async (request, reply) => {
      await userAuth.requireRecentLogIn(request)
      const scope = request.requireScope('organization')
      const { name, slug } = scope.organization
      if (
        String(request.body.confirmation ?? '')
          .trim()
          .toLowerCase() !== slug
      ) {
        return showDeletion(reply.code(422), { errors: { confirmation: [`must be ${slug}`] } })
      }
      await deleteOrganization(scope)
      return reply.flash(`${name} is deleted.`).redirect('/orgs', 303)
    })
  })
}

function showSettings(reply: FastifyReply, form = {}) {
  const { request } = reply
  const scope = request.requireScope('organization')
  const { name, slug } = scope.organization
  return reply.page('organizations/settings', {
    title: 'Organization',
    path: request.scopePath('organization', scope, '/settings'),
    exportPath: request.scopePath('organization', scope, '/export', { prefix: '/api' }),
    isOwner: scope.role === 'owner',
    values: { name, slug },
    ...form,
  })
}

function showDeletion(reply: FastifyReply, form = {}) {
  const scope = reply.request.requireScope('organization')
  return reply.page('organizations/delete', {
    title: `Delete ${scope.organization.name}`,
    path: reply.request.scopePath('organization', scope, '/settings'),
    slug: scope.organization.slug,
    ...form,
  })
}

export default routes
