import type { RootOperationNode } from 'kysely'
import type { Translation } from '../handle/translate.js'
import { type Handle, HandleMark } from '../rewrite/handle-mark.js'
import { isParameter, isParameterList, ShapeIndex } from './shape-index.js'

type Translate = (node: RootOperationNode, handle: Handle) => Translation

/** Stands for the query's value at this index. */
class ValueSlot {
  constructor(readonly index: number) {}
}

/** A translation whose parameters are yet to be filled in, each by an index or a scope's name. */
interface Plan extends Omit<Translation, 'parameters'> {
  readonly slots: readonly (number | string)[]
}

/**
 * Remembers the SQL for each shape of query, so that a shape that comes again is neither rewritten
 * nor compiled. A plan holds no value and no id: it is made from a copy of the query in which they
 * are stand-ins, and is kept only if it gives just what the real query gave.
 */
export class Plans {
  readonly #shapes = new ShapeIndex<Plan | 'seen once' | 'depends on values'>()

  translate(node: RootOperationNode, handle: Handle, translate: Translate): Translation {
    const values: unknown[] = []
    const shape = this.#shapes.find(node, handle, values)
    if (typeof shape?.entry === 'object') return fill(shape.entry, values, handle)

    const real = translate(node, handle)
    if (shape?.entry === 'seen once') {
      const plan = makePlan(node, handle, translate)
      shape.entry = plan && isSame(fill(plan, values, handle), real) ? plan : 'depends on values'
    } else if (shape) shape.entry ??= 'seen once'
    return real
  }
}

function fill(plan: Plan, values: readonly unknown[], { scopes: [ids] }: Handle): Translation {
  const parameters = plan.slots.map((slot) =>
    typeof slot === 'number' ? values[slot] : ids?.find(slot),
  )
  return { sql: plan.sql, parameters, traits: plan.traits }
}

function makePlan(node: RootOperationNode, handle: Handle, translate: Translate): Plan | undefined {
  const probe = { ...handle, scopes: handle.scopes.map((ids) => ids.standIns()) }
  let translation: Translation
  try {
    translation = translate(withSlots(node, new HandleMark(probe)), probe)
  } catch {
    // The rewrite looked at a value, as it does when an insert names the owner.
    return undefined
  }
  const { sql, parameters, traits } = translation
  const standIns = probe.scopes.flatMap((ids) => ids.entries())
  const slots = parameters.map((parameter) =>
    parameter instanceof ValueSlot
      ? parameter.index
      : standIns.find(([, id]) => id === parameter)?.[0],
  )
  return slots.every((slot) => slot !== undefined) ? { sql, slots, traits } : undefined
}

/** Numbers the values in the order in which the index collects them. */
function withSlots(root: RootOperationNode, mark: HandleMark): RootOperationNode {
  let count = 0
  const slot = (): ValueSlot => new ValueSlot(count++)
  const copy = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part
    if (part instanceof HandleMark) return mark
    if (Array.isArray(part)) return part.map(copy)
    if (isParameter(part)) return { ...part, value: slot() }
    if (isParameterList(part)) return { ...part, values: Array.from(part.values, slot) }
    return Object.fromEntries(Object.entries(part).map(([key, child]) => [key, copy(child)]))
  }
  return copy(root) as RootOperationNode
}

export function isSame(
  a: Pick<Translation, 'sql' | 'parameters'>,
  b: Pick<Translation, 'sql' | 'parameters'>,
): boolean {
  return (
    a.sql === b.sql &&
    a.parameters.length === b.parameters.length &&
    a.parameters.every((value, index) => Object.is(value, b.parameters[index]))
  )
}
