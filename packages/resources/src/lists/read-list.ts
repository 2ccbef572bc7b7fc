import type { TObject, TSchema } from '@sinclair/typebox'
import { type Expression, type SelectQueryBuilder, type SqlBool, sql } from 'kysely'
import { inUtc } from '../input/formats.js'
import { traitsOf } from '../input/rule.js'
import { PARAMETERS, validate } from '../input/validate.js'
import { type Place, readCursor, writeCursor } from './cursor.js'
import type { ListSchema, ListSettings } from './list-schema.js'
import { type AnyRow, fillPage, type Query } from './page-size.js'
import { PAGE_SIZE, type Page, toPage } from './paging.js'
import { searchFor } from './search.js'
import type { Bulk } from './sized-selects.js'

type Condition = Expression<SqlBool>

export interface List {
  /** For `db.for(scope, …)`. It leaves the rewrite alone where row security would hide an index. */
  readonly handle: { readonly rowLevelSecurity?: false }
  /** Filters and sorts a select of the table, and runs it for one page, which large rows end early. */
  page<DB, Table extends keyof DB & string, Row extends { id: string }>(
    table: Table,
    query: SelectQueryBuilder<DB, Table, Row>,
  ): Promise<Page<Row>>
}

/**
 * Checks the options of a list, or throws an error that names each bad one.
 *
 * @example
 * const list = readList(PostList, options)
 * return list.page('posts', db.for(scope, list.handle).selectFrom('posts').select(columns))
 */
export function readList<Row>(schema: ListSchema<Row>, options: unknown): List {
  const { row, settings }: { row: TObject; settings: ListSettings } = Reflect.get(
    schema,
    PARAMETERS,
  )
  const valid = validate(schema as TSchema as TObject, options)
  const { limit = PAGE_SIZE, cursor, sort = 'id', q = '', ...filters } = valid as ListOptionsRead
  const [sorted, isDescending] = [sort.replace(/^-/, ''), sort.startsWith('-')]
  const fieldOf = (name: string): TSchema => row.properties[name.replace(/\..*/, '')] as TSchema
  const kindOf = (name: string): string | undefined => traitsOf(fieldOf(name)).kind
  function bulkOf(name: string): Bulk {
    if (name === 'id') return 'small'
    // JSON, bytes and arrays have no kind.
    const kind = Object.hasOwn(row.properties, name) ? kindOf(name) : undefined
    return kind === 'text' ? kind : kind ? 'small' : 'other'
  }
  const byValue = sorted === 'id' ? undefined : fieldOf(sorted)
  const after = cursor === undefined ? undefined : readCursor(cursor, sort, fieldOf('id'), byValue)
  const isLeaky =
    q.trim() !== '' || [sorted, ...Object.keys(filters)].some((it) => kindOf(it) === 'decimal')

  return {
    handle: isLeaky ? { rowLevelSecurity: false } : {},
    async page(table, given) {
      // Past the aliases of the select, which may be the same column as text.
      const columnOf = (name: string): string =>
        `${table}.${name === 'id' ? (settings.key ?? name) : name}`
      const conditions = [
        ...Object.entries(filters).map(([parameter, value]) => {
          const [name = '', end] = parameter.split('.')
          // A column with no time zone would drop an offset.
          const values = [value]
            .flat()
            .map((it) => (it && kindOf(name) === 'datetime' ? inUtc(String(it)) : it))
          return filterOf(sql.ref(columnOf(name)), end, values)
        }),
        ...searchFor(q, (settings.search ?? []).map(columnOf)),
      ]
      const direction = isDescending ? 'desc' : 'asc'
      let query = conditions.reduce(
        (it, condition) => it.where(condition),
        given as unknown as Query,
      )
      if (byValue) query = query.orderBy(sql.ref(columnOf(sorted)), direction)
      query = query.orderBy(sql.ref(columnOf('id')), direction)

      const order = {
        id: sql.ref(columnOf('id')),
        value: sql.ref(columnOf(sorted)),
        isDescending,
        hasNulls: byValue !== undefined && traitsOf(byValue).rule(null) === undefined,
      }
      const selects = stretchesAfter(after, order).map((it) => (it ? query.where(it) : query))
      const { rows, isCut } = await fillPage(selects, limit + 1, bulkOf)
      const cursorOf = ({ id, [sorted]: value }: AnyRow): string =>
        writeCursor(sort, byValue ? { id, value } : { id })
      const page = toPage(rows, limit, cursorOf)
      if (isCut) page.nextCursor ??= cursorOf(rows.at(-1) as AnyRow)
      return page as Page<never>
    },
  }
}

interface ListOptionsRead extends Record<string, unknown> {
  limit?: number
  cursor?: string
  sort?: string
  q?: string
}

function filterOf(
  column: Expression<unknown>,
  end: string | undefined,
  values: unknown[],
): Condition {
  if (end) return end === 'gte' ? sql`${column} >= ${values[0]}` : sql`${column} <= ${values[0]}`
  const known = values.filter((value) => value !== null)
  const parts = [
    ...(known.length > 0 ? [sql`${column} in (${sql.join(known)})`] : []),
    ...(known.length < values.length ? [sql`${column} is null`] : []),
  ]
  return parts.length > 0 ? sql`(${sql.join(parts, sql` or `)})` : sql`false`
}

interface Order {
  readonly id: Expression<unknown>
  readonly value: Expression<unknown>
  readonly isDescending: boolean
  readonly hasNulls: boolean
}

/**
 * The rows that follow a place, as ranges of an index. Nulls sort after every value, and an `or`
 * for them would make Postgres read from the start.
 */
function stretchesAfter(place: Place | undefined, order: Order): (Condition | undefined)[] {
  const { id, value, isDescending, hasNulls } = order
  const past = sql.raw(isDescending ? '<' : '>')
  if (!place) return [undefined]
  if (place.value === undefined) return [sql`${id} ${past} ${place.id}`]
  if (place.value === null) {
    const rest = sql<SqlBool>`${value} is null and ${id} ${past} ${place.id}`
    return isDescending ? [rest, sql`${value} is not null`] : [rest]
  }
  const rest = sql<SqlBool>`(${value}, ${id}) ${past} (${place.value}, ${place.id})`
  return hasNulls && !isDescending ? [rest, sql`${value} is null`] : [rest]
}
