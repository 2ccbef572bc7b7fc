import { isDistinctive } from '../data/marks.js'
import { isIdName } from '../data/names.js'
import { idOf, type Party } from '../data/party.js'
import type { Row } from '../data/store.js'
import { type Leaf, leavesOf, nameAt, type Path, readAt, writeAt } from '../leaves.js'
import { paramsOf } from '../routes/path.js'
import type { Route } from '../routes/route.js'
import type { Role, Sender, World } from '../world.js'
import type { Draft } from './draft.js'
import { isToken } from './forms.js'
import { UUID } from './fresh-values.js'
import { isFile } from './multipart.js'
import { propertiesOf, schemaOf } from './schemas.js'
import { type Shape, sampleFor } from './shapes.js'
import {
  guessedSources,
  idSources,
  namedSources,
  namesOfScopes,
  type Source,
  scopeSource,
} from './sources.js'

/** A place in a draft that takes one of a tenant's values. */
export interface Slot {
  readonly path: Path
  readonly source: Source
}

/** How any tenant calls a route. */
export interface Recipe extends Sender {
  readonly route: Route
  readonly shape: Shape
  readonly slots: readonly Slot[]
}

const TRIES_PER_SHAPE = 24

/** Drafts a request by a party. `holderOf` says whose value goes into a slot. */
export async function cook(
  { shape, logIn, caller, slots }: Recipe,
  party: Party,
  holderOf: (slot: Slot) => Party = () => party,
): Promise<Draft> {
  const draft = await shape.draft(party, logIn)
  const sender = caller === undefined ? undefined : party.callers?.[caller]?.given
  const chosen: Row[] = []
  // From the right, since a row decides which its parent is.
  for (const slot of slots.toReversed()) {
    const { path, source } = slot
    const holder = holderOf(slot)
    const senders = sender && holder === party && source.inScope && idOf(sender, source.inScope)
    const value = senders || source.read(holder, logIn, path[0] === 'params' ? chosen : [])
    const standIn = readAt(draft, path)
    if (value === undefined) continue
    const isNumber = typeof standIn === 'number' && /^\d+$/.test(String(value))
    writeAt(draft, path, source.kind === 'sample' ? value : isNumber ? Number(value) : `${value}`)
  }
  return draft
}

/** The log-ins that have the route's scopes, or else all. */
export function logInsFor(world: World, route: Route): number[] {
  const scopes = world.setting.scopes.filter(({ name }) => route.scopes.includes(name))
  const all = [...world.first.logIns.keys()]
  const fitting = all.filter((index) =>
    scopes.every(({ accessPath }) => idOf(world.first.logIns[index]?.given ?? {}, accessPath)),
  )
  return route.required && fitting.length > 0 ? fitting : [...new Set([...fitting, ...all])]
}

/** The ways to fill a shape's slots, the likeliest first. */
export async function recipesOf(world: World, role: Role, base: Omit<Recipe, 'slots'>) {
  const { params, query, headers, body } = await base.shape.draft(world[role], base.logIn)
  const choices = leavesOf({ params, query, headers, body })
    .map((leaf) => ({ path: leaf.path, sources: sourcesOf(world, base, leaf) }))
    .filter(({ sources }) => sources.length > 0)

  let picks: number[][] = [[]]
  // With a wrong id in the path no body can work, so those ids are varied sooner.
  const weights = choices.map(({ path }) => (path[0] === 'params' ? 1 : 4))
  const cost = (pick: number[]): number =>
    pick.reduce((sum, rank, index) => sum + rank * (weights[index] ?? 1), 0)
  for (const { sources } of choices) {
    picks = picks
      .flatMap((pick) => [...sources.keys()].map((rank) => [...pick, rank]))
      .sort((one, other) => cost(one) - cost(other))
      .slice(0, TRIES_PER_SHAPE)
  }
  return picks.map(
    (pick): Recipe => ({
      ...base,
      slots: choices.flatMap(({ path, sources }, index) => {
        const source = sources[pick[index] ?? 0]
        return source ? [{ path, source }] : []
      }),
    }),
  )
}

/** `undefined` stands for the value that the draft has. */
function sourcesOf(
  world: World,
  { route, logIn }: Omit<Recipe, 'slots'>,
  { path, value }: Leaf,
): (Source | undefined)[] {
  const [place, name] = [path[0], nameAt(path)]
  if (isFile(value)) return []
  const read = (party: Party): unknown => readAt(sampleFor(world, route, party, logIn), path)
  if (read(world.first) !== read(world.second)) return [{ kind: 'sample', read }]
  if (value === undefined || typeof value === 'boolean' || isToken(name)) return []
  if (read(world.first) !== undefined && !(place === 'body' && isIdName(name))) return []

  const schema = propertiesOf(schemaOf(route, place === 'query' ? 'querystring' : `${place}`))[name]
  if (schema?.enum) return []
  if (place === 'params' && name === route.host?.param) {
    const hosted = world.setting.scopes.filter(({ host }) => host?.text === route.host?.text)
    return hosted.map((scope) => scopeSource(scope, scope.routeAccessPath))
  }
  const param = place === 'params' && paramsOf(route.url).find((one) => one.name === name)
  if (param) {
    const scope = world.setting.scopes.find(
      ({ prefix }) =>
        prefix?.param === name &&
        `${param.before}:${name}`
          .toLowerCase()
          .includes(prefix.text.split(':')[0]?.toLowerCase() ?? ''),
    )
    if (scope) return [scopeSource(scope, scope.routeAccessPath)]
    const guessed = guessedSources(world, param.before, name, !isIdName(name))
    const named = name === 'id' ? [] : namedSources(world, route, name)
    // A scope's own id, as in /members/:userId, is the one that is least likely to be allowed.
    const sources = [...named.filter(({ kind }) => kind !== 'scope'), ...guessed.slice(0, 4)]
    return [
      ...sources,
      ...named.filter(({ kind }) => kind === 'scope'),
      undefined,
      ...guessed.slice(4),
    ]
  }

  // What a person types to confirm a deletion.
  const isDeletion = /^DELETE |\/(delete|destroy|close)$/.test(route.name)
  if (isDeletion && typeof value === 'string' && /^(confirm(ation)?|email|slug|name)$/.test(name)) {
    return [undefined, ...namesOfScopes(world, route, logIn)]
  }

  // In { post: { id } }, the outer name says what the id is of.
  const full = name === 'id' && path.length > 2 ? `${nameAt(path.slice(0, -1))}_id` : name
  const named = full === 'id' ? [] : namedSources(world, route, full.replace(/^x-/i, ''))
  if (named.length > 0) return [...named.slice(0, 4), undefined]
  // A page may put the id of a row into a hidden field of any name.
  const shown = [...world.first.rows, ...world.second.rows].find(
    ({ table, cells }) =>
      isDistinctive(value) && `${cells[world.setting.store.idColumn(table)]}` === value,
  )
  if (shown) return [...idSources(world, shown.table), undefined]
  const isSearch = place === 'query' && typeof value === 'string' && !schema?.format
  if (!isIdName(name) && !UUID.test(String(value)) && !isSearch) return []
  if (/password|csrf|token/i.test(name) && place === 'body') return []
  const [likeliest, ...rest] = guessedSources(world, route.url, name, !isIdName(name) && isSearch)
  return [likeliest, undefined, ...rest]
}
