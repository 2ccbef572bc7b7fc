import {
  ALWAYS,
  all,
  type Condition,
  conjuncts,
  deepLeaves,
  implies,
  isGroup,
  keyOf,
  NEVER,
  type OwnerColumn,
} from './condition.js'
import type { Declaration, Written } from './declaration.js'
import type { TableName } from './naming.js'

export interface TableRule {
  /** A table with any rule of its own is scoped. */
  readonly access: 'scoped' | 'shared' | 'private'
  readonly read: Condition
  /** What a row must match when it is written. `NEVER` for a table that no scope writes. */
  readonly write: Condition
  /** The rows that an update or a delete reaches: those that may be read and written. */
  readonly reach: Condition
  /** The read rule, with each parent's write rule: what a write may point a row at. */
  readonly claims: Condition
  /** The owner columns and the `through` columns, also those that lead to a read-only table. */
  readonly anchors: readonly string[]
  /** Given if a scope sees only these. */
  readonly columns: readonly string[] | undefined
  /** The columns that hold the scope's ids in every row that it may read. */
  readonly owners: readonly OwnerColumn[]
  /** With the other tables under the names that the conditions give them. */
  readonly declaration: Declaration
}

export interface DeclaredTable extends TableName, TableRule {
  /** The name as it stands in SQL, quotes included. */
  readonly quoted: string
}

export function tableRule(
  declaration: Declaration,
  { read, write, claims }: Pick<TableRule, 'read' | 'write' | 'claims'>,
): TableRule {
  const { columns } = declaration
  const isShared = read === ALWAYS && write === NEVER && !columns
  return {
    access: declaration.read ? (isShared ? 'shared' : 'scoped') : 'private',
    read,
    write,
    reach: implies(write, read) ? write : all([read, write]),
    claims,
    anchors: [...new Set([declaration.write, declaration.read].flatMap(anchorsIn))],
    columns,
    owners: conjuncts(read).filter((part) => part.kind === 'owned'),
    declaration,
  }
}

function anchorsIn(rule: Written | undefined): string[] {
  if (!rule || rule.kind === 'fixed') return []
  if (rule.kind === 'owned') return [rule.column]
  return rule.kind === 'link' ? rule.pairs.map(([near]) => near) : rule.parts.flatMap(anchorsIn)
}

export const PRIVATE: TableRule = tableRule({}, { read: NEVER, write: NEVER, claims: NEVER })

/** Whether the rule is nothing but owner columns, the same for reading and for writing. */
export function isPlain({ read, write, columns, owners }: TableRule): boolean {
  const isOwnersAlone = owners.length > 0 && (!isGroup(read) || read.parts.length === owners.length)
  return isOwnersAlone && !columns && keyOf(read) === keyOf(write)
}

/** The tables that its rules lead to, at any distance. */
export function linkedTables({ read, write, claims }: TableRule): TableName[] {
  const links = [read, write, claims].flatMap(deepLeaves).filter((leaf) => leaf.kind === 'link')
  return links.map(({ schema, name }) => ({ schema, name }))
}

export function shows({ columns, access }: TableRule, names: readonly string[]): boolean {
  return access !== 'private' && (!columns || names.every((name) => columns.includes(name)))
}
