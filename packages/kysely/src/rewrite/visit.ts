import {
  type DeleteQueryNode,
  type FunctionNode,
  type InsertQueryNode,
  type MergeQueryNode,
  type OperationNode,
  OperatorNode,
  RawNode,
  type SelectQueryNode,
  type UnaryOperationNode,
  type UpdateQueryNode,
} from 'kysely'
import { UnsupportedQueryError } from '../errors.js'
import { isHarmlessFunction } from '../raw/functions.js'
import type { Context } from './context.js'
import { withoutSchema } from './hidden-columns.js'
import { rewriteInsert } from './insert.js'
import { rewriteMerge } from './merge.js'
import { NODE_KINDS } from './node-kinds.js'
import { rewriteDelete, rewriteSelect, rewriteUpdate } from './queries.js'

/** Scopes every query in or under `node`. Parts that need no change are not copied. */
export function visit<T extends OperationNode>(node: T, context: Context): T {
  const kind = NODE_KINDS.get(node.kind)
  if (kind === 'leaf') return withoutSchema(node, context) as T
  if (kind === 'branch') return visitChildren(node, context)
  return visitSpecial(node, context) as T
}

export function visitOptional<T extends OperationNode>(
  node: T | undefined,
  context: Context,
): T | undefined {
  return node && visit(node, context)
}

export function visitList<T extends OperationNode>(
  nodes: readonly T[],
  context: Context,
): readonly T[] {
  let copy: T[] | undefined
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as T
    const visited = visit(node, context)
    if (visited !== node) {
      copy ??= [...nodes]
      copy[index] = visited
    }
  }
  return copy ?? nodes
}

/** Visits a node whose text the caller chose, and notes it for the check of raw SQL. */
export function visitRaw<T extends OperationNode>(node: T, context: Context): T | RawNode {
  if (context.inRaw) return visitInRaw(node, context)
  const visited = visitInRaw(node, { ...context, inRaw: true })
  // The line break ends a trailing `--` comment before it can swallow our filter.
  const ending = RawNode.is(node) && node.sqlFragments.at(-1)?.includes('--') ? '\n' : ''
  const noted = RawNode.create(['', ending], [visited])
  context.findings.raw.push(noted)
  return noted
}

function visitInRaw<T extends OperationNode>(node: T, context: Context): T {
  if (!RawNode.is(node)) return visit(node, context)
  return { ...node, parameters: visitList(node.parameters, context) }
}

function visitSpecial(node: OperationNode, context: Context): OperationNode {
  switch (node.kind) {
    case 'SelectQueryNode':
      return rewriteSelect(node as SelectQueryNode, context)
    case 'InsertQueryNode':
      return rewriteInsert(node as InsertQueryNode, context)
    case 'UpdateQueryNode':
      return rewriteUpdate(node as UpdateQueryNode, context)
    case 'DeleteQueryNode':
      return rewriteDelete(node as DeleteQueryNode, context)
    case 'MergeQueryNode':
      return rewriteMerge(node as MergeQueryNode, context)
    case 'RawNode':
      return isSortDirection(node as RawNode) ? node : visitRaw(node, context)
    case 'FunctionNode':
    case 'AggregateFunctionNode':
      // Kysely prints a function's name as it is given.
      return context.inRaw || isHarmlessFunction((node as FunctionNode).func)
        ? visitChildren(node, context)
        : visitRaw(node, context)
    case 'UnaryOperationNode':
      // Kysely prints two minus signs as `--`, which starts a comment.
      return context.inRaw || !isMinus((node as UnaryOperationNode).operator)
        ? visitChildren(node, context)
        : visitRaw(node, context)
    default:
      throw new UnsupportedQueryError(`a ${node.kind}`)
  }
}

/** Goes by the node's own properties, so a child that a later Kysely adds is visited too. */
function visitChildren<T extends OperationNode>(node: T, context: Context): T {
  let copy: T | undefined
  for (const key in node) {
    const child: unknown = node[key]
    if (typeof child !== 'object' || child === null) continue
    const visited = Array.isArray(child)
      ? visitList(child, context)
      : visit(child as OperationNode, context)
    if (visited !== child) {
      copy ??= { ...node }
      copy[key] = visited as T[typeof key]
    }
  }
  return copy ?? node
}

/** `orderBy(column, 'desc')` makes a raw node, and is too common to pay for a check. */
function isSortDirection({ sqlFragments, parameters }: RawNode): boolean {
  const [text] = sqlFragments
  return parameters.length === 0 && sqlFragments.length === 1 && (text === 'asc' || text === 'desc')
}

function isMinus(operator: OperationNode): boolean {
  return OperatorNode.is(operator) && operator.operator === '-'
}
