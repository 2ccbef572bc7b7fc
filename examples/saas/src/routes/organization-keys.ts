import { fieldErrors, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyReply } from 'fastify'
import { organizations } from '../accounts/organizations.js'
import type { Role } from '../accounts/roles.js'

const config = { permission: 'keys:manage' } as const

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'organization')
  app.navigation.links.push({ label: 'Keys', path: '/keys', scope: 'organization', ...config })

  await app.scoped('organization', async (org) => {
    org.get('/keys', { config }, async (_request, reply) => showKeys(reply))

    org.post<{ Body: { name: string; role: Role } }>(
      '/keys',
      { config },
      async (request, reply) => {
        const values = { name: request.body.name, role: request.body.role }
        try {
          // No redirect follows, since nothing may keep the token until the next page.
          const created = await organizations.createKey(
            request.requireScope('organization'),
            values,
          )
          return showKeys(reply.code(201), { created })
        } catch (error) {
          return showKeys(reply.code(422), { values, errors: fieldErrors(error) })
        }
      },
    )

    org.post<{ Params: { id: string } }>('/keys/:id/delete', { config }, async (request, reply) => {
      const scope = request.requireScope('organization')
      await organizations.revokeKey(scope, request.params.id)
      return reply
        .flash('Key revoked.')
        .redirect(request.scopePath('organization', scope, '/keys'), 303)
    })
  })
}

async function showKeys(reply: FastifyReply, form = {}) {
  const scope = reply.request.requireScope('organization')
  // An organization has at most 100.
  const { data } = await organizations.listKeys(scope, { limit: 100 })
  return reply.page('organizations/keys', {
    title: 'Keys',
    path: reply.request.scopePath('organization', scope, '/keys'),
    keys: data.sort((a, b) => Number(a.created_at) - Number(b.created_at)),
    roles: organizations.rolesManagedBy(scope.role, 'keys'),
    manages: (role: Role) => organizations.manages(scope.role, role, 'keys'),
    ...form,
  })
}

export default routes
