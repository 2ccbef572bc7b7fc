import type { OperationNode, PrimitiveValueListNode, ValueNode } from 'kysely'
import { type Handle, HandleMark } from '../rewrite/handle-mark.js'

/** A place in the index: all the queries whose trees read alike up to here. */
export interface Shape<Entry> {
  token: unknown
  next: Shape<Entry> | undefined
  others: Map<unknown, Shape<Entry>> | undefined
  entry: Entry | undefined
}

/** A larger tree, such as a bulk insert, rarely comes again. */
const LONGEST_WALK = 4000
/** Places in the index, counting long text as several. When it is full, it starts again. */
const CAPACITY = 200_000

const [NODE, LIST, END, VALUE, MARK] = ['node', 'list', 'end', 'value', 'mark'].map(Symbol)

/**
 * Gives one place to all the queries that differ in nothing but their parameters' values. Every
 * other property of every node is compared, so it needs no knowledge of what they mean.
 */
export class ShapeIndex<Entry> {
  #root = emptyShape<Entry>()
  #size = 0
  #at = this.#root
  #steps = 0

  /** Also appends the query's values to `values`. Returns nothing for a tree it cannot index. */
  find(node: OperationNode, handle: Handle, values: unknown[]): Shape<Entry> | undefined {
    if (this.#size > CAPACITY) {
      this.#root = emptyShape()
      this.#size = 0
    }
    this.#at = this.#root
    this.#steps = 0
    this.#step(handle.catalogue)
    // The parts of a rule that need a missing id are left out of the SQL.
    this.#step(handle.scopes[0]?.lacks)
    for (const schema of handle.schemas) this.#step(schema)
    return this.#walk(node, handle, values) ? this.#at : undefined
  }

  #walk(part: unknown, handle: Handle, values: unknown[]): boolean {
    if (this.#steps > LONGEST_WALK) return false
    if (typeof part !== 'object' || part === null) {
      this.#step(part)
      return true
    }
    if (Array.isArray(part)) {
      this.#step(LIST)
      for (let index = 0; index < part.length; index++) {
        if (!this.#walk(part[index], handle, values)) return false
      }
    } else if (part.constructor !== Object) {
      this.#step(MARK)
      return part instanceof HandleMark && part.handle === handle
    } else if (isParameter(part)) {
      this.#step(VALUE)
      values.push(part.value)
    } else if (isParameterList(part)) {
      if (part.values.length > LONGEST_WALK) return false
      this.#step(VALUE)
      this.#step(part.values.length)
      this.#steps += part.values.length
      this.#size += this.#at.next ? 0 : part.values.length
      values.push(...part.values)
    } else {
      this.#step(NODE)
      for (const key in part) {
        this.#step(key)
        if (!this.#walk(part[key as keyof object], handle, values)) return false
      }
    }
    this.#step(END)
    return true
  }

  #step(token: unknown): void {
    const at = this.#at
    this.#steps++
    this.#at = at.next && at.token === token ? at.next : (at.others?.get(token) ?? this.#add(token))
  }

  #add(token: unknown): Shape<Entry> {
    const at = this.#at
    const added = emptyShape<Entry>()
    this.#size += 1 + (typeof token === 'string' ? token.length >> 5 : 0)
    if (at.next) at.others = (at.others ?? new Map()).set(token, added)
    else {
      at.token = token
      at.next = added
    }
    return added
  }
}

/** A value that is sent apart from the text. An immediate one is printed, so it is shape. */
export function isParameter(node: object): node is ValueNode {
  return (node as OperationNode).kind === 'ValueNode' && !(node as ValueNode).immediate
}

export function isParameterList(node: object): node is PrimitiveValueListNode {
  return (node as OperationNode).kind === 'PrimitiveValueListNode'
}

function emptyShape<Entry>(): Shape<Entry> {
  return { token: undefined, next: undefined, others: undefined, entry: undefined }
}
