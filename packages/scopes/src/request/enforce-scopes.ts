import type { FastifyInstance, FastifyRequest } from 'fastify'
import { findScope, type ScopeTree } from '../config/scope-tree.js'
import { EmptyThrowError, NotFoundError, NotResolvedError } from '../errors.js'
import type { RouteList } from '../routes/route-list.js'
import { planRoute, type Route, type RoutePlan } from '../routes/route-plan.js'
import { assign, declareAssignKeys } from './assign-keys.js'
import { takeHostParam } from './request-host.js'
import { Resolution } from './resolution.js'

const kResolution = Symbol('fastify-scopes.resolution')

type TrackedRequest = FastifyRequest & { [kResolution]?: Resolution | null }

/** Adds the assign keys, `requireScope`, and the hook that resolves each request's scopes. */
export function enforceScopes(app: FastifyInstance, tree: ScopeTree, routes: RouteList): void {
  app.decorateRequest(kResolution, null)
  app.decorateRequest('requireScope', function (this: TrackedRequest, name: string) {
    const node = findScope(tree, name, 'requireScope()')
    const resolution = this[kResolution]
    if (!resolution) throw new NotResolvedError(name)
    return resolution.require(node) as Record<string, unknown>
  })
  const assignKeys = declareAssignKeys(app, tree)
  const plans = new WeakMap<Route, RoutePlan>()

  function planOf(request: FastifyRequest): RoutePlan {
    const route: Route = request.routeOptions.config
    let plan = plans.get(route)
    if (!plan) {
      plan = planRoute(tree, route, request.server)
      plans.set(route, plan)
      routes.served.push({ instance: request.server, options: request.routeOptions })
    }
    return plan
  }

  // preParsing comes after every onRequest hook (sessions, log-in, a route's rate limit), in
  // whatever order they were added, and before the body is read.
  app.addHook('preParsing', (request: TrackedRequest, reply, _payload, done) => {
    // Contexts made before the plugin loaded do not inherit the keys' initial value.
    for (const key of assignKeys) assign(request, key, null)
    const plan = planOf(request)
    if (plan.host && !takeHostParam(request, plan.host)) return done(new NotFoundError())
    if (plan.steps.length === 0) return done()

    const resolution = new Resolution(plan, request, reply)
    request[kResolution] = resolution
    const finish = (error?: Error): void => {
      resolution.logIds()
      done(error)
    }
    let pending: PromiseLike<unknown> | undefined
    try {
      pending = resolution.run()
    } catch (thrown) {
      return finish(failure(thrown))
    }
    if (!pending) return finish()
    pending.then(
      () => finish(),
      (thrown) => finish(failure(thrown)),
    )
  })
}

/** Fastify takes a falsy error for success. */
function failure(thrown: unknown): Error {
  return (thrown as Error | undefined) || new EmptyThrowError()
}
