import {
  ColumnNode,
  IdentifierNode,
  type OperationNode,
  PrimitiveValueListNode,
  TableNode,
  ValueListNode,
  ValueNode,
  type ValuesItemNode,
} from 'kysely'
import { ForeignOwnerError, UnsupportedQueryError } from '../errors.js'
import { columnsOf, keyOf } from '../rules/condition.js'
import { aliased, text } from '../rules/filter.js'
import { labelOf } from '../rules/refusal.js'
import { isSameId } from '../rules/scope-ids.js'
import type { WriteCheck } from '../rules/write-checks.js'
import { type Context, newAlias } from './context.js'
import { type Insertion, openChecks } from './insertion.js'
import {
  assertions,
  checked,
  isDefault,
  isRepeatable,
  type Known,
  knownOf,
  sampleOf,
  typedLike,
} from './new-row.js'
import { checkedOwner, type Owner } from './owner-check.js'

/** More sets of values than this are checked by one subquery, since each is planned by itself. */
const MOST_SUBQUERIES = 8

/** The rows whose values leave the same checks open, and are all known. */
interface Batch {
  readonly checks: readonly WriteCheck[]
  readonly read: readonly string[]
  /** The first row with each set of values. */
  readonly rows: Map<string, { readonly index: number; readonly values: readonly unknown[] }>
}

/** Fills in and checks the rows of a VALUES list. It adds to `columns` what it fills in. */
export function stampValues(
  given: readonly ValuesItemNode[],
  columns: ColumnNode[],
  insertion: Insertion,
  context: Context,
): readonly ValuesItemNode[] {
  const indexOf = (name: string): number => {
    const index = columns.findIndex(({ column }) => column.name === name)
    return index === -1 ? columns.push(ColumnNode.create(name)) - 1 : index
  }
  let rows = given
  for (const owner of insertion.owners) {
    const index = indexOf(owner.column)
    rows = rows.map((row) => stampRow(row, index, owner))
  }
  for (const [column, value] of insertion.fallbacks) {
    const index = indexOf(column)
    rows = rows.map((row) =>
      valueAt(row, index) ? row : withValue(row, index, ValueNode.create(value)),
    )
  }
  if (insertion.checks.length === 0) return rows
  return checkRows(
    [...rows],
    columns.map(({ column }) => column.name),
    insertion,
    context,
  )
}

function stampRow(row: ValuesItemNode, index: number, owner: Owner): ValuesItemNode {
  if (PrimitiveValueListNode.is(row)) {
    const given = row.values[index]
    if (given !== undefined && !isSameId(given, owner.id)) throw new ForeignOwnerError(owner.label)
    return PrimitiveValueListNode.create(row.values.toSpliced(index, 1, owner.id))
  }
  const given = valueAt(row, index)
  return withValue(row, index, given ? checkedOwner(given, owner) : ValueNode.create(owner.id))
}

/** Each check stands in the place of one of the values that it reads. */
function checkRows(
  rows: ValuesItemNode[],
  names: readonly string[],
  insertion: Insertion,
  context: Context,
): ValuesItemNode[] {
  const { target, owners } = insertion
  const valueIn = (index: number, column: string): OperationNode | undefined =>
    valueAt(rows[index] as ValuesItemNode, names.indexOf(column))
  const host = (
    index: number,
    column: string,
    values: Map<string, OperationNode>,
    assert: (row: TableNode) => OperationNode,
  ): void => {
    values.set(column, valueIn(index, column) as OperationNode)
    for (const [name, value] of values)
      values.set(name, typedLike(sampleOf(name, target, context), value))
    rows[index] = withValue(
      rows[index] as ValuesItemNode,
      names.indexOf(column),
      checked(values, [column], assert, target, context),
    )
  }
  const checkRow = (
    index: number,
    checks: readonly WriteCheck[],
    given: (column: string) => OperationNode,
  ): void => {
    for (const [column, hosted] of hostsOf(checks, given, target.table.name)) {
      const values = new Map(readBy(hosted).map((name) => [name, given(name)]))
      host(index, column, values, (row) => assertions(hosted, 'insert', target, row, context))
    }
  }

  const batches = new Map<string, Batch>()
  rows.forEach((row, index) => {
    const given = (column: string): OperationNode | undefined => {
      const owner = owners.find((it) => it.column === column)
      return owner ? ValueNode.create(owner.id) : valueAt(row, names.indexOf(column))
    }
    const known = (column: string): Known => {
      const value = given(column)
      return value ? knownOf(value) : 'default'
    }
    const checks = openChecks(insertion, known)
    if (checks.length === 0) return
    const read = readBy(checks)
    const found = read.map(known)
    if (!found.every((it) => typeof it === 'object')) {
      checkRow(index, checks, (column) => given(column) as OperationNode)
      return
    }
    const key = checks.map(({ condition }) => keyOf(condition)).join()
    const batch = batches.get(key) ?? { checks, read, rows: new Map() }
    const values = found.map(({ value }) => value)
    const spelling = JSON.stringify(values.map((value) => value?.toString()))
    if (!batch.rows.has(spelling)) batch.rows.set(spelling, { index, values })
    batches.set(key, batch)
  })

  for (const { checks, read, rows: distinct } of batches.values()) {
    const sets = [...distinct.values()]
    const [first] = sets
    if (!first || sets.length <= MOST_SUBQUERIES) {
      for (const { index, values } of sets)
        checkRow(index, checks, (name) => ValueNode.create(values[read.indexOf(name)]))
      continue
    }
    const arrays = read.map((name, at) =>
      typedLike(
        text`array${sampleOf(name, target, context)}`,
        ValueNode.create(sets.map(({ values }) => values[at])),
      ),
    )
    const alias = newAlias(context)
    const each = assertions(checks, 'insert', target, TableNode.create(alias), context)
    const source = text`${aliased(text`unnest(${arrays})`, alias)} (${read.map(IdentifierNode.create)})`
    host(
      first.index,
      read[0] as string,
      new Map(),
      () => text`(select bool_and(${each}) from ${source})`,
    )
  }
  return rows
}

/** A value that might differ when it is worked out again must be the one that is checked. */
function hostsOf(
  checks: readonly WriteCheck[],
  given: (column: string) => OperationNode,
  table: string,
): Map<string, WriteCheck[]> {
  const hosts = new Map<string, WriteCheck[]>()
  for (const check of checks) {
    const read = columnsOf(check.condition)
    const computed = read.filter((name) => !isRepeatable(given(name)))
    if (computed.length > 1) {
      throw new UnsupportedQueryError(
        `expressions for more than one of ${labelOf(table, computed)} in VALUES. They may come from a select: insertInto().columns().expression()`,
      )
    }
    const host = computed[0] ?? (read[0] as string)
    hosts.set(host, [...(hosts.get(host) ?? []), check])
  }
  return hosts
}

function readBy(checks: readonly WriteCheck[]): string[] {
  return [...new Set(checks.flatMap(({ condition }) => columnsOf(condition)))]
}

/** Nothing, if the column is left to its default. */
function valueAt(row: ValuesItemNode, index: number): OperationNode | undefined {
  if (PrimitiveValueListNode.is(row)) {
    return row.values[index] === undefined ? undefined : ValueNode.create(row.values[index])
  }
  const value = row.values[index]
  return value && !isDefault(value) ? value : undefined
}

function withValue(row: ValuesItemNode, index: number, value: OperationNode): ValuesItemNode {
  const values = PrimitiveValueListNode.is(row) ? row.values.map(ValueNode.create) : row.values
  return ValueListNode.create(values.toSpliced(index, 1, value))
}
