import { isLabel } from '../config/route-host.js'
import type { ScopeNode } from '../config/scope-tree.js'
import { InvalidPathError } from '../errors.js'
import { readId } from '../read-id.js'

interface Parts {
  readonly path?: string | undefined
  /** Stands before the scopes' own prefixes. */
  readonly prefix?: string | undefined
  /** Follows a scope's host, with its colon. */
  readonly port?: string | undefined
}

export function scopePath(node: ScopeNode, scope: unknown, parts: Parts): string {
  const { path = '', prefix: outer = '', port = '' } = parts
  if (typeof path !== 'string' || !/^($|[/?#])/.test(path)) {
    throw new InvalidPathError(node.name, "Start the path with '/'")
  }
  if (typeof outer !== 'string' || !/^($|\/(?![/\\]))/.test(outer)) {
    throw new InvalidPathError(node.name, "Start the prefix with one '/'")
  }
  let authority = ''
  let result = outer.replace(/\/$/, '')
  for (const { host, prefix, routeAccessPath } of node.lineage) {
    if (host) {
      authority = `//${host.text.replace(/:\w+/, () => toLabel(node, scope, routeAccessPath))}${port}`
    }
    for (const segment of prefix?.segments ?? []) {
      result += `/${segment.startsWith(':') ? toSegment(node, scope, routeAccessPath) : segment}`
    }
  }
  result = authority + result
  return result === '' && !path.startsWith('/') ? `/${path}` : result + path
}

function toSegment(node: ScopeNode, scope: unknown, keys: readonly string[]): string {
  const value = readId(scope, keys)
  // Clients resolve dot segments, encoded or not, so such a link would lead out of the scope.
  if (value === undefined || value === '.' || value === '..') {
    const remedy = `Pass a scope with a value at '${keys.join('.')}' other than '', '.' and '..'`
    throw new InvalidPathError(node.name, remedy)
  }
  return encodeURIComponent(String(value))
}

/** A host name has no escapes, so any other character could lead to another site. */
function toLabel(node: ScopeNode, scope: unknown, keys: readonly string[]): string {
  const value = String(readId(scope, keys) ?? '')
  if (isLabel(value)) return value.toLowerCase()
  const remedy = `Pass a scope with 1 to 63 letters, digits, '-' or '_' at '${keys.join('.')}'`
  throw new InvalidPathError(node.name, remedy)
}
