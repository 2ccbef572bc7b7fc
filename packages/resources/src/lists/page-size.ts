import {
  AliasNode,
  ColumnNode,
  ExpressionWrapper,
  expressionBuilder,
  IdentifierNode,
  type KyselyPlugin,
  ReferenceNode,
  type SelectionNode,
  type SelectQueryBuilder,
  type SelectQueryNode,
  sql,
} from 'kysely'
import type { Page } from './paging.js'

/** A page ends with the row that brings it to this size. */
export const MAX_PAGE_BYTES = 2 * 1024 * 1024

const SO_FAR = 'over (rows unbounded preceding)'
// Postgres knows that a count only grows, and so reads no further. It does not know that of a sum.
const FULL_ROWS = sql.raw(`count("$followed") ${SO_FAR}`).as('$full')

interface Marks {
  /** The size of the rows up to and with this one. */
  $bytes?: string
  /** Null while there is room, and then whether another row follows. */
  $followed?: boolean | null
  $full?: string
}

export interface Fitted<Row> {
  readonly rows: Row[]
  readonly bytes: number
  /** Whether the query had more rows than there was room for. */
  readonly isCut: boolean
}

/** Runs an ordered select until its rows fill `room`. Postgres sends none of those that follow. */
export async function readWithin<DB, Table extends keyof DB, Row>(
  query: SelectQueryBuilder<DB, Table, Row>,
  room: number,
  isSmall: (column: string) => boolean,
): Promise<Fitted<Row>> {
  const plugin: KyselyPlugin = {
    transformQuery: ({ node }) => bounded(node as SelectQueryNode, room, isSmall),
    transformResult: async ({ result }) => result,
  }
  const marked = (await query.withPlugin(plugin).execute()) as (Row & Marks)[]
  const last = marked.at(-1)
  return {
    rows: marked.map(({ $bytes, $followed, $full, ...row }) => row as Row),
    bytes: Number(last?.$bytes ?? 0),
    isCut: last?.$followed === true,
  }
}

/** The select stays whole inside, with its order and limit, and so keeps its plan. */
function bounded(
  { explain, ...select }: SelectQueryNode,
  room: number,
  isSmall: (column: string) => boolean,
): SelectQueryNode {
  const names = select.selections?.map(nameOf) ?? []
  const large = names.every((name) => name !== undefined)
    ? names.filter((name) => !isSmall(name)).map((name) => sql.id('$rows', name))
    : [sql.id('$rows')]
  if (large.length === 0) return { ...select, explain }

  // A text knows its length, so Postgres measures it without unpacking it.
  const sizes = large.map((value) => sql`coalesce(octet_length(${value}::text), 0)::bigint`)
  const bytes = sql`sum(${sql.join(sizes, sql` + `)}) ${sql.raw(SO_FAR)}`
  const followed = sql`case when ${bytes} >= ${room} then lead(true, 1, false) ${sql.raw(SO_FAR)} end`
  const { selectFrom } = expressionBuilder<never, never>()
  const measured = selectFrom(new ExpressionWrapper(select).as('$rows'))
    .selectAll()
    .select([bytes.as('$bytes'), followed.as('$followed')])
  const counted = selectFrom(measured.as('$measured')).selectAll().select(FULL_ROWS)
  const page = selectFrom(counted.as('$counted')).selectAll().where(sql<boolean>`"$full" <= 1`)
  return { ...page.toOperationNode(), explain }
}

/** `selectAll()` has none. */
function nameOf({ selection }: SelectionNode): string | undefined {
  if (AliasNode.is(selection) && IdentifierNode.is(selection.alias)) return selection.alias.name
  const column = ReferenceNode.is(selection) ? selection.column : selection
  return ColumnNode.is(column) ? column.column.name : undefined
}

/** Turns a page of ids into one of rows, for rows that can only be read one by one. */
export async function loadPage<Row>(
  ids: Page<{ id: string }>,
  load: (id: string) => Promise<Row>,
): Promise<Page<Row>> {
  const data: Row[] = []
  let bytes = 0
  for (const { id } of ids.data) {
    const row = await load(id)
    data.push(row)
    bytes += Buffer.byteLength(JSON.stringify(row))
    if (bytes >= MAX_PAGE_BYTES && data.length < ids.data.length) return { data, nextCursor: id }
  }
  return { data, nextCursor: ids.nextCursor }
}
