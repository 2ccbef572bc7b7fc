import type { Authorship } from '../raw/outline.js'
import type { DeclaredTable } from '../rules/table-rule.js'
import type { Handle } from './handle-mark.js'

/** What the rewrite of one query noted on its way. */
export interface Findings extends Authorship {
  readonly tables: DeclaredTable[]
  /** The tables of our own subqueries for which a builder's CTE would be taken. */
  readonly shadowed: Set<string>
  /** A part of a rule reads what the scope cannot see, and is left to the policies. */
  reliesOnRowSecurity: boolean
  aliases: number
}

/** Where in the query the rewrite is. */
export interface Context {
  /** The handle that runs the query, then those that the enclosing subqueries were built from. */
  readonly handles: readonly [Handle, ...Handle[]]
  readonly hasRowSecurity: boolean
  readonly ctes: readonly string[]
  readonly inRaw: boolean
  readonly findings: Findings
}

/** A name that no other part of ours has, and that does not hide `outer`. */
export function newAlias({ findings }: Context, outer?: string): string {
  const alias = (): string => `fastify_scopes_${++findings.aliases}`
  const first = alias()
  return first === outer ? alias() : first
}

/** The name under which a builder's CTE is sent. */
export function cteName(name: string, { findings }: Context): string {
  const index = findings.renamed.indexOf(name)
  return index === -1 ? name : `fastify_scopes_cte_${index}`
}
