import type { FastifyInstance } from 'fastify'
import type { ScopeTree } from '../config/scope-tree.js'
import { RegisteredTwiceError, RouteOutsideError } from '../errors.js'
import { findMisspelt, matchPrefixes } from './match-prefixes.js'
import { describeRoute, type Route } from './route-plan.js'
import { routeSegments } from './route-segments.js'

const contextsByRoot = new WeakMap<FastifyInstance, readonly FastifyInstance[]>()

/**
 * Makes sure that a route which asks for a scope is served by exactly one registration. Hooks do
 * not reach out of an encapsulated context, so a route beside it would otherwise run unguarded.
 */
export function claimContext(app: FastifyInstance, tree: ScopeTree): void {
  const root = rootOf(app)
  const others = contextsByRoot.get(root) ?? []
  if (others.some((other) => contains(other, app) || contains(app, other))) {
    throw new RegisteredTwiceError()
  }
  contextsByRoot.set(root, [...others, app])
  if (root === app) return

  const cleared = new WeakSet<Route>()
  root.addHook('preParsing', (request, _reply, _payload, done) => {
    const route: Route = request.routeOptions.config
    if (cleared.has(route)) return done()
    const served = contextsByRoot.get(root)?.some((context) => contains(context, request.server))
    if (!served && asksForScope(tree, route)) {
      return done(new RouteOutsideError(describeRoute(route)))
    }
    cleared.add(route)
    done()
  })
}

function asksForScope(tree: ScopeTree, { url, scope, allow, permission }: Route): boolean {
  if (url === undefined) return false
  if (typeof allow === 'function' || permission !== undefined || typeof scope === 'string')
    return true
  if (scope === false) return false
  const path = routeSegments(url)
  return matchPrefixes(tree, path, []).length > 0 || findMisspelt(tree, path) !== undefined
}

function contains(outer: FastifyInstance, inner: FastifyInstance): boolean {
  return outer === inner || Object.prototype.isPrototypeOf.call(outer, inner)
}

/** An encapsulated instance inherits from the one that registered it. */
export function rootOf(instance: FastifyInstance): FastifyInstance {
  const parent: FastifyInstance | null = Object.getPrototypeOf(instance)
  return parent && 'addHook' in parent ? rootOf(parent) : instance
}
