import type { FastifyInstance } from 'fastify'
import { acceptFields } from '../accept-invitation.js'
import { organizationFields } from '../organization-queries.js'
import { type PageRoute, pageFields, pageOf } from '../paging.js'
import type { Membership, Organization } from '../records.js'
import type { Settings } from './api-options.js'
import * as schemas from './schemas.js'

const tags = ['organizations']

/** The routes that need a user, and no membership. */
export function addUserRoutes(app: FastifyInstance, settings: Settings): void {
  const { organizations, path, userScope, roles } = settings
  const config = { scope: userScope }
  const list = {
    tags,
    summary: "List the caller's organizations",
    querystring: schemas.query(pageFields),
    response: schemas.page(schemas.organization(roles)),
  }
  const create = {
    tags,
    summary: 'Create an organization that the caller owns',
    body: schemas.body(organizationFields),
    response: schemas.one(201, schemas.organization(roles)),
  }
  const accept = {
    tags,
    summary: 'Accept an invitation',
    body: schemas.body(acceptFields),
    response: schemas.one(200, schemas.organization(roles)),
  }

  app.get<PageRoute>(
    path,
    { config, schema: schemas.named(path, 'list', list) },
    async (request) => {
      const page = await organizations.list(request.requireScope(userScope), pageOf(request.query))
      return { ...page, data: page.data.map(present) }
    },
  )

  app.post<{ Body: { name: string; slug: string } }>(
    path,
    { config, schema: schemas.named(path, 'create', create) },
    async (request, reply) => {
      const scope = request.requireScope(userScope)
      const membership = await organizations.create(scope, request.body)
      const location = request.scopePath(settings.scope, { ...scope, ...membership }, '', {
        prefix: app.prefix,
      })
      reply.code(201).header('location', location)
      return { data: present(membership) }
    },
  )

  app.post<{ Body: { token: string } }>(
    '/invitations/accept',
    { config, schema: schemas.named(path, 'acceptInvitation', accept) },
    async (request) => {
      const scope = request.requireScope(userScope)
      return { data: present(await organizations.acceptInvitation(scope, request.body)) }
    },
  )
}

export function addShowRoute(app: FastifyInstance, { path, scope, roles }: Settings): void {
  const show = {
    tags,
    summary: "Show an organization and the caller's role",
    response: schemas.one(200, schemas.organization(roles)),
  }

  app.get('', { config: { scope }, schema: schemas.named(path, 'get', show) }, async (request) => {
    const { organization, role } = request.requireScope(scope)
    return { data: present({ organization, role } as Membership) }
  })
}

/** Columns that the app has added stay out of the API. */
export function present({
  organization,
  role,
}: Membership<Organization, string>): Organization & { role: string } {
  const { id, name, slug, created_at } = organization
  return { id, name, slug, role, created_at }
}
