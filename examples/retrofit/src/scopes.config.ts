import { defineConfig, sessionScope } from 'fastify-scopes'
import type { OrganizationScope, UserScope } from './domain/scope.js'

const config = defineConfig({
  scopes: {
    user: {
      default: true,
      accessPath: ['user', 'id'],
      schemaKey: 'user_id',
      schemaTable: 'users',
      resolve: (request): UserScope | null => request.user && { user: request.user },
    },
    organization: {
      parent: 'user',
      accessPath: ['organization', 'id'],
      routePrefix: '/orgs/:org',
      routeAccessPath: ['organization', 'slug'],
      schemaKey: 'org_id',
      schemaTable: 'organizations',
      resolve: (request, scope): Promise<OrganizationScope | null> =>
        request.server.accounts.enterOrganization(scope, request.params.org),
    },
    session: sessionScope(),
  },
  paths: { database: 'src/db/scoped.ts', tables: 'src/db/table-rules.ts' },
})

export default config

declare module 'fastify-scopes' {
  interface Register {
    config: typeof config
  }
}
