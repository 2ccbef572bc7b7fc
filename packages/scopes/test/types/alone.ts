import { defineConfig, type ScopeOf } from 'fastify-scopes'
import { exactly, findUser, putOrganizationIfMember, Scope } from './accounts.js'

const config = defineConfig({
  scopes: {
    user: {
      accessPath: ['user', 'id'],
      resolve: async (request) => Scope.forUser(await findUser(request)),
    },
    organization: {
      parent: 'user',
      accessPath: ['organization', 'id'],
      routePrefix: '/orgs/:org',
      resolve: async (request, scope) => putOrganizationIfMember(scope, request.params.org),
      resolveAlone: async (request) => ({ organization: { id: request.ip }, user: undefined }),
    },
  },
})

declare module 'fastify-scopes' {
  interface Register {
    config: typeof config
  }
}

declare const scope: ScopeOf<'organization'>
exactly<string>()(scope.organization.id)
scope.user.id // error: possibly 'undefined'
