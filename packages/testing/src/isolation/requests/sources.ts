import { isScope, type Link } from '../data/links.js'
import { isDistinctive, textOf } from '../data/marks.js'
import { isIdName, isSameName, likeness, withoutId } from '../data/names.js'
import { idOf, type Party } from '../data/party.js'
import { allRows, type Column, type Row } from '../data/store.js'
import { paramOf, type Route, type Scope } from '../routes/route.js'
import type { World } from '../world.js'

/** Where a request gets a value that differs from tenant to tenant. */
export interface Source {
  readonly kind: 'scope' | 'row' | 'shared' | 'sample'
  readonly table?: string
  /** Where a scope has the value, so that a further caller can use its own. */
  readonly inScope?: readonly string[]
  /** `chosen` holds the rows that the request names so far, and gains this one. */
  read(party: Party, logIn: number, chosen: Row[]): unknown
}

const ROWS_PER_TABLE = 4

export function scopeSource(scope: Scope, path = scope.accessPath): Source {
  return {
    kind: 'scope',
    inScope: path,
    read(party, logIn) {
      const logIns = [...party.logIns.slice(logIn), ...party.logIns]
      const [id] = logIns.flatMap(({ given }) => idOf(given, path) ?? [])
      return id ?? (path.join() === scope.accessPath.join() ? party.ids(scope)[0] : undefined)
    },
  }
}

/** The texts by which a person knows a route's scopes, the innermost first. */
export function namesOfScopes(world: World, route: Route, logIn: number): Source[] {
  const given = world.first.logIns[logIn]?.given ?? {}
  const scopes = world.setting.scopes.filter(({ name }) => route.scopes.includes(name))
  return scopes.toReversed().flatMap((scope) =>
    ['slug', 'email', 'name']
      .map((key) => [...scope.accessPath.slice(0, -1), key])
      .filter((path) => idOf(given, path) !== undefined)
      .map((path) => scopeSource(scope, path)),
  )
}

/** The column's value in each of a tenant's first few rows; for a shared table, in any. */
export function rowSources(world: World, { table, column }: Column): Source[] {
  const isOwned = world.first.rows.some((row) => row.table === table)
  const links = world.links.all.filter(
    ({ target }) => !isScope(target) && target.table === table,
  ) as (Link & { target: Column })[]
  const refers = (from: Row, to: Row): boolean =>
    links.some(
      ({ table: source, column: own, target }) =>
        source === from.table &&
        target.column === world.setting.store.idColumn(table) &&
        String(from.cells[own]) === String(to.cells[target.column]),
    )

  function rowsOf(party: Party, logIn: number): Row[] {
    const pool = isOwned ? party.rows : [...(world.snapshot.get(table)?.values() ?? [])].slice(-8)
    const given = party.logIns[logIn]?.given ?? {}
    const ids = world.setting.scopes.flatMap(({ accessPath }) => idOf(given, accessPath) ?? [])
    const referrers = isOwned ? party.rows : allRows(world.snapshot)
    // A row that others refer to may not be deleted.
    const rank = (row: Row): number =>
      (referrers.some((from) => refers(from, row)) ? 1 : 0) +
      (ids.some((id) => isDistinctive(id) && textOf(row).includes(id)) ? 0 : 2)
    return pool
      .filter((row) => row.table === table && row.cells[column] != null)
      .reverse()
      .map((row) => ({ row, rank: rank(row) }))
      .sort((one, other) => one.rank - other.rank)
      .map(({ row }) => row)
  }

  const length = Math.min(rowsOf(world.first, 0).length, ROWS_PER_TABLE)
  return Array.from({ length }, (_item, index) => ({
    kind: isOwned ? 'row' : 'shared',
    table,
    read(party, logIn, chosen) {
      const rows = rowsOf(party, logIn)
      // In /posts/:postId/comments/:id, the post must be the comment's.
      const row = rows.find((to) => chosen.some((from) => refers(from, to))) ?? rows[index]
      if (row) chosen.push(row)
      return row?.cells[column]
    },
  }))
}

export function idSources(world: World, table: string): Source[] {
  return rowSources(world, { table, column: world.setting.store.idColumn(table) })
}

/** The tables, those first that the path names last and best. */
export function tablesFor(world: World, path: string): string[] {
  const segments = path.split('/').filter((segment) => /^[^:*]/.test(segment))
  const isOwned = (table: string): boolean => world.first.rows.some((row) => row.table === table)
  const known = world.tablesByPath.get(path.replace(/\/:[^/]*$|\/?$/, '/'))
  const score = (table: string): number =>
    (table === known ? 1000 : 0) +
    Math.max(0, ...segments.map((text, index) => (likeness(text, table) ? index + 1 : 0))) * 4 +
    likeness(segments.at(-1) ?? '', table) +
    likeness(segments.join(' '), table) +
    (isOwned(table) ? 0.1 : 0)
  return [...world.snapshot.keys()].sort((one, other) => score(other) - score(one))
}

/** The sources that a name stands for by itself, as `post_id`, `orgId` and `org` do. */
export function namedSources(world: World, route: Route, name: string): Source[] {
  const tables = tablesFor(world, route.url)
  const links = world.links.all
    .filter(({ column }) => isSameName(column, name) || isSameName(withoutId(column), name))
    .sort((one, other) => tables.indexOf(one.table) - tables.indexOf(other.table))
  const scopes = world.setting.scopes.flatMap((scope) => {
    if (isSameName(paramOf(scope) ?? '', name) && !isIdName(name)) {
      return [scopeSource(scope, scope.routeAccessPath), scopeSource(scope)]
    }
    const isNamed = [scope.name, withoutId(scope.schemaKey ?? scope.name)].some((known) =>
      isSameName(known, withoutId(name)),
    )
    return isNamed && isIdName(name) ? [scopeSource(scope)] : []
  })
  const nearest = links.filter(({ table }) => table === links[0]?.table)
  const linked = nearest
    .sort((one, other) => Number(isScope(other.target)) - Number(isScope(one.target)))
    .flatMap(({ target }) => (isScope(target) ? scopeSource(target) : rowSources(world, target)))
  const byTable = tables.filter((table) => isIdName(name) && isSameName(table, withoutId(name)))
  const sources = [...scopes, ...linked, ...byTable.flatMap((table) => idSources(world, table))]
  return sources.filter((source) => source.read(world.first, 0, []) !== undefined)
}

/** Whatever else a name could mean in this path: likely tables' rows, then one of every table. */
export function guessedSources(world: World, path: string, name: string, orText = false): Source[] {
  const tables = tablesFor(world, path)
  const columnsOf = (table: string): [string, unknown][] =>
    Object.entries(world.snapshot.get(table)?.values().next().value?.cells ?? {})
  const byTable = tables.map((table) => {
    const named = columnsOf(table).find(([column]) => isSameName(column, name))
    return named ? rowSources(world, { table, column: named[0] }) : idSources(world, table)
  })
  const texts = (orText ? tables : []).map((table) =>
    columnsOf(table)
      .filter(([column, value]) => !isIdName(column) && isDistinctive(value))
      .flatMap(([column]) => rowSources(world, { table, column }).slice(0, 1)),
  )
  const [likeliest = [], ...rest] = byTable
  const [likeliestTexts = [], ...otherTexts] = texts
  return [
    ...likeliest,
    ...likeliestTexts,
    ...rest.flatMap((sources) => sources.slice(0, 1)),
    ...otherTexts.flat(),
  ]
}
