import type { FastifyPluginAsyncTypebox, TypeBoxTypeProvider } from '@fastify/type-provider-typebox'
import { Type } from '@sinclair/typebox'
import Fastify from 'fastify'
import scopes, { type ScopeName } from 'fastify-scopes'
import { exactly, type OrganizationScope, type UserScope } from './accounts.js'
import config from './scopes.config.js'

const app = Fastify().withTypeProvider<TypeBoxTypeProvider>()
await app.register(scopes, config)

declare const name: ScopeName
declare const member: OrganizationScope
declare const user: UserScope
declare const routes: FastifyPluginAsyncTypebox
exactly<'session' | 'user' | 'admin' | 'organization' | 'team'>()(name)
exactly<'org_id'>()(config.scopes.organization.schemaKey)
exactly<'session_id'>()(config.scopes.session.schemaKey)

app.get('/me', { config: { scope: 'user' } }, (request) => {
  exactly<UserScope>()(request.requireScope('user'))
  exactly<OrganizationScope>()(request.requireScope('organization'))
  exactly<string>()(request.requireScope('team').team)
  exactly<string>()(request.requireScope('session').id)
  exactly<{ admin: { id: number } } | null>()(request.currentAdmin)
  exactly<string | undefined>()(request.currentScope?.user?.id)
  request.currentScope.user // error: possibly 'null'
  request.currentScope?.admin // error: 'admin' does not exist
  request.requireScope('user').organization // error: 'organization' does not exist
  request.requireScope('org') // error: not assignable
  return request.currentScope
})

await app.scoped('organization', async (org) => {
  org.post('/', { schema: { body: Type.Object({ title: Type.String() }) } }, (request) => {
    exactly<string>()(request.body.title)
  })
  org.delete('/', { config: { allow: (scope) => scope.role === 'owner' } }, () => '')
  org.put('/', { config: { allow: async (scope: OrganizationScope) => !scope.role } }, () => '')
  org.get('/c', { config: { permission: 'posts:read' } }, () => '')
  org.get('/d', { config: { permission: 'post:read' } }, () => '') // error: not assignable
  org.get('/a', { config: { allow: (scope) => scope.role === 'boss' } }, () => '') // error: no overlap
  org.get('/b', { config: { allow: (scope) => scope.role } }, () => '') // error: not assignable
})
app.scoped('user', routes)
app.scoped('org', routes) // error: not assignable
app.get('/open', { config: { scope: false } }, () => '')
app.get('/typo', { config: { scope: 'users' } }, () => '') // error: not assignable

app.scopePath('organization', member, '/posts')
app.scopePath('organization', user, '/posts') // error: not assignable
