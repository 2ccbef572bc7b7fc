import { isIdName } from '../data/names.js'
import type { Party } from '../data/party.js'
import { isRecord } from '../leaves.js'
import { checkSample, type Sample } from '../options.js'
import { allParamsOf, isRead, type Route } from '../routes/route.js'
import type { World } from '../world.js'
import { type Body, bodiesOf, type FormSource } from './bodies.js'
import { type Draft, URLENCODED } from './draft.js'
import type { Fields } from './forms.js'
import { fieldsOf, hasFile, isFile, MULTIPART } from './multipart.js'
import { valueFor } from './schema-values.js'
import { isRequired, JSON_TYPE, propertiesOf, schemaOf } from './schemas.js'

/** The route of @fastify/cors answers nothing else. */
const PREFLIGHT = { origin: 'https://example.invalid', 'access-control-request-method': 'GET' }

/** One way to draft a route's requests. Each draft has new values, and no real ids yet. */
export interface Shape extends Omit<Body, 'make'> {
  draft(party: Party, logIn: number): Promise<Draft>
}

export function sampleFor(world: World, route: Route, party: Party, logIn: number): Sample {
  const sample = world.setting.options.samples?.[route.name] ?? {}
  const given = party.logIns[logIn]?.given ?? {}
  const made = typeof sample === 'function' ? checkSample(route.name, sample(given)) : sample
  if (!(made.body instanceof FormData || hasFile(made.body))) return structuredClone(made)
  const { body, headers, ...rest } = made
  const fields = Object.entries(body instanceof FormData ? fieldsOf(body) : Object(body))
  // A clone of a file loses its name.
  const copy = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(copy) : isFile(value) ? value : structuredClone(value)
  return {
    ...structuredClone(rest),
    headers: { ...headers, 'content-type': MULTIPART },
    body: Object.fromEntries(fields.map(([name, value]) => [name, copy(value)])),
  }
}

/** The shapes to try, the most telling first. */
export function shapesOf(world: World, pages: FormSource, route: Route): Shape[] {
  const query = schemaOf(route, 'querystring')
  const optionalIds = Object.entries(propertiesOf(query)).filter(
    ([name]) => isIdName(name) && !isRequired(query, name),
  )
  const withIds = (): Partial<Draft> => ({
    query: Object.fromEntries(optionalIds.map(([name, one]) => [name, valueFor(one, true)])),
  })
  const bodies: Body[] = isRead(route) ? [{ make: () => ({}) }] : bodiesOf(world, pages, route)
  if (isRead(route) && optionalIds.length > 0) bodies.push({ make: withIds })
  if (route.method === 'OPTIONS') bodies.push({ make: () => ({ headers: PREFLIGHT }) })

  const required = (part: string): Fields => {
    const value = valueFor(schemaOf(route, part) ?? {}, false)
    return isRecord(value) ? value : {}
  }
  return bodies.map(({ make, ...about }) => ({
    ...about,
    async draft(party, logIn) {
      const sample = sampleFor(world, route, party, logIn)
      const made = await make(party, logIn)
      const schemas = propertiesOf(schemaOf(route, 'params'))
      const params = allParamsOf(route).map(({ name, pattern }) => [
        name,
        valueFor({ pattern, ...schemas[name] }, false),
      ])
      const own = party.logIns[logIn]?.headers ?? {}
      const headers = Object.entries(required('headers')).filter(
        ([name]) => !(name.toLowerCase() in own) && name.toLowerCase() !== 'cookie',
      )
      const isPage = made.type === URLENCODED || pages.hasForm(route)
      const isMerged = isPage && isRecord(made.body) && isRecord(sample.body)
      return {
        params: { ...Object.fromEntries(params), ...sample.params },
        query: { ...required('querystring'), ...made.query, ...sample.query },
        headers: { ...Object.fromEntries(headers), ...made.headers, ...sample.headers },
        body: isMerged ? Object.assign({}, made.body, sample.body) : (sample.body ?? made.body),
        type: made.type ?? JSON_TYPE,
      }
    },
  }))
}
