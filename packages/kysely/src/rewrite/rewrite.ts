import { QueryNode, RawNode, type RootOperationNode } from 'kysely'
import { SchemaChangeError, UnsupportedQueryError } from '../errors.js'
import type { Context, Findings } from './context.js'
import type { Handle } from './handle-mark.js'
import { visit, visitRaw } from './visit.js'

/** Returns the query as it must be written to see and change only the handle's rows. */
export function rewrite(
  node: RootOperationNode,
  handle: Handle,
  hasRowSecurity: boolean,
  renamed: readonly string[] = [],
): { query: RootOperationNode; findings: Findings } {
  const findings: Findings = {
    tables: [],
    placed: [],
    raw: [],
    tails: [],
    consulted: [],
    renamed,
    shadowed: new Set(),
    reliesOnRowSecurity: false,
    aliases: 0,
  }
  const query = visitRoot(node, {
    handles: [handle],
    hasRowSecurity,
    ctes: [],
    inRaw: false,
    findings,
  })
  // Only now is it known which CTEs have the name of a table that a rule leads to.
  const isDone = findings.shadowed.size === renamed.length
  return isDone
    ? { query, findings }
    : rewrite(node, handle, hasRowSecurity, [...findings.shadowed])
}

function visitRoot(node: RootOperationNode, context: Context): RootOperationNode {
  if (QueryNode.is(node)) return visit(node, context)
  if (RawNode.is(node)) return visitRaw(node, context)
  if (/^(Create|Alter|Drop|Refresh)/.test(node.kind)) throw new SchemaChangeError()
  throw new UnsupportedQueryError(`a ${node.kind}`)
}
