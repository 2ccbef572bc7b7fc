import type { FastifyInstance, RouteOptions } from 'fastify'
import { IsolationOptionError } from '../errors.js'
import { createCaller } from './data/party.js'
import { readAt } from './leaves.js'
import { MULTIPART } from './requests/multipart.js'
import { send } from './requests/send.js'
import { fillPath, outlinesOf, paramsOf } from './routes/path.js'
import { type PrintedRoute, printedRoutes } from './routes/printed-routes.js'
import { constraintHeaders, type Route, type Scope } from './routes/route.js'

const kDescribe = Symbol.for('fastify-scopes.describe')

/** The options of other plugins. */
type Extras = Partial<Record<'sse' | 'websocket' | 'wsHandler', unknown>>

interface Entry {
  instance: FastifyInstance
  options: Partial<RouteOptions> & { prefix?: string; routePath?: string } & Extras
  host?: Route['host']
  scopes: string[]
  required: boolean
}

type Description = { scopes: Scope[]; declared: Entry[]; served: Entry[] }

function describe(app: FastifyInstance): Description[] {
  const registrations: (() => Description)[] | undefined = Reflect.get(app, kDescribe)
  if (!registrations) {
    throw new IsolationOptionError('this app', 'register fastify-scopes on it, or update that')
  }
  return registrations.map((read) => read())
}

export function listScopes(app: FastifyInstance): Scope[] {
  return describe(app).flatMap(({ scopes }) => scopes)
}

/** The app's routes, one for each method, without the HEAD twins of GET routes. */
export async function listRoutes(app: FastifyInstance, skipped: string[]): Promise<Route[]> {
  const declared = describe(app).flatMap((description) => description.declared)
  const routes = declared.filter((entry) => !isTwin(entry, declared)).flatMap(routesOf)

  const isHead = ({ method }: PrintedRoute): number => Number(method === 'HEAD')
  for (const printed of printedRoutes(app).sort((one, other) => isHead(one) - isHead(other))) {
    const isKnown = (method: string): boolean =>
      routes.some((route) => isSame(route, { ...printed, method }))
    if (isKnown(printed.method) || (printed.method === 'HEAD' && isKnown('GET'))) continue
    const [bare] = routesOf({
      instance: app,
      options: printed as Entry['options'],
      scopes: [],
      required: false,
    })
    if (bare) routes.push(skipped.includes(bare.name) ? bare : await discover(app, bare))
  }
  return routes
}

/** The plugin learns the scopes and schemas of an earlier route from its first request. */
async function discover(app: FastifyInstance, bare: Route): Promise<Route> {
  const params = Object.fromEntries(paramsOf(bare.url).map(({ name }) => [name, 0]))
  const url = fillPath(bare.url, params).replace(/^(?!\/)/, '/')
  const headers = constraintHeaders(bare) ?? {}
  const answer = await send(app, createCaller(), { method: bare.method, url, headers })
  answer.stream?.close()
  const served = describe(app)
    .flatMap((description) => description.served.flatMap(routesOf))
    .map((route) => ({ ...route, constraints: bare.constraints }))
  return served.findLast((route) => isSame(route, bare)) ?? bare
}

function routesOf({ instance, options, host, scopes, required }: Entry): Route[] {
  if (options.url === undefined) return []
  // Fastify serves a prefix's own route with and without a slash.
  const isRoot = options.prefix && options.routePath === '/' && !options.prefixTrailingSlash
  const url = isRoot ? String(options.prefix) : options.url
  const methods: string[] = [options.method ?? []].flat()
  const distinct = methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'))
  return distinct.map((method) => ({
    name: `${method} ${url}`,
    method,
    url,
    host,
    constraints: options.constraints ?? {},
    scopes,
    required,
    isStream: Boolean(options.sse),
    hasSocket: Boolean(options.websocket ?? options.wsHandler),
    isUpload: Boolean(readAt(options, ['config', 'upload'])),
    parsesMultipart: instance.hasContentTypeParser(MULTIPART),
    schema: { ...options.schema },
    sharedSchemas: instance.getSchemas(),
  }))
}

function isTwin({ options: head }: Entry, all: readonly Entry[]): boolean {
  const outline = (url = ''): unknown => outlinesOf(url)[0]
  return (
    head.method === 'HEAD' &&
    all.some(
      ({ options }) =>
        [options.method].flat().includes('GET') &&
        (options.handler === head.handler || Reflect.get(head, 'isGeneratedHeadRoute')) &&
        outline(options.url) === outline(head.url),
    )
  )
}

function isSame(route: Route, printed: PrintedRoute): boolean {
  const names = new Set(Object.keys({ ...route.constraints, ...printed.constraints }))
  const agrees = (name: string): boolean => {
    const [own, shown] = [route.constraints[name], printed.constraints[name]]
    if (own === undefined || shown === undefined) return false
    // A regular expression is printed as text, or by older routers as an empty object.
    if (own instanceof RegExp) return typeof shown !== 'string' || shown === String(own)
    return JSON.stringify(own) === JSON.stringify(shown)
  }
  return (
    route.method === printed.method &&
    outlinesOf(route.url).includes(outlinesOf(printed.url)[0] ?? '') &&
    [...names].every(agrees)
  )
}
