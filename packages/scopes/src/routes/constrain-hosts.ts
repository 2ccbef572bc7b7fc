import type { FastifyInstance, RouteOptions } from 'fastify'
import { hostNameOf, matchHost, type RouteHost } from '../config/route-host.js'
import type { ScopeTree } from '../config/scope-tree.js'
import { planRoute } from './route-plan.js'

type Strategy = Parameters<FastifyInstance['addConstraintStrategy']>[0]
type Store = ReturnType<Strategy['storage']>

const CONSTRAINT = 'scopeHost'
/** The router asks one store both for patterns and for names, and no name starts with this. */
const PATTERN = '//'

/**
 * Has the router serve a scope's routes on its hosts alone, so that they may share a path with
 * others. This only chooses a route: each request's host is checked again before it is resolved.
 */
export function constrainHosts(app: FastifyInstance, tree: ScopeTree): void {
  if (![...tree.nodes.values()].some(({ host }) => host)) return
  // Fastify's own `host` constraint minds case and port, and knows nothing of proxies.
  if (!app.hasConstraintStrategy(CONSTRAINT)) {
    app.addConstraintStrategy({ name: CONSTRAINT, storage, deriveConstraint: hostReader(app) })
  }
  app.addHook('onRoute', function (route) {
    const host = hostOf(tree, route, this)
    if (!host) return
    route.constraints = { ...route.constraints, [CONSTRAINT]: PATTERN + host.text }
    // The scope's own address, as it is under a prefix.
    route.url ||= '/'
  })
}

function hostOf(
  tree: ScopeTree,
  { config, method, url }: RouteOptions,
  instance: FastifyInstance,
): RouteHost | undefined {
  try {
    return planRoute(tree, { ...config, method, url }, instance).host
  } catch {
    // A later hook may yet mend the route. If none does, the boot stops.
    return undefined
  }
}

/** What it holds for each pattern is a bit mask of one path's handlers. */
function storage(): Store {
  const masks = new Map<string, number>()
  const get = (value: string): number => {
    if (value.startsWith(PATTERN)) return masks.get(value) ?? 0
    // A host that is spelt out comes before one that has a param.
    let found = masks.get(PATTERN + value) ?? 0
    if (found) return found
    for (const [pattern, mask] of masks) {
      if (matchHost(pattern.slice(PATTERN.length), value)) found |= mask
    }
    return found
  }
  return { get, set: masks.set.bind(masks) } as unknown as Store
}

/**
 * The router runs before there is a request, and Fastify does not tell which proxies it trusts. So
 * this borrows the getter of `request.host`, which reads only the raw request.
 */
function hostReader(app: FastifyInstance): Strategy['deriveConstraint'] {
  const key = Object.getOwnPropertySymbols(app).find((it) => it.description === 'fastify.Request')
  const prototype: object = (key && Reflect.get(app, key)?.prototype) ?? {}
  return (raw) => {
    const { headers } = raw
    return hostNameOf(Reflect.get(prototype, 'host', { raw, headers }) ?? headers.host ?? '')
  }
}
