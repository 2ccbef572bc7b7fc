import type {} from '@fastify/session'
import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify'
import scopes, { defineConfig, type ScopeRequest, sessionScope } from 'fastify-scopes'
import { exactly, findUser, putOrganizationIfMember, Scope, type UserScope } from './accounts.js'

const lookUp = (app: FastifyInstance, { headers }: Pick<FastifyRequest, 'headers'>) =>
  app.version === headers.host ? { id: 1 } : null
const named = async (request: ScopeRequest<'org'>, scope: UserScope) =>
  putOrganizationIfMember(scope, request.params.org)
const accessPath = ['id']

const routeHost = `:site.${String(Date.now())}` as const

export const config = defineConfig({
  scopes: {
    user: {
      accessPath,
      resolve: async (request: FastifyRequest) => Scope.forUser(await findUser(request)),
    },
    server: { accessPath, resolve: (request) => lookUp(request.server, request) },
    cookie: { accessPath, resolve: ({ session }) => ({ id: session.sessionId }) },
    session: sessionScope({ routePrefix: '/shop', assignKey: 'cart' }),
    named: { parent: 'user', accessPath, routePrefix: '/orgs/:org', resolve: named },
    grandchild: {
      parent: 'named',
      accessPath,
      resolve: (request, scope) => ({ ...scope, id: scope.role + request.params.org }),
    },
    hosted: {
      parent: 'user',
      accessPath,
      routeHost: 'app.:site.example.com',
      resolve: (request, scope) => ({ ...scope, id: request.params.site }),
    },
    configured: { accessPath, routeHost, resolve: ({ params }) => ({ id: params.site }) },
    shelf: {
      parent: 'hosted',
      accessPath,
      routePrefix: '/shelves/:shelf',
      resolve: ({ params }, _scope: object) => ({
        id: params.site + params.shelf,
        other: params.org, // error: Property 'org' does not exist
      }),
    },
    half: {
      parent: 'user',
      accessPath,
      async resolve(request: FastifyRequest, scope) {
        request.log.info(request.routeOptions.url)
        return (await findUser(request)) && scope.user
      },
    },
    basket: { parent: 'session', accessPath, resolve: (_request, scope) => ({ id: scope.id }) },
  },
})

declare module 'fastify-scopes' {
  interface Register {
    config: typeof config
  }
}

const app = Fastify()
await app.register(scopes, config)
app.get('/', (request) => {
  exactly<{ id: number }>()(request.requireScope('server'))
  exactly<{ id: string }>()(request.requireScope('half'))
  exactly<'owner' | 'member'>()(request.requireScope('grandchild').role)
})
