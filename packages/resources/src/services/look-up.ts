import {
  type CompiledQuery,
  type Expression,
  type Kysely,
  type SelectQueryBuilder,
  sql,
} from 'kysely'
import { gather } from './gather.js'
import { isMalformed } from './malformed.js'

/** `ScopedPostgresDialect`'s word that a connection does not depend on who asks for it. */
const SHARES_CONNECTIONS = Symbol.for('fastify-scopes.sharesConnections')

type Column = readonly [table: string, column: string]
type Keys<Columns, Key> = { [Index in keyof Columns]: Key }

/** Stands for a key while a query is compiled. */
class Slot {
  constructor(readonly index: number) {}
}

/**
 * For a read that every request makes: at most one row, by a key for each of `columns`. The query is
 * built once, and requests that arrive together share a round trip. Each gets a row of its own.
 */
export function createLookUp<DB, const Columns extends readonly Column[], Row>(
  db: Kysely<DB>,
  columns: Columns,
  // biome-ignore lint/suspicious/noExplicitAny: whichever tables it joins
  build: (...keys: Keys<Columns, Expression<never>>) => SelectQueryBuilder<any, any, Row>,
): (...keys: Keys<Columns, unknown>) => Promise<Row | undefined> {
  const queryFor = (keys: readonly Expression<unknown>[]) =>
    build(...(keys as Keys<Columns, Expression<never>>))
  const { adapter, plugins } = db.getExecutor()
  // A plugin may change a query by who asks.
  if (db.isTransaction || plugins.length > 0 || Reflect.get(adapter, SHARES_CONNECTIONS) !== true) {
    return (...keys) => queryFor(keys.map((key) => sql.val(key))).executeTakeFirst()
  }

  const slots = columns.map((_, index) => sql.val(new Slot(index)))
  const names = columns.map((_, index) => sql.id(`$${index}`))
  // `coalesce` gives each array its column's type. The subquery hides its length, for which Postgres
  // would plan anew each time.
  const arrays = columns.map(([table, column], index) => {
    const type = sql`array[(null::${sql.table(table)}).${sql.id(column)}]`
    return sql`(select coalesce(${slots[index]}, ${type}))`
  })
  const asked = sql`unnest(${sql.join(arrays)}) with ordinality`
  const one = queryFor(slots).compile()
  const many = (db as Kysely<unknown>)
    .selectFrom(asked.as<'asked'>(sql`asked (${sql.join(names)}, "$place")`))
    // The limit keeps it a look-up for each key, where a join might read a whole table.
    .crossJoinLateral(sql`${queryFor(names).limit(sql.lit(1))}`.as('found'))
    .selectAll('found')
    .select(sql<number>`"$place"::int`.as('$place'))
    .compile() as CompiledQuery<Row & { $place: number }>

  async function run<Found>(query: CompiledQuery<Found>, values: readonly unknown[]) {
    const parameters = query.parameters.map((it) => (it instanceof Slot ? values[it.index] : it))
    return (await db.executeQuery<Found>({ ...query, parameters })).rows
  }
  const findOne = async (keys: readonly unknown[]) => (await run(one, keys))[0] as Row | undefined

  const find = gather<readonly unknown[], Row | undefined>(async (questions) => {
    if (questions.length === 1) return questions.map(findOne)
    const answers = questions.map((): Row | undefined => undefined)
    try {
      const values = columns.map((_, index) => questions.map((keys) => keys[index]))
      for (const { $place, ...row } of await run(many, values)) answers[$place - 1] = row as Row
    } catch (error) {
      // One caller's bad key must not fail the others.
      if (isMalformed(error)) return questions.map(findOne)
      throw error
    }
    return answers
  })
  return (...keys) => find(keys)
}
