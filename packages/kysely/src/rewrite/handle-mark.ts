import type { OperationNode, QueryNode } from 'kysely'
import { ScopedSubqueryError } from '../errors.js'
import type { Catalogue } from '../rules/catalogue.js'
import type { ScopeIds } from '../rules/scope-ids.js'

/** All that the rewrite needs to know of one `db.for(scope)` or `db.across(scopes)`. */
export interface Handle {
  /** It reads what any of them may read. One that writes has exactly one. */
  readonly scopes: readonly ScopeIds[]
  readonly writes: boolean
  readonly catalogue: Catalogue
  /** The schemas chosen with `withSchema`, the one in force first. */
  readonly schemas: readonly string[]
}

/**
 * Stands among the end modifiers of every query built from a scoped handle, until the rewrite
 * takes it out. A query can only be rewritten once it is whole, since a name in a subquery may be
 * a CTE of the outer query; the mark keeps a subquery from running unscoped in the meantime.
 *
 * It poses as an operator because plugins hand those on untouched, and a compiler must read one.
 */
export class HandleMark implements OperationNode {
  readonly kind = 'OperatorNode'
  readonly #handle: Handle

  constructor(handle: Handle) {
    this.#handle = handle
  }

  get handle(): Handle {
    return this.#handle
  }

  get operator(): never {
    throw new ScopedSubqueryError()
  }
}

/** The handle that built this query, if a scoped one did. */
export function markedHandle({ endModifiers }: QueryNode): Handle | undefined {
  const mark = endModifiers?.find((modifier: OperationNode) => modifier instanceof HandleMark)
  return mark instanceof HandleMark ? mark.handle : undefined
}
