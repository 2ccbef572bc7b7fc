import { type OperationNode, RawNode, ValueNode } from 'kysely'
import { ForeignOwnerError } from '../errors.js'
import { isSameId } from '../rules/scope-ids.js'
import type { Context } from './context.js'
import type { Owner } from './target.js'

const FAILURE = 'FST_SCOPES_FOREIGN_OWNER'

/** What to insert when the caller gave the owner column a value: the scope's id, or an error. */
export function checkedOwner(given: OperationNode, owner: Owner, context: Context): OperationNode {
  const constant = constantIn(given)
  const id = ValueNode.create(owner.id)
  if (constant) {
    if (isSameId(constant.value, owner.id)) return id
    throw new ForeignOwnerError(owner.label)
  }
  // The last branch is never taken. It gives the parameter its type.
  const parts = [ownerCheck(given, owner, context), id, given]
  return RawNode.create(['case when ', ' then ', ' else (', ') end'], parts)
}

/** A condition that is true or raises. Plain SQL has no RAISE, so a cast is made to fail. */
export function ownerCheck(given: OperationNode, owner: Owner, context: Context): OperationNode {
  context.findings.checksOwner = true
  return RawNode.create(
    ['cast(case when (', ') = ', ` then 'true' else '${FAILURE}' end as boolean)`],
    [given, ValueNode.create(owner.id)],
  )
}

/** Turns that failed cast into our error, and throws any other as it is. */
export function rethrowOwnerCheck(error: unknown): never {
  const isFailedCast = error instanceof Error && 'code' in error && error.code === '22P02'
  if (!isFailedCast || !error.message.includes(FAILURE)) throw error
  throw Object.assign(new ForeignOwnerError('the owner column'), { cause: error })
}

/** Sees through `sql.val()`, `sql.lit()` and a template that holds one value alone. */
function constantIn(node: OperationNode): ValueNode | undefined {
  if (ValueNode.is(node)) return node
  if (!RawNode.is(node) || node.sqlFragments.join('') !== '') return undefined
  const [only, ...others] = node.parameters
  return only && others.length === 0 ? constantIn(only) : undefined
}
