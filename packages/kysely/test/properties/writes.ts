import { sql } from 'kysely'
import { column, condition, eb, scalar } from './expressions.js'
import { deeper, generator, rows, withCtes } from './reads.js'
import { from, named } from './sources.js'
import { COLUMNS, OWNERS } from './world.js'

const TARGETS = Object.keys(OWNERS)
const KINDS = [insertValues, insertSelect, update, remove, merge]

/** Before Postgres 17, MERGE has neither RETURNING nor BY SOURCE. */
export const writesOn = (version) => (db, tape, shape) =>
  write({ ...generator(db, tape, shape), fullMerge: version >= 17 })

function write(start) {
  if (start.oneIn(5)) return writingCtes(start)
  const kind = start.pick(KINDS)
  const [creator, g] = withCtes(start, { mayRecurse: kind !== merge })
  const [query, name] = kind(g, creator, g.pick(TARGETS))
  return g.oneIn(3) || (kind === merge && !g.fullMerge) ? query : query.returningAll(name)
}

/** Each CTE writes another table: two changes to one row in one statement have no set order. */
function writingCtes(start) {
  const first = start.below(TARGETS.length)
  let [creator, g] = [start.db, start]
  for (const [index, table] of TARGETS.slice(first, first + 2).entries()) {
    const kind = g.pick(KINDS.filter((it) => it !== merge || g.fullMerge))
    const [query, name] = kind(deeper(g), g.db, table)
    const body = query.returning(COLUMNS.map((it) => `${name}.${it}`))
    const cte = g.pick([`written${index}`, ['posts', 'comments'][index]])
    // Kysely puts no brackets round a merge.
    creator = creator.with(cte, () => (kind === merge ? sql`(${body})` : body))
    g = { ...g, ctes: [...g.ctes, cte] }
  }
  return creator
    .selectFrom(g.ctes.at(-1))
    .select(COLUMNS)
    .unionAll(sql`${rows(deeper(g), [])}`)
}

/** Rows with distinct ids that are not null. */
function keyedRows(g) {
  return g.db
    .selectFrom(rows(deeper(g), []).as('s'))
    .select(['s.id', eb.fn.max('s.ref').as('ref'), eb.fn.min('s.n').as('n')])
    .where('s.id', 'is not', null)
    .groupBy('s.id')
}

/** Sometimes the scope's own ids, in the ways that a caller may give them. */
function owners(g, table) {
  if (g.given) return g.given(g)
  const given = Object.entries(OWNERS[table]).filter(() => g.oneIn(3))
  return given.map(([name, id]) => {
    const typed = eb.cast(eb.val(id), typeof id === 'number' ? 'integer' : 'text')
    return [name, g.pick([eb.lit(1), typed, sql`(select ${typed})`].slice(id === 1 ? 0 : 1))]
  })
}

function assignments(g, names) {
  const [first, second] = g.pick([['n'], ['ref'], ['n', 'ref']])
  return {
    [first]: scalar(g, names),
    ...(second && { [second]: g.below(6) }),
    ...Object.fromEntries(g.assigned?.(g) ?? []),
  }
}

function insertValues(g, creator, table) {
  const upserts = g.oneIn(2)
  const row = (index) => ({
    id: index * 2 + (upserts ? 1 + g.below(2) : 6),
    ...(g.oneIn(2) && { ref: g.below(6) }),
    ...(g.oneIn(2) && { n: scalar(g, []) }),
    ...(g.oneIn(4) && !g.given ? OWNERS[table] : Object.fromEntries(owners(g, table))),
  })
  const query = creator.insertInto(table).values([row(0), ...g.upTo(3, (index) => row(index + 1))])
  return finishInsert(g, query, table, upserts)
}

function insertSelect(g, creator, table) {
  const upserts = g.oneIn(2)
  const given = owners(g, table)
  const list = [
    ...given.map(([name, value]) => value.as(name)),
    eb('k.id', '+', upserts ? 0 : 10).as('id'),
    'k.ref',
    'k.n',
  ]
  const select = g.db.selectFrom(keyedRows(g).as('k')).select(list)
  const expression = g.oneOf(
    () => select,
    () => select.orderBy('id').limit(2),
    () => select.distinct(),
    () => select.union(select),
    () => g.db.selectFrom(select.as('every')).selectAll(),
    () => sql`select * from ${select} as raw`,
  )
  const columns = [...given.map(([name]) => name), ...COLUMNS]
  const query = creator.insertInto(table).columns(columns).expression(expression)
  return finishInsert(g, query, table, upserts)
}

function finishInsert(g, query, table, upserts) {
  const name = table.split('.').at(-1)
  if (!upserts) return [query, name]
  const names = [name, 'excluded']
  const resolve = (conflict) => {
    const onKey = conflict.columns(g.key ?? [...Object.keys(OWNERS[table]), 'id'])
    if (g.oneIn(4)) return onKey.doNothing()
    const updating = onKey.doUpdateSet(assignments(g, names))
    return g.oneIn(2) ? updating.where(condition(g, names)) : updating
  }
  return [query.onConflict(resolve), name]
}

/** The new values come from the target alone, as Postgres picks any one of several joined rows. */
function update(g, creator, table) {
  const [target, name] = named(g, table, [])
  const query = creator.updateTable(target).set(assignments(g, [name]))
  return [narrowed(g, query, 'from', name), name]
}

function remove(g, creator, table) {
  const [target, name] = named(g, table, [])
  return [narrowed(g, creator.deleteFrom(target), 'using', name), name]
}

function narrowed(g, query, method, name) {
  if (!g.oneIn(2)) return g.oneIn(4) ? query : query.where(condition(g, [name]))
  const [joined, names] = from(g, (list) => query[method](list), [], [name])
  const linked = joined.where(column(g, [name]), '=', column(g, names))
  return g.oneIn(2) ? linked.where(condition(g, [name, ...names])) : linked
}

function merge(g, creator, table) {
  const [target, name] = g.pick([
    [table, table.split('.').at(-1)],
    [`${table} as a`, 'a'],
  ])
  const [using, other] = g.oneIn(2)
    ? [keyedRows(g).as('k'), 'k']
    : named(g, g.pick(['drafts', 'archive.posts', g.tables ? 'plans' : 'published']), [name])
  const equal = eb(`${name}.${g.pick(['id', 'ref'])}`, '=', eb.ref(`${other}.id`))
  const on = g.pick([equal, sql`false or ${equal}`])
  let query = creator.mergeInto(target).using(using, (join) => join.on(on))

  const when = (clause, names) =>
    g.oneIn(2) ? query[`${clause}And`](condition(g, names)) : query[clause]()
  const change = (clause, names) => {
    const branch = when(clause, names)
    return g.oneOf(
      () => branch.thenUpdateSet(assignments(g, names)),
      () => branch.thenDelete(),
      () => branch.thenDoNothing(),
    )
  }
  query = change('whenMatched', [name, other])
  if (g.oneIn(2)) {
    query = when('whenNotMatched', [other]).thenInsertValues({
      id: eb(`${other}.id`, '+', 10),
      n: scalar(g, [other]),
      ...Object.fromEntries(owners(g, table)),
    })
  }
  if (g.fullMerge && g.oneIn(2)) query = change('whenNotMatchedBySource', [name])
  return [query, name]
}
