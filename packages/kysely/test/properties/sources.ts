import { sql } from 'kysely'
import { column, condition, eb, mayNest } from './expressions.js'
import { deeper, rows } from './reads.js'

const TABLES = [
  'posts',
  'comments',
  'drafts',
  'archive.posts',
  'public.posts',
  'published',
  'plans',
]
const JOINS = ['inner', 'left', 'right', 'full', 'left', 'right', 'full', 'cross']
/** Few, and some of them tables' names, so that inner names hide outer ones. */
const ALIASES = ['a', 'b', 'posts', 'comments', 'c', 'd', 'e', 'f']

const freeAlias = (g, taken) => g.pick(ALIASES.filter((alias) => !taken.includes(alias)))

/** A table under its own name or an alias, and the name that it then goes by. */
export function named(g, table, taken) {
  const name = table.split('.').at(-1)
  if (!taken.includes(name) && !g.oneIn(2)) return [table, name]
  const alias = freeAlias(g, taken)
  const written = g.oneIn(5) ? sql.table(table).as(alias) : `${table} as ${alias}`
  return [written, alias]
}

export function source(g, outer, taken) {
  g.budget.sources--
  if (!g.oneIn(4))
    return named(g, g.pick([...(g.tables ?? TABLES), ...g.ctes, ...g.ctes, ...g.ctes]), taken)
  const alias = freeAlias(g, taken)
  const renamed = sql`${sql.id(alias)}(ref, id, n)`
  const subquery = () => rows(deeper(g), outer).as(alias)
  const written = g.oneOf(
    () => sql`(values (1, 2, 3), (4, 4, null))`.as(renamed),
    () => sql.table(g.pick(g.tables ?? TABLES)).as(renamed),
    ...(mayNest(g) ? [subquery, subquery, subquery, subquery] : []),
  )
  return [written, alias]
}

/**
 * A FROM list with joins. `start` puts the list on a query, and `reserved` names may not be used.
 * Returns the query and the names of its sources.
 */
export function from(g, start, outer, reserved = []) {
  const names = []
  const add = ([written, name]) => {
    names.push(name)
    return written
  }
  const next = () => add(source(g, outer, [...reserved, ...names]))
  let query = start(g.oneIn(6) ? [next(), next()] : [next()])
  // Only the last item of the list is in view of an ON.
  const first = names.length - 1

  for (let joins = g.pick([0, 1, 0, 1, 2, 3]); joins > 0 && g.budget.sources > 0; joins--) {
    const left = names.slice(first)
    // Updates and deletes have no cross or lateral joins, and none has a lateral right or full join.
    const kind = g.pick(JOINS.filter((it) => `${it}Join` in query))
    const lateral = `${kind}JoinLateral` in query && mayNest(g) && g.oneIn(4)
    const table = lateral ? add(lateralSource(g, left, [...reserved, ...names])) : next()
    const method = `${kind}Join${lateral ? 'Lateral' : ''}`
    if (kind === 'cross') {
      query = query[method](table)
      continue
    }
    const equal = eb(column(g, left), '=', column(g, names.slice(-1)))
    const extra = () => condition(g, names.slice(first))
    // Postgres runs a full join only on an equality.
    const on = g.oneOf(
      () => equal,
      () => equal,
      () => eb.and([equal, eb.parens(extra())]),
      () => (kind === 'full' ? eb.lit(true) : sql`${equal} or ${extra()}`),
    )
    query = query[method](table, (join) => join.on(on))
  }
  return [query, names]
}

function lateralSource(g, left, taken) {
  const alias = freeAlias(g, taken)
  return [rows(deeper(g), left).as(alias), alias]
}
