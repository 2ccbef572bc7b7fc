import {
  type OperationNode,
  type QueryNode,
  SelectModifierNode,
  TableNode,
  type WithNode,
} from 'kysely'
import { UnsupportedQueryError } from '../errors.js'
import { type Context, cteName } from './context.js'
import { HandleMark, markedHandle } from './handle-mark.js'
import { withShownColumns } from './hidden-columns.js'
import { type Target, writeTarget } from './target.js'
import { visit, visitList, visitRaw } from './visit.js'

export type Draft<T> = { -readonly [Key in keyof T]: T[Key] }

/** How each clause of a kind of query is treated: visited here, or left to its own rewrite. */
export type Clauses<T> = { readonly [Key in keyof T]?: 'visit' | 'own' }

/**
 * Does what all kinds of query have in common: the handle's mark, CTEs, end modifiers, and the
 * clauses that hold only expressions. Returns a copy to finish, and the context inside the query.
 * A clause that is not listed, such as one that a later Kysely adds, is refused.
 */
export function openQuery<T extends QueryNode>(
  node: T,
  outer: Context,
  clauses: Clauses<T>,
): [Draft<T>, Context] {
  const query: Draft<T> = { ...node }
  let context = outer.inRaw ? { ...outer, inRaw: false } : outer
  context = withMarkedHandles(node, context)
  if (node.with) [query.with, context] = rewriteWith(node.with, context)
  if (node.endModifiers) query.endModifiers = rewriteEndModifiers(node.endModifiers, context)

  for (const key in node) {
    const clause: unknown = node[key]
    if (!clause || key === 'kind' || key === 'with' || key === 'endModifiers') continue
    const treatment = clauses[key]
    if (treatment === undefined) throw new UnsupportedQueryError(`"${key}" in a ${node.kind}`)
    if (treatment === 'own') continue
    query[key] = (
      Array.isArray(clause) ? visitList(clause, context) : visit(clause as OperationNode, context)
    ) as T[typeof key]
  }
  return [query, context]
}

/** As `openQuery`, for a write to the table that `into` names. */
export function openWrite<T extends QueryNode>(
  node: T,
  into: OperationNode | undefined,
  outer: Context,
  clauses: Clauses<T>,
): [Draft<T>, Context, Target] {
  const target = writeTarget(into, withMarkedHandles(node, outer))
  return [...openQuery(withShownColumns(node, target), outer, clauses), target]
}

/** A subquery built from another handle must satisfy that handle's scope as well as ours. */
function withMarkedHandles(node: QueryNode, context: Context): Context {
  const handle = markedHandle(node)
  if (!handle || context.handles.includes(handle)) return context
  return { ...context, handles: [...context.handles, handle] }
}

/** As in Postgres, a CTE's body sees the CTEs before it, or all of them if they are recursive. */
function rewriteWith(node: WithNode, outer: Context): [WithNode, Context] {
  const names = node.expressions.map((cte) => cte.name.table.table.identifier.name)
  const inner = { ...outer, ctes: [...outer.ctes, ...names] }
  const expressions = node.expressions.map((cte, index) => {
    const context = node.recursive
      ? inner
      : { ...outer, ctes: [...outer.ctes, ...names.slice(0, index)] }
    const name = { ...cte.name, table: TableNode.create(cteName(names[index] as string, outer)) }
    return { ...cte, name, expression: visit(cte.expression, context) }
  })
  return [{ ...node, expressions }, inner]
}

function rewriteEndModifiers<T extends OperationNode>(
  modifiers: readonly T[],
  context: Context,
): T[] {
  const kept: OperationNode[] = []
  for (const modifier of modifiers) {
    if (modifier instanceof HandleMark) continue
    if (!SelectModifierNode.is(modifier)) kept.push(visitTail(modifier, context))
    else if (!modifier.rawModifier) kept.push(visit(modifier, context))
    else
      kept.push(SelectModifierNode.createWithExpression(visitTail(modifier.rawModifier, context)))
  }
  return kept as T[]
}

function visitTail(node: OperationNode, context: Context): OperationNode {
  const tail = visitRaw(node, context)
  context.findings.tails.push(tail)
  return tail
}
