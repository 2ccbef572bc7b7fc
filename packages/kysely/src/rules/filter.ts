import {
  BinaryOperationNode,
  ColumnNode,
  type CompiledQuery,
  createQueryId,
  IdentifierNode,
  type OperationNode,
  OperatorNode,
  PostgresQueryCompiler,
  RawNode,
  ReferenceNode,
  TableNode,
} from 'kysely'
import type { Condition, Fixed, Link, Owned } from './condition.js'
import type { DeclaredTable } from './table-rule.js'

/** A row as SQL names it. */
export interface Row {
  readonly table: DeclaredTable
  readonly qualifier: TableNode
}

/** What the rewrite and row security write differently. */
export interface Terms {
  /** One value for each id, or the value of a constant that is not null. */
  values(leaf: Owned | Fixed, table: DeclaredTable): readonly OperationNode[]
  /** Where a link's far rows come from, and what is left to ask of them. */
  source(link: Link, alias: string): { readonly from: OperationNode; readonly condition: Condition }
  /** A name that no other subquery has, nor the row around this one. */
  alias(outer: string): string
  /** Whether to collect a link's keys once, in place of looking for the far row of each row. */
  collects(link: Link, isAlternative: boolean): boolean
  /** Far rows are kept from changing until the commit. */
  readonly locks?: boolean
  /** Stands for a link where no subquery may. */
  call?(link: Link, row: Row): OperationNode
}

const EQUALS = OperatorNode.create('=')

/** SQL from our own text and from nodes. A list of nodes is separated by commas. */
export function text(
  fragments: TemplateStringsArray,
  ...parts: readonly (OperationNode | readonly OperationNode[])[]
): RawNode {
  return RawNode.create(
    fragments,
    parts.map((part) => ('kind' in part ? part : joined(part, ', '))),
  )
}

export function compile(node: OperationNode): CompiledQuery {
  return new PostgresQueryCompiler().compileQuery(RawNode.createWithChild(node), createQueryId())
}

export function joined(nodes: readonly OperationNode[], separator: string): RawNode {
  return RawNode.create([...nodes.map((_, index) => (index === 0 ? '' : separator)), ''], nodes)
}

export function columnOf(qualifier: TableNode, column: string): ReferenceNode {
  return ReferenceNode.create(ColumnNode.create(column), qualifier)
}

/** The conditions that all hold for a row that matches. For any other, one is false or null. */
export function filtersFor(
  condition: Condition,
  row: Row,
  terms: Terms,
  isAlternative = false,
): OperationNode[] {
  switch (condition.kind) {
    case 'all':
      return condition.parts.flatMap((part) => filtersFor(part, row, terms, isAlternative))
    case 'any': {
      const arms = condition.parts.map((part) => together(filtersFor(part, row, terms, true)))
      return [arms.length === 0 ? text`false` : text`(${joined(arms, ' or ')})`]
    }
    case 'link':
      return terms.call
        ? [terms.call(condition, row)]
        : linkFilters(condition, row, terms, isAlternative)
    default: {
      const column = columnOf(row.qualifier, condition.column)
      if (condition.kind === 'fixed' && condition.value === null) return [text`${column} is null`]
      const values = terms.values(condition, row.table)
      const [only, second] = values
      return [only && !second ? equal(column, only) : text`${column} in (${values})`]
    }
  }
}

/** One expression that no operator around it can take apart. */
export function together(filters: readonly OperationNode[]): OperationNode {
  return filters.length === 0 ? text`true` : text`(${joined(filters, ' and ')})`
}

/**
 * Postgres joins an EXISTS from whichever end is cheaper, but under an OR it can only try it on
 * the rows of every tenant. It can search an index for an array of keys, also under an OR.
 */
function linkFilters(link: Link, row: Row, terms: Terms, isAlternative: boolean): OperationNode[] {
  const subquery = (pairs: Link['pairs'], selected?: string): OperationNode => {
    const alias = terms.alias(row.qualifier.table.identifier.name)
    const far = { table: link.far(), qualifier: TableNode.create(alias) }
    const { from, condition } = terms.source(link, alias)
    const filters = [
      ...pairs.map(([near, to]) =>
        equal(columnOf(far.qualifier, to), columnOf(row.qualifier, near)),
      ),
      ...filtersFor(condition, far, terms),
    ]
    const clauses = [
      selected === undefined ? text`select` : text`select ${columnOf(far.qualifier, selected)}`,
      text`from ${from}`,
      ...(filters.length > 0 ? [text`where ${together(filters)}`] : []),
      ...(terms.locks && !link.absent ? [text`for share`] : []),
    ]
    return joined(clauses, ' ')
  }
  const exists = (): OperationNode => text`exists (${subquery(link.pairs)})`
  if (link.absent) return [text`not ${exists()}`]
  if (!terms.collects(link, isAlternative)) return [exists()]
  const keys = link.pairs.map(
    ([near, far]) => text`${columnOf(row.qualifier, near)} = any(array(${subquery([], far)}))`,
  )
  return keys.length > 1 ? [...keys, exists()] : keys
}

export function aliased(source: OperationNode, alias: string): OperationNode {
  return text`${source} as ${IdentifierNode.create(alias)}`
}

function equal(left: OperationNode, right: OperationNode): OperationNode {
  return BinaryOperationNode.create(left, EQUALS, right)
}
