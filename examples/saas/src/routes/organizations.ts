import type { Membership } from '@fastify-scopes/organizations'
import { type Form, fieldErrors, findScope, usePages } from '@fastify-scopes/pages'
import type { FastifyPluginAsync, FastifyReply } from 'fastify'
import type { Organization } from '../accounts/organization.js'
import { organizations } from '../accounts/organizations.js'
import { Scope } from '../accounts/scope.js'
import { userAuth } from '../accounts/user-auth.js'

type ListRoute = { Querystring: { cursor?: string } }
type CreateRoute = { Body: Form & { name: string; slug: string } }

const SWITCHER_SIZE = 12

const config = { scope: 'user' } as const

const routes: FastifyPluginAsync = async (app) => {
  usePages(app, 'organization')

  function choicesOf(scope: Scope, memberships: Membership<Organization>[]) {
    return memberships.map(({ organization, role }) => ({
      label: organization.name,
      href: app.scopePath('organization', Scope.putOrganization(scope, organization, role)),
      role,
    }))
  }

  app.navigation.switcher = async (request) => {
    const found = await userAuth.authenticate(request)
    if (!found) return undefined
    const scope = Scope.forUser(found.user)
    const { data } = await organizations.list(scope, { limit: SWITCHER_SIZE })
    const current = findScope(request, 'organization')?.organization.name
    return { current, choices: choicesOf(scope, data) }
  }

  app.get<ListRoute>('/orgs', { config }, async (request, reply) => {
    const scope = request.requireScope('user')
    const { cursor } = request.query
    const { data, nextCursor } = await organizations.list(scope, { cursor })
    const choices = choicesOf(scope, data)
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
      const home = app.scopePath('organization', Scope.putOrganization(scope, organization, role))
      return reply.flash('Organization created.').redirect(home, 303)
    } catch (error) {
      return showForm(reply.code(422), { values, errors: fieldErrors(error) })
    }
  })

  app.get('/orgs/:org', async (request, reply) => {
    const { organization, role } = request.requireScope('organization')
    return reply.page('organizations/show', { title: organization.name, role })
  })
}

function showForm(reply: FastifyReply, form = {}) {
  return reply.page('organizations/new', { title: 'New organization', ...form })
}

export default routes
