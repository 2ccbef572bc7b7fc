import {
  ALWAYS,
  all,
  type Condition,
  columnsOf,
  implies,
  type Link,
  replaceLeaves,
} from './condition.js'
import { type DeclaredTable, shows } from './table-rule.js'

/**
 * The part of a condition that a query can test when it sees only what the scope may read, as it
 * does under row security. The rest is taken to hold, and `onHidden` hears of it. `isReadable`
 * says that the row is known to match its table's read rule.
 */
export function visiblePart(
  condition: Condition,
  table: DeclaredTable,
  isReadable: boolean,
  onHidden: () => void,
): Condition {
  return replaceLeaves(condition, (leaf) => {
    const isVisible =
      shows(table, columnsOf(leaf)) &&
      (leaf.kind !== 'link' || seesFarRows(leaf, table, isReadable))
    if (!isVisible) {
      onHidden()
      return ALWAYS
    }
    if (leaf.kind !== 'link') return leaf
    return { ...leaf, condition: visiblePart(leaf.condition, leaf.far(), true, onHidden) }
  })
}

export function showsFarColumns(link: Link): boolean {
  return shows(
    link.far(),
    link.pairs.map(([, far]) => far),
  )
}

/** A membership that may be read through its board is in view wherever the board is. */
function seesFarRows(link: Link, near: DeclaredTable, isReadable: boolean): boolean {
  const back: Link = {
    kind: 'link',
    pairs: link.pairs.map(([from, to]) => [to, from]),
    schema: near.schema,
    name: near.name,
    condition: near.read,
    inherits: true,
    far: () => near,
  }
  const known = isReadable ? all([link.condition, back]) : link.condition
  return showsFarColumns(link) && implies(known, link.far().read)
}
