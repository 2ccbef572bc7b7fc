import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import type { ScopesConfig } from '../config/scope-definition.js'
import type { ScopeTree } from '../config/scope-tree.js'
import { rootOf } from './claim-context.js'
import { planRoute } from './route-plan.js'

/** Where `checkIsolation` of @fastify-scopes/testing finds a function for each registration. */
const kDescribe = Symbol.for('fastify-scopes.describe')

interface Entry<Options> {
  readonly instance: FastifyInstance
  readonly options: Options
}

export interface RouteList {
  /** The routes that were declared after the plugin had loaded. */
  readonly declared: Entry<RouteOptions>[]
  /** Each route at its first request, which is all that is seen of one declared earlier. */
  readonly served: Entry<FastifyRequest['routeOptions']>[]
}

export function listRoutes(app: FastifyInstance, tree: ScopeTree, config: ScopesConfig): RouteList {
  const list: RouteList = { declared: [], served: [] }
  app.addHook('onRoute', function (options) {
    list.declared.push({ instance: this, options })
  })

  function withScopes({ instance, options }: RouteList[keyof RouteList][number]): object {
    const { method, url } = options
    const { steps, required, host } = planRoute(tree, { ...options.config, method, url }, instance)
    return { instance, options, scopes: steps.map(({ name }) => name), required, host }
  }

  const describe = (): object => ({
    scopes: [...tree.nodes.values()].map(({ name, accessPath, routeAccessPath, prefix, host }) => {
      const schemaKey = config.scopes[name]?.schemaKey
      return { name, accessPath, routeAccessPath, prefix, host, schemaKey }
    }),
    declared: list.declared.map(withScopes),
    served: list.served.map(withScopes),
  })
  const root = rootOf(app)
  const value = [...(Reflect.get(root, kDescribe) ?? []), describe]
  Object.defineProperty(root, kDescribe, { value, configurable: true })
  return list
}
