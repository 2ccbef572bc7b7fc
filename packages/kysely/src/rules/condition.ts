import type { Constant } from './rule.js'
import type { ScopeId } from './scope-ids.js'
import type { DeclaredTable } from './table-rule.js'

/** A column that holds the id of one scope. */
export interface OwnerColumn {
  readonly scope: string
  readonly column: string
}

export interface Owned extends OwnerColumn {
  readonly kind: 'owned'
  /** Given once the condition is bound to scopes. */
  readonly ids?: readonly ScopeId[]
}

export interface Fixed {
  readonly kind: 'fixed'
  readonly column: string
  readonly value: Constant
}

/** A column, and the one of another table that must equal it. */
export type Pair = readonly [near: string, far: string]

export interface Link {
  readonly kind: 'link'
  readonly pairs: readonly Pair[]
  readonly schema: string | undefined
  readonly name: string
  /** What the far row must match. */
  readonly condition: Condition
  /** The condition is the far table's own. */
  readonly inherits: boolean
  /** It holds if there is no such row. */
  readonly absent?: true
  /** A function, since two tables may lead to each other. */
  far(): DeclaredTable
}

export interface Group {
  readonly kind: 'all' | 'any'
  readonly parts: readonly Condition[]
}

export type Leaf = Owned | Fixed | Link

/** What a row must match. The filter, the policy and the audit are all derived from this. */
export type Condition = Leaf | Group

export const ALWAYS: Group = { kind: 'all', parts: [] }
export const NEVER: Group = { kind: 'any', parts: [] }

export const all = (parts: readonly Condition[]): Condition => group(ALWAYS, NEVER, parts)
export const any = (parts: readonly Condition[]): Condition => group(NEVER, ALWAYS, parts)

function group(neutral: Group, decisive: Group, given: readonly Condition[]): Condition {
  if (given.includes(decisive)) return decisive
  const parts = given.flatMap((part) => (part.kind === neutral.kind ? part.parts : part))
  return parts.length > 1 ? { kind: neutral.kind, parts } : (parts[0] ?? neutral)
}

export function isGroup(condition: Condition): condition is Group {
  return condition.kind === 'all' || condition.kind === 'any'
}

export function conjuncts(condition: Condition): readonly Condition[] {
  return condition.kind === 'all' ? condition.parts : [condition]
}

/** The parts that speak of the row itself. What a link asks of the far row is not among them. */
export function leaves(condition: Condition): Leaf[] {
  return isGroup(condition) ? condition.parts.flatMap(leaves) : [condition]
}

export function replaceLeaves(condition: Condition, replace: (leaf: Leaf) => Condition): Condition {
  if (!isGroup(condition)) return replace(condition)
  const parts = condition.parts.map((part) => replaceLeaves(part, replace))
  return condition.kind === 'all' ? all(parts) : any(parts)
}

/** The leaves at any distance. */
export function deepLeaves(condition: Condition): Leaf[] {
  return leaves(condition).flatMap((it) =>
    it.kind === 'link' ? [it, ...deepLeaves(it.condition)] : it,
  )
}

export function columnsOf(condition: Condition): string[] {
  const columns = leaves(condition).flatMap((it) =>
    it.kind === 'link' ? it.pairs.map(([near]) => near) : it.column,
  )
  return [...new Set(columns)]
}

/** Equal for two conditions that say the same in the same order. */
export function keyOf(condition: Condition): string {
  if (isGroup(condition)) return `${condition.kind}(${condition.parts.map(keyOf).join()})`
  if (condition.kind === 'link') return `${routeOf(condition)}(${keyOf(condition.condition)})`
  if (condition.kind === 'fixed') return JSON.stringify([condition.column, condition.value])
  const { column, scope, ids } = condition
  return JSON.stringify([column, 'of', scope, ids?.map(String)])
}

function routeOf({ schema, name, pairs, absent }: Link): string {
  return JSON.stringify([schema, name, pairs.toSorted(), absent])
}

/** Whether each row that matches `first` surely matches `second`. In doubt, it says no. */
export function implies(first: Condition, second: Condition): boolean {
  if (first === second) return true
  if (second.kind === 'all') return second.parts.every((part) => implies(first, part))
  if (first.kind === 'any') return first.parts.every((part) => implies(part, second))
  if (second.kind === 'any' && second.parts.some((part) => implies(first, part))) return true
  if (first.kind === 'all') return first.parts.some((part) => implies(part, second))
  if (first.kind !== 'link' || second.kind !== 'link') return keyOf(first) === keyOf(second)
  return routeOf(first) === routeOf(second) && implies(first.condition, second.condition)
}
