import type { ScopeDefinition } from 'fastify-scopes'
import { normalizePath } from './paths.js'

/** A checked definition with its defaults filled in. Its files are from the project's root. */
export interface ProjectScope extends Omit<ScopeDefinition, 'resolve' | 'resolveAlone' | 'parent'> {
  readonly name: string
  readonly default: boolean
  readonly parent: ProjectScope | undefined
  /** Its ancestors from the root down, then itself. */
  readonly lineage: readonly ProjectScope[]
  readonly assignKey: string
  readonly routeAccessPath: readonly string[]
  /** Its ancestors' prefixes and its own, such as `/orgs/:org`; empty without any. */
  readonly fullPrefix: string
  /** Its own or an ancestor's `routeHost`, such as `:org.example.com`; empty without one. */
  readonly fullHost: string
  /** The param in its own prefix, such as `org`. */
  readonly routeParam: string | undefined
}

/** Takes definitions that the plugin has accepted. */
export function linkScopes(definitions: Readonly<Record<string, ScopeDefinition>>): ProjectScope[] {
  const entries = Object.entries(definitions)
  const linked = new Map<string, ProjectScope>()

  function link([name, definition]: [string, ScopeDefinition]): ProjectScope {
    const known = linked.get(name)
    if (known) return known
    const { resolve: _, resolveAlone: _alone, module, testDataFixture, ...options } = definition
    const [parent] = entries.filter(([other]) => other === definition.parent).map(link)
    const segments = definition.routePrefix?.split('/').filter(Boolean) ?? []
    const lineage = [...(parent?.lineage ?? [])]
    const scope: ProjectScope = {
      ...options,
      name,
      default: definition.default ?? false,
      parent,
      lineage,
      assignKey: definition.assignKey ?? parent?.assignKey ?? 'currentScope',
      routeAccessPath: definition.routeAccessPath ?? definition.accessPath,
      fullPrefix: [parent?.fullPrefix ?? '', ...segments].join('/'),
      fullHost: definition.routeHost ?? parent?.fullHost ?? '',
      routeParam: segments.find((segment) => segment.startsWith(':'))?.slice(1),
      module: module && normalizePath(module),
      testDataFixture: testDataFixture && normalizePath(testDataFixture),
    }
    lineage.push(scope)
    linked.set(name, scope)
    return scope
  }

  return entries.map(link)
}
