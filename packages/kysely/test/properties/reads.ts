import { sql } from 'kysely'
import { jsonArrayFrom, jsonBuildObject, jsonObjectFrom } from 'kysely/helpers/postgres'
import { choices } from './choices.js'
import { aggregate, column, condition, eb, mayNest, scalar } from './expressions.js'
import { from } from './sources.js'
import { COLUMNS } from './world.js'

const CTE_NAMES = ['x', 'posts', 'comments', 'plans', 'y']
const SET_OPERATIONS = ['union', 'unionAll', 'except', 'exceptAll', 'intersect', 'intersectAll']

/** The state of a generator: its choices, the handle, the CTEs in view, and how its world differs from the usual one. */
export function generator(db, tape, shape) {
  return {
    ...choices(tape),
    ...shape,
    db,
    ctes: [],
    depth: 0,
    budget: { sources: shape?.sources ?? 8 },
  }
}

export const deeper = (g) => ({ ...g, depth: g.depth + 1 })

export const sorted = (query, columns = COLUMNS) =>
  columns.reduce((ordered, name) => ordered.orderBy(name, 'desc'), query)

export function read(db, tape, shape) {
  const g = generator(db, tape, shape)
  if (!g.oneIn(4)) return rows(g, [])
  const children = () => sorted(eb.selectFrom(rows(deeper(g), ['top']).as('s')).selectAll())
  const extra = g.oneOf(
    () => jsonArrayFrom(children()),
    () => jsonObjectFrom(children().limit(1)),
    () => jsonBuildObject({ count: aggregate(g, ['top']), list: jsonArrayFrom(children()) }),
  )
  return db.selectFrom(rows(g, []).as('top')).selectAll().select(extra.as('extra'))
}

/** A select of id, ref and n whose rows do not depend on the plan. It may refer to `outer`. */
export function rows(outerState, outer) {
  const [creator, g] = withCtes(outerState)
  let query = select(g, creator, outer)
  if (mayNest(g) && g.oneIn(5)) {
    const operand = g.oneIn(2) ? sql`${rows(deeper(g), outer)}` : select(deeper(g), g.db, outer)
    query = query[g.pick(SET_OPERATIONS)](operand)
  }
  if (!g.oneIn(6)) return query
  const limit = mayNest(g) && g.oneIn(3) ? sql`coalesce(${aggregate(g, [])}, 2)` : 3
  return sorted(query).limit(limit).offset(g.below(2))
}

/** Returns what to build the query from, and the state inside it. */
export function withCtes(g, { mayRecurse = true } = {}) {
  if (!mayNest(g) || !g.oneIn(5)) return [g.db, g]
  const first = g.below(CTE_NAMES.length)
  if (mayRecurse && g.oneIn(3)) return withRecursive(g, CTE_NAMES[first])
  let [creator, inner] = [g.db, g]
  for (const name of CTE_NAMES.slice(first, first + 1 + g.below(2))) {
    const body = rows(deeper(inner), [])
    creator = creator.with(g.oneIn(4) ? (cte) => cte(name).materialized() : name, () => body)
    inner = { ...inner, ctes: [...inner.ctes, name] }
  }
  return [creator, inner]
}

function withRecursive(g, name) {
  const table = g.pick(['public.comments', 'public.posts', 'drafts'])
  const step = eb
    .selectFrom(`${table} as child`)
    .innerJoin(`${name} as parent`, 'parent.id', 'child.ref')
    .select(['child.id', 'child.ref', 'parent.n'])
  const roots = g.db.selectFrom(table).select(COLUMNS).where('id', '<=', 3)
  const creator = g.db.withRecursive(`${name}(id, ref, n)`, () => roots.union(step))
  return [creator, { ...g, ctes: [...g.ctes, name] }]
}

function select(g, creator, outer) {
  let [query, names] = from(g, (list) => creator.selectFrom(list), outer)
  const inView = [...names, ...names, ...outer]
  for (const where of g.upTo(1, () => condition(g, inView))) query = query.where(where)
  if (g.oneIn(8)) query = query.where(condition(g, inView))

  const values = () => COLUMNS.map((name) => scalar(g, inView).as(name))
  return g.oneOf(
    () => query.select(COLUMNS.map((name) => column(g, names).as(name))),
    () => query.select(values()),
    () => query.select(values()),
    () => query.select(values()).distinct(),
    () => grouped(g, query, names),
    () => windowed(g, query, names),
  )
}

function grouped(g, query, names) {
  const key = column(g, names)
  const largest = eb.fn.max(column(g, names))
  const count = eb.fn.countAll().filterWhere(condition(g, names))
  const groups = query
    .select([key.as('id'), largest.as('ref'), eb.cast(count, 'integer').as('n')])
    .groupBy(key)
  return g.oneIn(2) ? groups.having(eb.fn.countAll(), '<=', scalar(g, [])) : groups
}

function windowed(g, query, names) {
  const [partition, order] = [column(g, names), scalar(g, names)]
  const rank = sql`rank() over (partition by ${partition} order by ${order} + 0)::int`
  const total = eb.cast(eb.fn.countAll().over(), 'integer')
  return query.select([column(g, names).as('id'), rank.as('ref'), total.as('n')])
}
