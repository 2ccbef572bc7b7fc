import type { FastifyRequest } from 'fastify'
import {
  CircularParentError,
  InvalidPrefixError,
  TwoDefaultsError,
  UnknownNameError,
  UnknownParentError,
} from '../errors.js'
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
  readonly resolve: Resolver
  readonly resolveAlone: ((request: FastifyRequest) => unknown) | undefined
  readonly isSession: boolean
}

export interface ScopeTree {
  readonly nodes: ReadonlyMap<string, ScopeNode>
  /** For routes that say nothing: the default scope, or its nearest ancestor without a prefix. */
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
  const fallback = preferred?.lineage.findLast((node) => !node.lineage.some(({ prefix }) => prefix))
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
  const lineage = [...(parent?.lineage ?? [])]
  const rival = prefix?.param && lineage.find((node) => node.prefix?.param === prefix.param)
  if (rival) {
    const remedy = `Rename the param, which scope '${rival.name}' uses: that prefix is put first`
    throw new InvalidPrefixError(name, prefix.text, remedy)
  }
  const node: ScopeNode = {
    name,
    parent,
    lineage,
    prefix,
    assignKey: definition.assignKey ?? parent?.assignKey ?? 'currentScope',
    accessPath: [...definition.accessPath],
    routeAccessPath: [...(definition.routeAccessPath ?? definition.accessPath)],
    resolve: definition.resolve,
    resolveAlone: definition.resolveAlone,
    isSession: isSessionResolver(definition.resolve),
  }
  lineage.push(node)
  return node
}
