import {
  AliasNode,
  ColumnNode,
  ExpressionWrapper,
  expressionBuilder,
  IdentifierNode,
  type OperationNode,
  type RawBuilder,
  ReferenceNode,
  SelectionNode,
  type SelectQueryNode,
  sql,
} from 'kysely'

/** A text knows its length. Postgres has to write out any `other` large value to measure it. */
export type Bulk = 'small' | 'text' | 'other'

/** What `cutAt` adds to each row. */
export interface Marks {
  /** The size of the rows up to and with this one. */
  $bytes?: string
  /** Null while there is room, and then whether another row follows. */
  $followed?: boolean | null
  $full?: string
}

/** One item of a select list. `selectAll()` has no name. */
export interface Item {
  readonly name: string | undefined
  readonly value: OperationNode
  readonly bulk: Bulk
}

const SO_FAR = sql.raw('over (rows unbounded preceding)')
// Postgres knows that a count only grows, and so reads no further. It does not know that of a sum.
const FULL_ROWS = sql`count(*) filter (where "$followed" is not null) ${SO_FAR}`.as('$full')

export function itemsOf(select: SelectQueryNode, bulkOf: (name: string) => Bulk): Item[] {
  return (select.selections ?? []).map(({ selection }) => {
    const [value, label] = AliasNode.is(selection)
      ? [selection.node, selection.alias]
      : [selection, ReferenceNode.is(selection) ? selection.column : selection]
    const identifier = ColumnNode.is(label) ? label.column : label
    const name = IdentifierNode.is(identifier) ? identifier.name : undefined
    const bulk = name === undefined ? 'other' : bulkOf(name)
    return { name, value, bulk: bulk === 'text' && !ReferenceNode.is(value) ? 'other' : bulk }
  })
}

/** A row whose texts are larger than `share` comes without them, and with null for its id. */
export function blankOver(share: number, select: SelectQueryNode, items: Item[]): SelectQueryNode {
  const texts = items.filter(({ bulk }) => bulk === 'text')
  const size = sizeOf(texts.map(({ value }) => new ExpressionWrapper(value)))
  const selections = select.selections?.map((selection, index) => {
    const { name = '', value, bulk } = items[index] as Item
    if (bulk !== 'text' && name !== 'id') return selection
    const kept = sql`case when ${size} <= ${share} then ${new ExpressionWrapper(value)} end`
    return SelectionNode.create(kept.as(name).toOperationNode())
  })
  return { ...select, selections }
}

/** Ends with the row that fills `room`. The select stays whole inside, and so keeps its plan. */
export function cutAt(
  room: number,
  { explain, ...select }: SelectQueryNode,
  items: Item[],
): SelectQueryNode {
  const large = items.filter(({ bulk }) => bulk !== 'small').map(({ name }) => name)
  const values = large.every((name) => name !== undefined)
    ? large.map((name) => sql.id('$rows', name))
    : [sql.id('$rows')]
  const bytes = sql`sum(${sizeOf(values)}) ${SO_FAR}`
  const followed = sql`case when ${bytes} >= ${room} then lead(true, 1, false) ${SO_FAR} end`
  const { selectFrom } = expressionBuilder<never, never>()
  const measured = selectFrom(new ExpressionWrapper(select).as('$rows'))
    .selectAll()
    .select([bytes.as('$bytes'), followed.as('$followed')])
  const counted = selectFrom(measured.as('$measured')).selectAll().select(FULL_ROWS)
  const page = selectFrom(counted.as('$counted')).selectAll().where(sql<boolean>`"$full" <= 1`)
  return { ...page.toOperationNode(), explain }
}

function sizeOf(values: unknown[]): RawBuilder<unknown> {
  const sizes = values.map((value) => sql`coalesce(octet_length(${value}::text), 0)::bigint`)
  return sql.join(sizes, sql` + `)
}
