import type { FastifyInstance } from 'fastify'
import type { RouteHost } from '../config/route-host.js'
import { findScope, type ScopeNode, type ScopeTree } from '../config/scope-tree.js'
import {
  AmbiguousRouteError,
  InvalidRouteError,
  RouteHostError,
  RouteParamError,
} from '../errors.js'
import { type Guard, guardOf } from './guard.js'
import { findMisspelt, matchPrefixes } from './match-prefixes.js'
import { routeSegments } from './route-segments.js'
import { mountedScopes } from './scoped.js'

/** A route's config, with the `url` and `method` that Fastify adds. A 404 handler has neither. */
export interface Route {
  readonly url?: string
  readonly method?: string | readonly string[]
  readonly scope?: unknown
  readonly permission?: unknown
  readonly allow?: unknown
}

/** What every request to one route has to do. */
export interface RoutePlan {
  /** The scopes to resolve, parents first. The guard gets the last. */
  readonly steps: readonly ScopeNode[]
  /** Whether a caller who lacks one of them is refused. */
  readonly required: boolean
  /** The step that may be resolved without those before it. */
  readonly alone?: ScopeNode | undefined
  readonly guard?: Guard | undefined
  /** Where the route is served, if not on every host. */
  readonly host?: RouteHost | undefined
}

const NO_SCOPE: RoutePlan = { steps: [], required: false }

export function describeRoute({ method, url }: Route): string {
  return `Route ${method} ${url}`
}

export function planRoute(tree: ScopeTree, route: Route, instance: FastifyInstance): RoutePlan {
  if (route.url === undefined) return NO_SCOPE
  const { scope } = route
  const label = describeRoute(route)
  if (scope !== undefined && scope !== false && typeof scope !== 'string') {
    throw new InvalidRouteError(label, 'scope', "Set it to a scope's name, or to false")
  }
  const guard = guardOf(route, label)

  const path = routeSegments(route.url)
  const misspelt = scope === undefined && findMisspelt(tree, path)
  if (misspelt) throw lacksParam(label, misspelt)

  const mounted = mountedScopes(instance)
  const demanded: ScopeNode[] = []
  if (scope === undefined) demanded.push(...mounted, ...matchPrefixes(tree, path, mounted))
  else if (scope !== false) demanded.push(findScope(tree, scope, label))

  const fallback = scope === undefined ? tree.fallback?.lineage : undefined
  const steps =
    demanded.length > 0 ? [...new Set(demanded.flatMap(({ lineage }) => lineage))] : fallback
  const params = path.flatMap((segment) => segment.params)
  // As app.scoped gives its prefix to a route with another scope or none, so it gives its host.
  const host = hostOf([...mounted, ...demanded], params, label)
  if (!steps) {
    if (!guard) return { ...NO_SCOPE, host }
    const option = route.allow ? 'allow' : 'permission'
    throw new InvalidRouteError(label, option, "It has no scope to judge: set 'config.scope'")
  }

  for (const node of steps) {
    if (node.prefix?.param && !params.includes(node.prefix.param)) throw lacksParam(label, node)
  }
  checkAssignKeys(steps, label)
  const alone = steps.find(
    ({ resolveAlone, lineage }, index) =>
      resolveAlone &&
      index === lineage.length - 1 &&
      // Routes that are mounted under the root scope as well ask for it by name.
      !mounted.some((node) => node === lineage[0]),
  )
  return { steps, required: demanded.length > 0 || Boolean(guard), alone, guard, host }
}

function hostOf(scopes: ScopeNode[], params: string[], label: string): RouteHost | undefined {
  const [host, ...others] = scopes.flatMap(({ lineage }) => lineage.flatMap((it) => it.host ?? []))
  if (!host) return undefined
  const other = others.find(({ text }) => text !== host.text)
  if (other) {
    const problem = `also needs '${other.text}'. Move it out of one of those scopes`
    throw new RouteHostError(label, host.text, problem)
  }
  if (host.param && params.includes(host.param)) {
    const problem = `has ':${host.param}' in its path too. Take it out, or rename it`
    throw new RouteHostError(label, host.text, problem)
  }
  return host
}

function lacksParam(label: string, { name, prefix }: ScopeNode): Error {
  return new RouteParamError(label, prefix?.param ?? '', name, prefix?.text ?? '')
}

/** A scope may take over an assign key from its ancestors only. */
function checkAssignKeys(steps: readonly ScopeNode[], label: string): void {
  const holders = new Map<string, ScopeNode>()
  for (const node of steps) {
    const holder = holders.get(node.assignKey)
    if (holder && !node.lineage.includes(holder)) {
      throw new AmbiguousRouteError(label, holder.name, node.name, node.assignKey)
    }
    holders.set(node.assignKey, node)
  }
}
