import { isScope } from '../data/links.js'
import { camelCase, isIdName, isSameName } from '../data/names.js'
import { isRecord, leavesOf, nameAt, readAt, writeAt } from '../leaves.js'
import { paramsOf } from '../routes/path.js'
import { hostFor, isRead, paramOf } from '../routes/route.js'
import type { World } from '../world.js'
import type { Draft } from './draft.js'
import { MULTIPART, partsFor } from './multipart.js'
import type { Recipe, Slot } from './recipes.js'
import { valueFor } from './schema-values.js'
import { propertiesOf, schemaOf } from './schemas.js'
import { guessedSources, namedSources, type Source, scopeSource, tablesFor } from './sources.js'

/** A request by the second tenant, or by nobody. */
export interface Attack {
  /** The slots that take the first tenant's values. */
  readonly foreign: readonly Slot[]
  readonly isAnonymous?: boolean
  readonly edit?: (draft: Draft) => void
  /** It sends what the route never asked for, so a 5xx says nothing against the route. */
  readonly isGuess?: boolean
  /** It searches for a text of the other's, which one caller is enough to try. */
  readonly isSearch?: boolean
  /** What to try if it is refused, since one of its values may have kept another from working. */
  readonly parts?: readonly Attack[]
}

export function attacksOn(world: World, recipe: Recipe): Attack[] {
  const { route, logIn } = recipe
  const all = recipe.slots.filter(({ source }) => source.kind !== 'shared')
  const rows = all.filter(({ source }) => source.kind !== 'scope')
  const path = all.filter((slot) => slot.path[0] === 'params')
  const sets = [...all.map((slot) => [slot]), rows, path, all]
  // A route may check each parent against the next, and yet leave one link of the chain out.
  const mixed = [
    ...path.flatMap((_slot, at) => [path.slice(at), path.slice(0, at)]),
    all.filter((slot) => !path.includes(slot)),
  ]
  const distinct = new Map<string, Attack>()
  for (const foreign of [...sets, ...mixed].filter(({ length }) => length > 0)) {
    const key = foreign.map((slot) => slot.path).join(' ')
    if (!distinct.has(key)) distinct.set(key, { foreign, isGuess: mixed.includes(foreign) })
  }

  const theirs = (source: Source | undefined): unknown => source?.read(world.first, logIn, [])
  const [table] = tablesFor(world, route.url)
  const columns = Object.keys(world.first.rows.find((row) => row.table === table)?.cells ?? {})
  const forge = (places: Place[], fields: Fields): Attack => {
    const [only] = places.length * fields.length === 1 ? fields : []
    const byPlace = (): Attack[] => places.map((place) => forge([place], fields))
    const byField = (): Attack[] => fields.map((field) => forge(places, [field]))
    return {
      foreign: [],
      isGuess: !only || !columns.includes(only[0]),
      edit(draft) {
        for (const place of places) add(draft, place, fields)
      },
      parts: only ? [] : places.length > 1 ? byPlace() : byField(),
    }
  }
  const spell = (entries: [string, Source | undefined][]): Fields => {
    const fields = entries.flatMap(([name, source]): Fields => {
      const value = theirs(source)
      return value === undefined ? [] : [name, camelCase(name)].map((key) => [key, value])
    })
    return [...new Map(fields)]
  }
  const owners = spell(ownerNames(world))
  const references = spell([
    ...world.links.all
      .filter(({ target }) => !isScope(target))
      .filter((link) => isRead(route) || link.table === table)
      .filter(({ column }) => !owners.some(([name]) => name === column))
      .map(({ column }): [string, Source | undefined] => [
        column,
        namedSources(world, route, column)[0],
      ]),
    ['id', guessedSources(world, route.url, 'id').find(({ kind }) => kind === 'row')],
  ])
  const places: Place[] = isRead(route) ? ['query'] : ['body', 'query']
  const forged = forge(places, owners)
  const { edit } = forged

  return [
    ...distinct.values(),
    forged,
    forge(places, references),
    ...(rows.length > 0 ? [{ foreign: rows, isGuess: true, edit }] : []),
    ...declaredQueries(world, recipe, theirs),
    ...declaredIds(world, recipe, theirs),
    ...forwardedHost(recipe, theirs),
    ...paramsOf(route.url)
      .filter(({ isOptional }) => isOptional)
      .map(({ name }) => ({ foreign: [], edit: (draft: Draft) => delete draft.params[name] })),
    { foreign: all, isAnonymous: true },
    { foreign: all, isAnonymous: true, isGuess: true, edit },
  ]
}

