import { isScope } from '../data/links.js'
import { isIdName } from '../data/names.js'
import type { Party } from '../data/party.js'
import { isRecord } from '../leaves.js'
import { checkSample, type Sample } from '../options.js'
import { paramsOf } from '../routes/path.js'
import { isRead, type Route } from '../routes/route.js'
import type { World } from '../world.js'
import type { Draft } from './draft.js'
import { type Fields, type Form, fillIn, tokensOf } from './forms.js'
import { freshLike } from './fresh-values.js'
import { isRequired, propertiesOf, schemaOf, valueFor } from './schema-values.js'
import { tablesFor } from './sources.js'

/** One way to draft a route's requests. Each draft has new values, and no real ids yet. */
export type Shape = (party: Party, logIn: number) => Promise<Draft>

/** The forms that the app's pages have shown. */
interface FormSource {
  hasForm(route: Route): boolean
  formFor(route: Route, party: Party): Promise<Form | undefined>
  anyForm(party: Party, logIn: number): Promise<Form | undefined>
}

type Body = (party: Party, logIn: number) => Partial<Draft> | Promise<Partial<Draft>>

export function sampleFor(world: World, route: Route, party: Party, logIn: number): Sample {
  const sample = world.setting.options.samples?.[route.name] ?? {}
  const given = party.logIns[logIn]?.given ?? {}
  const made = typeof sample === 'function' ? checkSample(route.name, sample(given)) : sample
  return structuredClone(made)
}

/** The shapes to try, the most telling first. */
export function shapesOf(world: World, pages: FormSource, route: Route): Shape[] {
  const query = schemaOf(route, 'querystring')
  const optionalIds = Object.entries(propertiesOf(query)).filter(
    ([name]) => isIdName(name) && !isRequired(query, name),
  )
  const withIds: Body = () => ({
    query: Object.fromEntries(optionalIds.map(([name, one]) => [name, valueFor(one, true)])),
  })
  const bodies: Body[] = isRead(route) ? [() => ({})] : bodiesOf(world, pages, route)
  if (isRead(route) && optionalIds.length > 0) bodies.push(withIds)

  return bodies.map((make) => async (party, logIn) => {
    const sample = sampleFor(world, route, party, logIn)
    const made: Partial<Draft> = await make(party, logIn)
    const required = (part: string): Fields => {
      const value = valueFor(schemaOf(route, part) ?? {}, false)
      return isRecord(value) ? value : {}
    }
    const schemas = propertiesOf(schemaOf(route, 'params'))
    const params = paramsOf(route.url).map(({ name, pattern }) => [
      name,
      valueFor({ pattern, ...schemas[name] }, false),
    ])
    const own = party.logIns[logIn]?.headers ?? {}
    const headers = Object.entries(required('headers')).filter(
      ([name]) => !(name.toLowerCase() in own) && name.toLowerCase() !== 'cookie',
    )
    const isMerged = made.isForm && isRecord(made.body) && isRecord(sample.body)
    return {
      params: { ...Object.fromEntries(params), ...sample.params },
      query: { ...required('querystring'), ...made.query, ...sample.query },
      headers: { ...Object.fromEntries(headers), ...sample.headers },
      body: isMerged ? Object.assign({}, made.body, sample.body) : (sample.body ?? made.body),
      isForm: made.isForm ?? false,
    }
  })
}

function bodiesOf(world: World, pages: FormSource, route: Route): Body[] {
  const forms = [true, false].map(
    (isFull): Body =>
      async (party, logIn) => {
        const form = await pages.formFor(route, party)
        const names = form?.controls.map(({ attribs }) => attribs.name ?? '') ?? []
        const fields = form && fillIn(form, likestRow(world, route, party, names), isFull)
        return { body: fields ?? tokensOf(await pages.anyForm(party, logIn)), isForm: true }
      },
  )
  if (pages.hasForm(route)) return forms

  const branches = [0, 1, 2].map((branch) => schemaOf(route, 'body', branch))
  const schemas = [...new Map(branches.map((one) => [JSON.stringify(one), one])).values()]
  const json: Body[] = [true, false].flatMap((isFull) =>
    schemas.flatMap((schema) => (schema ? () => ({ body: valueFor(schema, isFull) }) : [])),
  )
  if (json.length === 0) {
    if (route.method === 'DELETE') json.push(() => ({}))
    for (const change of [freshLike, (value: unknown) => value]) {
      json.push((party) => ({ body: bodyLikeRow(world, route, party, change) }))
    }
    json.push(() => ({ body: {} }))
  }
  const asForm: Body = async (party, logIn) => {
    const { body } = (await json[0]?.(party, logIn)) ?? {}
    return { body: Object.assign(tokensOf(await pages.anyForm(party, logIn)), body), isForm: true }
  }
  return [...json, asForm]
}

/** The cells of the row that has the most of these columns. */
function likestRow(world: World, route: Route, party: Party, names: string[]): Readonly<Fields> {
  const rows = tablesFor(world, route.url).flatMap(
    (table) =>
      party.rows.findLast((row) => row.table === table) ??
      party.others.findLast((row) => row.table === table) ??
      [],
  )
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
