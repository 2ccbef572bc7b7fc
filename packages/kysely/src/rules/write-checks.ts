import {
  ALWAYS,
  all,
  any,
  type Condition,
  columnsOf,
  conjuncts,
  type Fixed,
  isGroup,
  keyOf,
  type Leaf,
  type Link,
  leaves,
  NEVER,
  type Owned,
} from './condition.js'
import type { Constant } from './rule.js'
import type { DeclaredTable } from './table-rule.js'

/** What a written row must match, unless an update leaves all that it reads as it was. */
export interface WriteCheck {
  readonly condition: Condition
  /** The columns that a refusal names. */
  readonly blames: readonly string[]
}

/** A leaf that ties a row to an owner or a parent, with the constants that stand beside it. */
interface Anchor {
  readonly leaf: Owned | Link
  readonly beside: readonly Fixed[]
}

const known = new WeakMap<DeclaredTable, readonly WriteCheck[]>()

/** The row must match the write rule, and may point at nothing that is another scope's. */
export function writeChecks(rule: DeclaredTable): readonly WriteCheck[] {
  const checks = known.get(rule) ?? findChecks(rule)
  known.set(rule, checks)
  return checks
}

function findChecks(table: DeclaredTable): WriteCheck[] {
  const { write, anchors } = table
  const parts = conjuncts(write)
  const settled = parts.filter((part) => !isGroup(part)).flatMap(columnsOf)
  const guards = anchors
    .filter((column) => !settled.includes(column))
    .map((column) => ({ condition: guard(column, table), blames: [column] }))
  return [...guards, ...parts.map((condition) => ({ condition, blames: columnsOf(condition) }))]
}

/** The columns that any of those checks reads. */
export function checkedColumns(rule: DeclaredTable): string[] {
  return [
    ...new Set(
      writeChecks(rule).flatMap(({ condition, blames }) => [...blames, ...columnsOf(condition)]),
    ),
  ]
}

/** What an insert gives the columns that it leaves out, where a default could break the rule. */
export function fallbacksOf(rule: DeclaredTable): Map<string, Constant> {
  const anchors = rule.anchors.filter((column) => !isOwnKey(column, rule))
  const fallbacks = new Map<string, Constant>(anchors.map((column) => [column, null]))
  const forced = forcedBy(rule.write)
  for (const leaf of forced) if (leaf.kind === 'fixed') fallbacks.set(leaf.column, leaf.value)
  for (const leaf of forced) if (leaf.kind === 'owned') fallbacks.delete(leaf.column)
  return fallbacks
}

/** The values that every row which matches must have. */
export function forcedBy(condition: Condition): (Owned | Fixed)[] {
  if (!isGroup(condition)) return condition.kind === 'link' ? [] : [condition]
  const each = condition.parts.map(forcedBy)
  if (condition.kind === 'all')
    return [...new Map(each.flat().map((it) => [keyOf(it), it])).values()]
  const isInAll = (leaf: Leaf): boolean =>
    each.every((forced) => forced.some((it) => keyOf(it) === keyOf(leaf)))
  return (each[0] ?? []).filter(isInAll)
}

/**
 * A link from a table's own key leads to the rows that point at this one. A new row has none, and
 * a default. The key is known by its name: `id`, or `team_id` in `team` or `teams`.
 */
function isOwnKey(column: string, { write, read, name }: DeclaredTable): boolean {
  const [, stem] = /^(.*?)_?id$/i.exec(column.toLowerCase()) ?? []
  const names = [stem, `${stem}s`, `${stem}es`, stem?.replace(/y$/, 'ies')]
  const found = [write, read].flatMap(leaves).filter((leaf) => columnsOf(leaf).includes(column))
  return (
    (stem === '' || names.includes(name.toLowerCase())) &&
    found.every((leaf) => leaf.kind === 'link')
  )
}

function guard(column: string, table: DeclaredTable): Condition {
  const { write, claims, read } = table
  const anchorsOf = (condition: Condition): Anchor[] =>
    anchorsIn(condition).filter(({ leaf }) => columnsOf(leaf).includes(column))
  const anchors = anchorsOf(write).length > 0 ? anchorsOf(write) : anchorsOf(claims)
  const isNull = (name: string): Fixed => ({ kind: 'fixed', column: name, value: null })
  const [first, ...others] = anchors
  // Where one column leads to several tables, the constants beside each say which is meant.
  const ways = others.every(({ leaf }) => first && keyOf(leaf) === keyOf(first.leaf))
    ? [first?.leaf ?? NEVER, ...(first ? columnsOf(first.leaf) : [column]).map(isNull)]
    : [...anchors.map(({ leaf, beside }) => all([...beside, leaf])), isNull(column)]
  if (!isOwnKey(column, table)) return any(ways)
  const unused = [...anchorsOf(write), ...anchorsOf(read)].map(({ leaf }) =>
    leaf.kind === 'link'
      ? { ...leaf, condition: ALWAYS, inherits: false, absent: true as const }
      : NEVER,
  )
  return any([all([...new Map(unused.map((it) => [keyOf(it), it])).values()]), ...ways])
}

function anchorsIn(condition: Condition, beside: readonly Fixed[] = []): Anchor[] {
  if (!isGroup(condition)) return condition.kind === 'fixed' ? [] : [{ leaf: condition, beside }]
  const fixed = conjuncts(condition).filter((part) => part.kind === 'fixed')
  return condition.parts.flatMap((part) => anchorsIn(part, [...beside, ...fixed]))
}
