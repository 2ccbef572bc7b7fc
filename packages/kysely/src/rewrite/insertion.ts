import { ForeignOwnerError } from '../errors.js'
import { NEVER } from '../rules/condition.js'
import { labelOf } from '../rules/refusal.js'
import type { Constant } from '../rules/rule.js'
import { isPlain } from '../rules/table-rule.js'
import { fallbacksOf, type WriteCheck } from '../rules/write-checks.js'
import type { Context } from './context.js'
import { checksOf, type Known, settle } from './new-row.js'
import { type Owner, ownersOf } from './owner-check.js'
import type { Target } from './target.js'

/** What a table's rule asks of the rows that are inserted into it. */
export interface Insertion {
  readonly target: Target
  /** These are filled in, and checked where the caller gives them. */
  readonly owners: readonly Owner[]
  /** What other columns get in place of their defaults, which the rewrite cannot check. */
  readonly fallbacks: ReadonlyMap<string, Constant>
  /** What is left to check once the owners are in place. */
  readonly checks: readonly WriteCheck[]
}

export function insertionInto(target: Target, context: Context): Insertion {
  const owners = ownersOf(target, context)
  if (isPlain(target.table)) return { target, owners, fallbacks: new Map(), checks: [] }
  const checks = settle(checksOf(target, context), (column) => {
    const owner = owners.find((it) => it.column === column)
    return owner && { value: owner.id }
  })
  return { target, owners, fallbacks: fallbacksOf(target.table), checks }
}

/** The checks that Postgres must make of a row. Throws if one is sure to fail. */
export function openChecks(
  { checks, target }: Insertion,
  known: (column: string) => Known,
): WriteCheck[] {
  const open = settle(checks, known)
  const failed = open.find(({ condition }) => condition === NEVER)
  if (failed) throw new ForeignOwnerError(labelOf(target.table.name, failed.blames))
  return open
}
