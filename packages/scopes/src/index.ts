import './fastify-types.js'

export { defineConfig, type ScopeRequest } from './config/define-config.js'
export type { ScopeDefinition, ScopesConfig } from './config/scope-definition.js'
export { type SessionScope, sessionScope } from './config/session-scope.js'
export { fastifyScopes as default, fastifyScopes } from './plugin.js'
export type { AssignedScope, Register, ScopeName, ScopeOf } from './register.js'
