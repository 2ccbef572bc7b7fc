import type { SelectQueryBuilder, SelectQueryNode } from 'kysely'
import type { Page } from './paging.js'
import { type Bulk, blankOver, cutAt, type Item, itemsOf, type Marks } from './sized-selects.js'

/** A page ends with the row that brings it to this size. */
const MAX_PAGE_BYTES = 2 * 1024 * 1024

export type AnyRow = { id: string } & Record<string, unknown>
export type Query = SelectQueryBuilder<Record<string, AnyRow>, string, AnyRow>

interface Filled {
  readonly rows: AnyRow[]
  /** Whether the selects had more rows than there was room for. */
  readonly isCut: boolean
}

/**
 * Reads up to `count` rows from ordered selects, one after the other, until they fill a page.
 * Postgres sends none of the rows that follow.
 */
export async function fillPage(
  selects: readonly Query[],
  count: number,
  bulkOf: (name: string) => Bulk,
): Promise<Filled> {
  const rows: AnyRow[] = []
  let room = MAX_PAGE_BYTES
  for (const select of selects) {
    const wanted = count - rows.length
    if (wanted === 0) break
    if (room <= 0) {
      const any = select.clearSelect().select((eb) => eb.lit(1).as('one'))
      return { rows, isCut: (await any.limit(1).execute()).length > 0 }
    }
    const read = (resize: Resize): Promise<(AnyRow & Marks)[]> =>
      readResized(select.limit(wanted), bulkOf, resize)
    const cut: Resize = (node, items) => cutAt(room, node, items)

    // Adding sizes up takes time. Most pages need none of it, since no row is over an equal share.
    const share = Math.ceil(room / wanted) - 1
    let found = await read((node, items) =>
      select === selects.at(-1) && items.every(({ bulk }) => bulk !== 'other')
        ? blankOver(share, node, items)
        : cut(node, items),
    )
    if (found.some(({ id }) => id === null)) found = await read(cut)

    const { $bytes, $followed } = found.at(-1) ?? {}
    rows.push(...($bytes === undefined ? found : found.map(withoutMarks)))
    if ($followed) return { rows, isCut: true }
    room -= Number($bytes ?? 0)
  }
  return { rows, isCut: false }
}

type Resize = (select: SelectQueryNode, items: Item[]) => SelectQueryNode

/** A builder cannot be put inside another without its handle, but a plugin can change its tree. */
function readResized(
  query: Query,
  bulkOf: (name: string) => Bulk,
  resize: Resize,
): Promise<AnyRow[]> {
  const resized = query.withPlugin({
    transformQuery({ node }) {
      const items = itemsOf(node as SelectQueryNode, bulkOf)
      const isSmall = items.every(({ bulk }) => bulk === 'small')
      return isSmall ? node : resize(node as SelectQueryNode, items)
    },
    transformResult: async ({ result }) => result,
  })
  return resized.execute()
}

function withoutMarks({ $bytes, $followed, $full, ...row }: AnyRow & Marks): AnyRow {
  return row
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