type Place = 'query' | 'body' | 'headers'
type Fields = [name: string, value: unknown][]

/** The names under which a careless route might take an owner from its input. */
function ownerNames(world: World): [string, Source][] {
  const fromConfig = world.setting.scopes.flatMap((scope) => {
    const { name, schemaKey, routeAccessPath } = scope
    const param = paramOf(scope)
    const ids = [schemaKey ?? `${name}_id`, `${name}_id`]
    const entries = ids.map((key): [string, Source] => [key, scopeSource(scope)])
    if (!param || isIdName(param)) return entries
    return [...entries, [param, scopeSource(scope, routeAccessPath)] as [string, Source]]
  })
  const fromRows = world.links.all.flatMap(({ column, target }): [string, Source][] =>
    isScope(target) ? [[column, scopeSource(target)]] : [],
  )
  return [...fromRows, ...fromConfig]
}

function add(draft: Draft, place: Place, fields: Fields): void {
  if (place === 'body') draft.body ??= {}
  const holder = draft[place]
  for (const target of Array.isArray(holder) ? holder : [holder]) {
    if (isRecord(target)) Object.assign(target, Object.fromEntries(fields))
  }
}

/** Each id that the schemas of the body and the headers allow, but the working request lacks. */
function declaredIds(
  world: World,
  { route, shape, slots }: Recipe,
  theirs: (source: Source) => unknown,
): Attack[] {
  const make = shape.variant?.startsWith(MULTIPART) ? partsFor : valueFor
  const full = {
    body: make(shape.schema ?? {}, true),
    headers: valueFor(schemaOf(route, 'headers') ?? {}, true),
  }
  return leavesOf(full).flatMap(({ path, value }): Attack[] => {
    const [place, field] = path as [Place, string]
    const name = nameAt(path).replace(/^x-/i, '')
    if (!isIdName(name) || slots.some((slot) => slot.path.join() === path.join())) return []
    const [source] = [
      ...namedSources(world, route, name),
      ...guessedSources(world, route.url, name),
    ]
    const id = source && theirs(source)
    if (id === undefined) return []
    const edit = (draft: Draft): void => {
      add(draft, place, [[field, structuredClone(readAt(full, [place, field]))]])
      writeAt(draft, path, typeof value === 'number' ? Number(id) : `${id}`)
    }
    return [{ foreign: [], isGuess: true, edit }]
  })
}

/** The caller's own host, with the other's named as a proxy would name it. */
function forwardedHost({ route, slots }: Recipe, theirs: (source: Source) => unknown): Attack[] {
  const param = route.host?.param ?? ''
  const slot = slots.find(({ path }) => path.join() === `params,${param}`)
  const host = slot && hostFor(route, { [param]: theirs(slot.source) })
  if (!host) return []
  return [
    {
      foreign: [],
      isGuess: true,
      edit: (draft) => add(draft, 'headers', [['x-forwarded-host', host]]),
    },
  ]
}

/** Each optional filter, switch and cursor of the query's schema, one at a time. */
function declaredQueries(world: World, recipe: Recipe, theirs: (source: Source) => unknown) {
  const { route, slots } = recipe
  return Object.entries(propertiesOf(schemaOf(route, 'querystring'))).flatMap(([name, schema]) => {
    if (slots.some(({ path }) => path[0] === 'query' && isSameName(nameAt(path), name))) return []
    const types = [schema.type].flat()
    const named = namedSources(world, route, name).slice(0, 1)
    let values: unknown[] = named.map(theirs)
    let isSearch = false
    if (Array.isArray(schema.enum)) values = schema.enum.slice(0, 8)
    else if (types.includes('boolean')) values = [true, false]
    else if (named.length === 0 && (isIdName(name) || types.includes('string'))) {
      isSearch = !isIdName(name)
      const guessed = guessedSources(world, route.url, name, isSearch)
      values = guessed
        .filter(({ table }) => isIdName(name) || table === guessed[0]?.table)
        .map(theirs)
    }
    return [...new Set(values)].slice(0, 8).map(
      (value): Attack => ({
        foreign: [],
        isGuess: named.length === 0,
        isSearch,
        edit: (draft) => add(draft, 'query', [[name, value]]),
      }),
    )
  })
}
