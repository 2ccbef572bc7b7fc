import type { FastifyRequest } from 'fastify'
import {
  CircularParentError,
  InvalidHostError,
  InvalidPrefixError,
  TwoDefaultsError,
  UnknownNameError,
  UnknownParentError,
} from '../errors.js'
import { parseRouteHost, type RouteHost } from './route-host.js'
import { parseRoutePrefix, type RoutePrefix } from './route-prefix.js'
import type { ScopeDefinition, ScopeDefinitions } from './scope-definition.js'
import { isSessionResolver } from './session-scope.js'
import { suggest } from './suggest.js'

type Resolver = (request: FastifyRequest, parentScope: object | undefined) => unknown

/** A definition with its defaults filled in and its parent linked. It shares nothing mutable. */
export interface ScopeNode {
  readonly name: string
  readonly parent: ScopeNode | undefined
  /** Its ancestors from the root down, then itself. */
  readonly lineage: readonly ScopeNode[]
  readonly assignKey: string
  readonly accessPath: readonly string[]
  readonly routeAccessPath: readonly string[]
  readonly prefix: RoutePrefix | undefined
  readonly host: RouteHost | undefined
  /** The param of its own prefix or host, which the value at `routeAccessPath` fills. */
  readonly param: string | undefined
  readonly resolve: Resolver
  readonly resolveAlone: ((request: FastifyRequest) => unknown) | undefined
  readonly isSession: boolean
}

export interface ScopeTree {
  readonly nodes: ReadonlyMap<string, ScopeNode>
  /** For routes that say nothing: the default scope, or its nearest ancestor with no prefix or host. */
  readonly fallback: ScopeNode | undefined
}

export function buildScopeTree(definitions: ScopeDefinitions): ScopeTree {
  const entries = new Map(Object.entries(definitions))
  const nodes = new Map<string, ScopeNode>()

  function link(name: string, definition: ScopeDefinition, trail: readonly string[]): ScopeNode {
    if (trail.includes(name)) {
      throw new CircularParentError(name, [...trail.slice(trail.indexOf(name)), name].join(' > '))
    }
    let parent: ScopeNode | undefined
    if (definition.parent !== undefined) {
      const parentDefinition = entries.get(definition.parent)
      if (!parentDefinition) {
        const remedy = suggest(definition.parent, [...entries.keys()])
        throw new UnknownParentError(name, definition.parent, remedy)
      }
      parent = link(definition.parent, parentDefinition, [...trail, name])
    }
    const node = nodes.get(name) ?? createNode(name, definition, parent)
    nodes.set(name, node)
    return node
  }

  let preferred: ScopeNode | undefined
  for (const [name, definition] of entries) {
    const node = link(name, definition, [])
    if (!definition.default) continue
    if (preferred) throw new TwoDefaultsError(preferred.name, name)
    preferred = node
  }
  const fallback = preferred?.lineage.findLast(
    (node) => !node.lineage.some(({ prefix, host }) => prefix ?? host),
  )
  return { nodes, fallback }
}

/** `user` says, in the error, who asked for a name that does not exist. */
export function findScope(tree: ScopeTree, name: string, user: string): ScopeNode {
  const node = tree.nodes.get(name)
  if (node) return node
  throw new UnknownNameError(user, name, suggest(String(name), [...tree.nodes.keys()]))
}

function createNode(name: string, definition: ScopeDefinition, parent?: ScopeNode): ScopeNode {
  const prefix = parseRoutePrefix(name, definition.routePrefix)
  const host = parseRouteHost(name, definition.routeHost)
  const lineage = [...(parent?.lineage ?? [])]
  const node: ScopeNode = {
    name,
    parent,
    lineage,
    prefix,
    host,
    param: prefix?.param ?? host?.param,
    assignKey: definition.assignKey ?? parent?.assignKey ?? 'currentScope',
    accessPath: [...definition.accessPath],
    routeAccessPath: [...(definition.routeAccessPath ?? definition.accessPath)],
    resolve: definition.resolve,
    resolveAlone: definition.resolveAlone,
    isSession: isSessionResolver(definition.resolve),
  }
  checkPlace(node, lineage)
  lineage.push(node)
  return node
}

/** A scope's prefix and host must go together with each other, and with those of its ancestors. */
function checkPlace({ name, prefix, host, param }: ScopeNode, ancestors: ScopeNode[]): void {
  const hosted = ancestors.find((node) => node.host)
  if (host && hosted) {
    const remedy = `Use 'routePrefix', since it is served on the host of scope '${hosted.name}'`
    throw new InvalidHostError(name, host.text, remedy)
  }
  if (host?.param && prefix?.param) {
    const remedy = "Keep a param either here or in 'routePrefix', and give the other to a parent"
    throw new InvalidHostError(name, host.text, remedy)
  }
  const rival = param && ancestors.find((node) => node.param === param)
  if (!rival) return
  const remedy = `Rename the param, which scope '${rival.name}' uses`
  if (host?.param) throw new InvalidHostError(name, host.text, remedy)
  throw new InvalidPrefixError(name, prefix?.text ?? '', remedy)
}
