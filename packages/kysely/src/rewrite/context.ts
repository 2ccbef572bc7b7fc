import type { Authorship } from '../raw/outline.js'
import type { DeclaredTable } from '../rules/catalogue.js'
import type { Handle } from './handle-mark.js'

/** What the rewrite of one query noted on its way. */
export interface Findings extends Authorship {
  readonly tables: DeclaredTable[]
  checksOwner: boolean
  aliases: number
}

/** Where in the query the rewrite is. */
export interface Context {
  /** The handle that runs the query, then those that the enclosing subqueries were built from. */
  readonly handles: readonly [Handle, ...Handle[]]
  readonly ctes: readonly string[]
  readonly inRaw: boolean
  readonly findings: Findings
}
