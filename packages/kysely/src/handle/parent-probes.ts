import {
  AndNode,
  BinaryOperationNode,
  ColumnNode,
  type CompiledQuery,
  InsertQueryNode,
  type OperationNode,
  OperatorNode,
  OrNode,
  PrimitiveValueListNode,
  type RootOperationNode,
  SelectionNode,
  SelectQueryNode,
  UpdateQueryNode,
  ValueNode,
  ValuesNode,
  WhereNode,
} from 'kysely'
import type { Handle } from '../rewrite/handle-mark.js'
import { constantIn } from '../rewrite/new-row.js'
import { tableIn } from '../rewrite/table-in.js'
import { conjuncts, type Link } from '../rules/condition.js'
import { columnOf, compile } from '../rules/filter.js'
import { nameOf, tableNode } from '../rules/naming.js'
import { labelOf, refusal } from '../rules/refusal.js'

/** Of a bulk insert, only these first rows are looked at. */
const MOST_ROWS = 100

/** A read of the parents that a write names. If its scope hides one, the write would be refused. */
interface ParentProbe {
  readonly query: CompiledQuery
  readonly refusal: Error
}

type Row = ReadonlyMap<string, OperationNode | undefined>

/** Only Postgres can say whose a parent is, and the write itself must not run again. */
export function parentProbes(
  node: RootOperationNode,
  { catalogue, schemas }: Handle,
): ParentProbe[] {
  const target = InsertQueryNode.is(node) ? node.into : UpdateQueryNode.is(node) && node.table
  const named = target && tableIn(target)
  const table = named && catalogue.find(nameOf(named), schemas)
  if (!table) return []
  return conjuncts(table.write).flatMap((link) => {
    if (link.kind !== 'link' || !link.inherits) return []
    const matches = rowsOf(node).flatMap((row) => parentIn(row, link) ?? [])
    if (matches.length === 0) return []
    const select: SelectQueryNode = {
      ...SelectQueryNode.createFrom([tableNode(link)]),
      selections: link.pairs.map(([, far]) => SelectionNode.create(columnOf(tableNode(link), far))),
      where: WhereNode.create(matches.reduce((left, right) => OrNode.create(left, right))),
    }
    const columns = link.pairs.map(([near]) => near)
    const write = InsertQueryNode.is(node) ? 'insert' : 'update'
    return { query: compile(select), refusal: refusal(write, labelOf(table.name, columns)) }
  })
}

function rowsOf(node: RootOperationNode): Row[] {
  if (UpdateQueryNode.is(node)) {
    const assigned = (node.updates ?? []).flatMap(({ column, value }) =>
      ColumnNode.is(column) ? [[column.column.name, value] as const] : [],
    )
    return [new Map(assigned)]
  }
  if (!InsertQueryNode.is(node) || !node.values || !ValuesNode.is(node.values)) return []
  return node.values.values.slice(0, MOST_ROWS).map((row) => {
    const values = PrimitiveValueListNode.is(row) ? row.values.map(ValueNode.create) : row.values
    return new Map(node.columns?.map(({ column }, index) => [column.name, values[index]]))
  })
}

/** What the row's parent matches, if the row gives it by values. */
function parentIn(row: Row, link: Link): OperationNode | undefined {
  const parts = link.pairs.flatMap(([near, far]): OperationNode[] => {
    const given = row.get(near)
    const value = given && constantIn(given)
    const column = columnOf(tableNode(link), far)
    return value ? [BinaryOperationNode.create(column, OperatorNode.create('='), value)] : []
  })
  if (parts.length < link.pairs.length) return undefined
  return parts.reduce((left, right) => AndNode.create(left, right))
}
