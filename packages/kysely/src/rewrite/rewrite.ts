import { QueryNode, RawNode, type RootOperationNode } from 'kysely'
import { SchemaChangeError, UnsupportedQueryError } from '../errors.js'
import type { Context, Findings } from './context.js'
import type { Handle } from './handle-mark.js'
import { visit, visitRaw } from './visit.js'

/** Returns the query as it must be written to see and change only the handle's rows. */
export function rewrite(
  node: RootOperationNode,
  handle: Handle,
): { query: RootOperationNode; findings: Findings } {
  const findings = { tables: [], placed: [], raw: [], tails: [], checksOwner: false, aliases: 0 }
  const context: Context = { handles: [handle], ctes: [], inRaw: false, findings }
  if (QueryNode.is(node)) return { query: visit(node, context), findings }
  if (RawNode.is(node)) return { query: visitRaw(node, context), findings }
  if (/^(Create|Alter|Drop|Refresh)/.test(node.kind)) throw new SchemaChangeError()
  throw new UnsupportedQueryError(`a ${node.kind}`)
}
