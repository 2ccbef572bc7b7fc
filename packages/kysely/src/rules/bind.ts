import {
  ALWAYS,
  all,
  any,
  type Condition,
  deepLeaves,
  isGroup,
  keyOf,
  NEVER,
  type Owned,
} from './condition.js'
import type { ScopeIds } from './scope-ids.js'

/**
 * Puts in the ids of some scopes, so that a row matches if it does for one of them. A part that
 * needs an id which they lack matches nothing.
 */
export function bind(condition: Condition, scopes: readonly ScopeIds[]): Condition {
  if (scopes.length === 0 && condition !== ALWAYS) return NEVER
  if (condition.kind === 'fixed') return condition
  if (condition.kind === 'owned') {
    const ids = new Map(
      scopes.flatMap((it) => it.find(condition.scope) ?? []).map((id) => [String(id), id]),
    )
    return ids.size === 0 ? NEVER : { ...condition, ids: [...ids.values()] }
  }
  if (!isGroup(condition)) {
    const far = bind(condition.condition, scopes)
    return far === NEVER ? NEVER : { ...condition, condition: far }
  }
  const { kind, parts } = condition
  // Parts that each ask for an id must all get theirs from the same scope.
  if (
    kind === 'all' &&
    scopes.length > 1 &&
    parts.filter((it) => ownersIn(it).length > 0).length > 1
  ) {
    const each = scopes.map((scope) => bind(condition, [scope]))
    return any([...new Map(each.map((it) => [keyOf(it), it])).values()])
  }
  return (kind === 'all' ? all : any)(parts.map((part) => bind(part, scopes)))
}

/** As `bind`, but throws if no row can match for want of an id. */
export function bindOrThrow(
  condition: Condition,
  scopes: readonly ScopeIds[],
  table: string,
): Condition {
  const bound = bind(condition, scopes)
  if (bound === NEVER) for (const { scope } of ownersIn(condition)) scopes[0]?.require(scope, table)
  return bound
}

export function ownersIn(condition: Condition): Owned[] {
  return deepLeaves(condition).filter((leaf) => leaf.kind === 'owned')
}
