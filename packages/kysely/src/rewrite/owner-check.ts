import { type OperationNode, ValueNode } from 'kysely'
import { ForeignOwnerError } from '../errors.js'
import { text } from '../rules/filter.js'
import { labelOf } from '../rules/refusal.js'
import { isSameId, type ScopeId } from '../rules/scope-ids.js'
import { forcedBy } from '../rules/write-checks.js'
import type { Context } from './context.js'
import { constantIn, orRefuse } from './new-row.js'
import type { Target } from './target.js'

/** A column in which the write rule allows one id alone. */
export interface Owner {
  /** For messages: `table.column`. */
  readonly label: string
  readonly column: string
  readonly id: ScopeId
}

export function ownersOf({ table }: Target, { handles }: Context): Owner[] {
  const owners: Owner[] = []
  const forced = forcedBy(table.write).filter((leaf) => leaf.kind === 'owned')
  for (const ids of handles.flatMap(({ scopes }) => scopes)) {
    for (const { scope, column } of forced) {
      const id = ids.require(scope, table.name)
      if (owners.some((known) => known.column === column && isSameId(known.id, id))) continue
      owners.push({ label: labelOf(table.name, [column]), column, id })
    }
  }
  return owners
}

/** What to insert when the caller gave the owner column a value: the scope's id, or an error. */
export function checkedOwner(given: OperationNode, owner: Owner): OperationNode {
  const constant = constantIn(given)
  const id = ValueNode.create(owner.id)
  if (constant) {
    if (isSameId(constant.value, owner.id)) return id
    throw new ForeignOwnerError(owner.label)
  }
  // The last branch is never taken. It gives the parameter its type.
  return text`case when ${ownerCheck(given, owner)} then ${id} else (${given}) end`
}

export function ownerCheck(given: OperationNode, { id, label }: Owner): OperationNode {
  return orRefuse(text`(${given}) = ${ValueNode.create(id)}`, 'insert', label)
}
