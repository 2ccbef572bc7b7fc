import type { Membership } from '@fastify-scopes/organizations'
import { type Form, fieldErrors, findScope, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import type { Organization } from '../accounts/organization.js'
import { organizations } from '../accounts/organizations.js'
import type { Role } from '../accounts/roles.js'
import { Scope } from '../accounts/scope.js'
import { userAuth } from '../accounts/user-auth.js'

type ListRoute = { Querystring: { cursor?: string } }
type CreateRoute = { Body: Form & { name: string; slug: string } }

const config = { scope: 'user' } as const

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'organization')

  app.navigation.switcher = async (request) => {
    const found = await userAuth.authenticate(request)
    if (!found) return undefined
    const scope = Scope.forUser(found.user)
    const data = await organizations.listForMenu(scope)
    const current = findScope(request, 'organization')?.organization.name
    return { current, choices: choicesOf(request, scope, data) }
  }

  app.get<ListRoute>('/orgs', { config }, async (request, reply) => {
    const scope = request.requireScope('user')
    const { cursor } = request.query
    const { data, nextCursor } = await organizations.list(scope, { cursor })
    const choices = choicesOf(request, scope, data)
    return reply.page('organizations/index', {
      title: 'Organizations',
      choices,
      cursor,
      nextCursor,
    })
  })

  app.get('/orgs/new', { config }, async (_request, reply) => showForm(reply))

  app.post<CreateRoute>('/orgs', { config }, async (request, reply) => {
    const scope = request.requireScope('user')
    const values = { name: request.body.name, slug: request.body.slug }
    try {
      const { organization, role } = await organizations.create(scope, values)
      const home = request.scopePath(
        'organization',
        Scope.putOrganization(scope, organization, role),
      )
      return reply.flash('Organization created.').redirect(home, 303)
    } catch (error) {
      return showForm(reply.code(422), { values, errors: fieldErrors(error) })
    }
  })

  await app.scoped('organization', async (org) => {
    org.get('/', async (request, reply) => {
      const scope = request.requireScope('organization')
      const { organization, role, user } = scope
      const leavePath =
        user && request.scopePath('organization', scope, `/members/${user.id}/delete`)
      return reply.page('organizations/show', { title: organization.name, role, leavePath })
    })
  })
}

function choicesOf(
  request: FastifyRequest,
  scope: Scope,
  memberships: Membership<Organization, Role>[],
) {
  return memberships.map(({ organization, role }) => ({
    label: organization.name,
    href: request.scopePath('organization', Scope.putOrganization(scope, organization, role)),
    role,
  }))
}

function showForm(reply: FastifyReply, form = {}) {
  return reply.page('organizations/new', { title: 'New organization', ...form })
}

export default routes
