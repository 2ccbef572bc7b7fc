import { isScope } from '../data/links.js'
import { isIdName } from '../data/names.js'
import type { Party } from '../data/party.js'
import { leavesOf, nameAt } from '../leaves.js'
import type { Route } from '../routes/route.js'
import type { World } from '../world.js'
import { type Draft, URLENCODED } from './draft.js'
import { type Fields, type Form, fillIn, tokensOf } from './forms.js'
import { freshLike } from './fresh-values.js'
import { hasFile, MULTIPART, madeUpFile, partsFor } from './multipart.js'
import { valueFor } from './schema-values.js'
import { bodySchemasOf, JSON_TYPE, mediaTypesOf, type Schema } from './schemas.js'
import { tablesFor } from './sources.js'

/** The forms that the app's pages have shown. */
export interface FormSource {
  hasForm(route: Route): boolean
  takesParts(route: Route): boolean
  formFor(route: Route, party: Party): Promise<Form | undefined>
  anyForm(party: Party, logIn: number): Promise<Form | undefined>
}

/** One way to fill a route's body. */
export interface Body {
  /** Bodies of different variants can name different rows, so each variant is attacked. */
  readonly variant?: string
  /** Nothing says that the route takes it. */
  readonly isGuess?: boolean
  /** What it is made from. */
  readonly schema?: Schema
  make(party: Party, logIn: number): Partial<Draft> | Promise<Partial<Draft>>
}

export function canBuild(type: string): boolean {
  return /[/+]json$/.test(type) || type === MULTIPART || type === URLENCODED
}

/** The bodies to try, the most telling first. */
export function bodiesOf(world: World, pages: FormSource, route: Route): Body[] {
  if (pages.hasForm(route)) return formBodies(world, pages, route)
  const types = mediaTypesOf(route).filter(canBuild)
  const declared = types.flatMap((type) => schemaBodies(route, type))
  const bodies = declared.length > 0 ? declared : rowBodies(world, route)

  const withTokens = async (party: Party, logIn: number, body: unknown): Promise<Fields> =>
    Object.assign(tokensOf(await pages.anyForm(party, logIn)), body)
  const asForm: Body = {
    async make(party, logIn) {
      const { body } = (await bodies[0]?.make(party, logIn)) ?? {}
      return { body: await withTokens(party, logIn, body), type: URLENCODED }
    },
  }
  const isSaid = route.isUpload || types.includes(MULTIPART)
  const hasParts = declared.some(({ variant }) => variant?.startsWith(MULTIPART))
  const mayUpload = route.parsesMultipart && route.method !== 'DELETE' && declared.length === 0
  const uploads = (!hasParts && (isSaid || mayUpload) ? ['file', 'image'] : []).map(
    (name): Body => ({
      variant: MULTIPART,
      isGuess: !isSaid,
      async make(party, logIn) {
        const fields = { ...bodyLikeRow(world, route, party, freshLike), [name]: madeUpFile(name) }
        const query = route.isUpload ? await withTokens(party, logIn, {}) : {}
        return { body: fields, query, type: MULTIPART }
      },
    }),
  )
  return isSaid && !hasParts ? [...uploads, ...bodies, asForm] : [...bodies, asForm, ...uploads]
}

function formBodies(world: World, pages: FormSource, route: Route): Body[] {
  const types = pages.takesParts(route) ? [MULTIPART, URLENCODED] : [URLENCODED]
  return types.flatMap((type) =>
    [true, false].map(
      (isFull): Body => ({
        ...(type === MULTIPART && { variant: type }),
        async make(party, logIn) {
          const form = await pages.formFor(route, party)
          if (!form) return { body: tokensOf(await pages.anyForm(party, logIn)), type }
          const names = form.controls.map(({ attribs }) => attribs.name ?? '')
          const body = fillIn(form, likestRow(world, route, party, names), isFull)
          return { body, query: form.tokensInAction, type }
        },
      }),
    ),
  )
}

function schemaBodies(route: Route, given: string): Body[] {
  const schemas = bodySchemasOf(route, given)
  return [true, false].flatMap((isFull) =>
    schemas.flatMap((schema): Body[] => {
      const ids = leavesOf(valueFor(schema, true)).filter(({ path }) => isIdName(nameAt(path)))
      const names = [...new Set(ids.map(({ path }) => nameAt(path)))].sort().join(', ')
      const as = (type: string): Body => ({
        variant: names ? `${type} with ${names}` : type,
        schema,
        make: () => ({ body: (type === MULTIPART ? partsFor : valueFor)(schema, isFull), type }),
      })
      // A schema that names no media type is for multipart too, if it has a file in it.
      const isBoth = given === JSON_TYPE && route.parsesMultipart && hasFile(partsFor(schema, true))
      return isBoth
        ? [
            { ...as(MULTIPART), isGuess: true },
            { ...as(given), isGuess: true },
          ]
        : [as(given)]
    }),
  )
}

function rowBodies(world: World, route: Route): Body[] {
  const likeRow = [freshLike, (value: unknown) => value].map(
    (change): Body => ({ make: (party) => ({ body: bodyLikeRow(world, route, party, change) }) }),
  )
  const none: Body[] = route.method === 'DELETE' ? [{ make: () => ({}) }] : []
  return [...none, ...likeRow, { make: () => ({ body: {} }) }]
}

/** The cells of the row that has the most of these columns. */
function likestRow(world: World, route: Route, party: Party, names: string[]): Readonly<Fields> {
  const rows = tablesFor(world, route.url).flatMap((table) => party.examples.get(table) ?? [])
  const overlap = (cells: object): number => names.filter((name) => name in cells).length
  return rows.map(({ cells }) => cells).sort((one, other) => overlap(other) - overlap(one))[0] ?? {}
}

/** A route without a schema is likely to take the columns of the table that its path names. */
function bodyLikeRow(world: World, route: Route, party: Party, change: typeof freshLike): Fields {
  const [table] = tablesFor(world, route.url)
  const isOwner = (name: string): boolean =>
    world.links.all.some(
      (link) => link.table === table && link.column === name && isScope(link.target),
    )
  const entries = Object.entries(likestRow(world, route, party, [])).filter(
    ([name, value]) => value !== null && !/^id$|^(crea|upda)ted_?at$/i.test(name) && !isOwner(name),
  )
  return Object.fromEntries(entries.map(([name, value]) => [name, change(value)]))
}
