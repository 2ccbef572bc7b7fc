import type { FastifyInstance, FastifyPluginAsync, FastifyPluginCallback } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { checkConfig } from './config/check-config.js'
import type { ScopesConfig } from './config/scope-definition.js'
import { buildScopeTree, findScope, type ScopeNode } from './config/scope-tree.js'
import { enforceScopes } from './request/enforce-scopes.js'
import { domainReader, portOf } from './request/request-host.js'
import { checkRoutesAtBoot } from './routes/check-routes.js'
import { claimContext } from './routes/claim-context.js'
import { constrainHosts } from './routes/constrain-hosts.js'
import { listRoutes } from './routes/route-list.js'
import { scopePath } from './routes/scope-path.js'
import { mountScoped } from './routes/scoped.js'

async function plugin(app: FastifyInstance, config: ScopesConfig): Promise<void> {
  checkConfig(config)
  const tree = buildScopeTree(config.scopes)
  claimContext(app, tree)
  constrainHosts(app, tree)
  const routes = listRoutes(app, tree, config)
  enforceScopes(app, tree, routes)
  checkRoutesAtBoot(app, tree, routes)

  function scoped(this: FastifyInstance, name: string, routes: FastifyPluginCallback): unknown {
    return mountScoped(this, findScope(tree, name, 'app.scoped()'), routes)
  }
  app.decorate('scoped', scoped as FastifyInstance['scoped'])

  const named = (name: string): ScopeNode => findScope(tree, name, 'scopePath()')
  app.decorate('scopePath', (name, scope, path, options) =>
    scopePath(named(name), scope, { path, prefix: options?.prefix }),
  )
  app.decorateRequest('scopePath', function (name, scope, path, options) {
    return scopePath(named(name), scope, { path, prefix: options?.prefix, port: portOf(this) })
  })
  app.decorateRequest('scopeDomain', { getter: domainReader(tree) })
}

/**
 * Resolves each request's scope, and refuses callers who lack the one that the route requires.
 *
 * @example
 * await app.register(scopes, config)
 */
export const fastifyScopes: FastifyPluginAsync<ScopesConfig> = fastifyPlugin(plugin, {
  name: 'fastify-scopes',
  fastify: '5.x',
})
