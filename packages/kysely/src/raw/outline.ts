import {
  createQueryId,
  type OperationNode,
  PostgresQueryCompiler,
  QueryNode,
  type RawNode,
  type RootOperationNode,
  SelectQueryNode,
  type TableNode,
} from 'kysely'

/** Who wrote which part of a query's tree. Nodes are known by identity. */
export interface Authorship {
  /** References to tables and CTEs that the rewrite has dealt with. */
  readonly placed: OperationNode[]
  /** The outermost nodes whose text the caller chose. */
  readonly raw: OperationNode[]
  /** Those raw nodes that stand at the end of a query, right after our filter. */
  readonly tails: OperationNode[]
  /** The tables that the rewrite's own subqueries name without a schema. */
  readonly consulted: string[]
  /** The CTEs that are sent under another name, so as not to hide one of those. */
  readonly renamed: readonly string[]
}

/**
 * - `raw`, `built`: text by the caller, or a query that the rewrite has scoped, begins. They nest.
 * - `end`: the innermost of those ends.
 * - `table`: a reference that the rewrite has dealt with begins.
 * - `tail`: whatever comes next follows the last clause of a scoped query.
 */
export type Mark = 'raw' | 'built' | 'end' | 'table' | 'tail'

/** A query's text, and who wrote which part of it. */
export interface Outline {
  readonly sql: string
  readonly marks: readonly (readonly [offset: number, mark: Mark])[]
}

/**
 * Raw SQL is judged in the finished text, since a fragment means nothing alone: `, posts` reads a
 * table after a FROM list, and `-` before `-1` starts a comment.
 */
class OutlineCompiler extends PostgresQueryCompiler {
  #marks: [number, Mark][] = []
  #noted: Record<'placed' | 'raw' | 'tails', ReadonlySet<OperationNode>> | undefined

  constructor() {
    super()
    const visitNode = this.visitNode
    const visitQuery = (node: OperationNode): void => {
      const isQuery = QueryNode.is(node)
      if (isQuery) this.#mark('built')
      visitNode(node)
      if (isQuery) this.#mark('end')
      // Inside raw SQL, Kysely puts brackets round a select only.
      if (isQuery && !SelectQueryNode.is(node)) this.#mark('tail')
    }
    Object.assign(this, { visitNode: visitQuery })
  }

  outline(query: RootOperationNode, { placed, raw, tails }: Authorship): Outline {
    this.#marks = []
    this.#noted = { placed: new Set(placed), raw: new Set(raw), tails: new Set(tails) }
    try {
      return { sql: this.compileQuery(query, createQueryId()).sql, marks: this.#marks }
    } finally {
      this.#noted = undefined
    }
  }

  protected override visitRaw(node: RawNode): void {
    const isRaw = this.#noted?.raw.has(node)
    if (this.#noted?.tails.has(node)) this.#mark('tail')
    if (isRaw) this.#mark('raw')
    super.visitRaw(node)
    if (isRaw) this.#mark('end')
  }

  protected override visitTable(node: TableNode): void {
    if (this.#noted?.placed.has(node)) this.#mark('table')
    super.visitTable(node)
  }

  #mark(mark: Mark): void {
    this.#marks.push([this.getSql().length, mark])
  }
}

const compiler = new OutlineCompiler()

export function outline(query: RootOperationNode, authorship: Authorship): Outline {
  return compiler.outline(query, authorship)
}
