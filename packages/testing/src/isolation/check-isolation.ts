import type { FastifyInstance } from 'fastify'
import { IsolationOptionError, NotIsolatedError } from '../errors.js'
import { checkRecognised } from './callers.js'
import { checkRoute } from './check-route.js'
import { memoryStore } from './data/memory-store.js'
import { postgresStore } from './data/postgres-store.js'
import { leavesOf } from './leaves.js'
import { listRoutes, listScopes } from './list-routes.js'
import { checkOptions, checkRouteNames, type IsolationOptions, type Tenant } from './options.js'
import {
  createReport,
  describeGaps,
  type IsolationReport,
  isFailure,
  type Result,
} from './report.js'
import { bodySchemasOf, mediaTypesOf, schemaOf } from './requests/schemas.js'
import { isRead, type Route } from './routes/route.js'
import { Stage } from './stage.js'
import { World } from './world.js'

/**
 * Calls every route as a tenant, as another tenant, as that one's further callers and as nobody. It
 * throws if a route leaks or cannot be exercised; the error's message is the report, and its `report`
 * the same as data.
 * It writes to the app's database, so give the app one for tests.
 *
 * @example
 * await checkIsolation(app, {
 *   database: url,
 *   async createTenant() {
 *     const { scope, token } = await signUp()
 *     await createPost(scope, { title: randomUUID() })
 *     return { scope, headers: { authorization: `Bearer ${token}` } }
 *   },
 * })
 */
export async function checkIsolation<Given extends Tenant>(
  app: Pick<FastifyInstance, 'inject' | 'printRoutes'>,
  options: IsolationOptions<Given>,
): Promise<IsolationReport> {
  if (typeof app?.inject !== 'function') {
    throw new IsolationOptionError('its first argument', 'pass the Fastify app')
  }
  // The narrow type admits an app with any server, logger or type provider.
  const results = await checkApp(app as FastifyInstance, options as unknown as IsolationOptions)
  const report = createReport(results)
  if (!report.routes.some(isFailure)) return report
  // Not enumerable, or test runners would print it all a second time.
  throw Object.defineProperty(new NotIsolatedError(report.text), 'report', { value: report })
}

async function checkApp(app: FastifyInstance, options: IsolationOptions) {
  checkOptions(options)
  await app.ready()
  const scopes = listScopes(app)
  const routes = await listRoutes(app, Object.keys(options.skip ?? {}))
  checkRouteNames(
    options,
    routes.map(({ name }) => name),
  )
  const { database } = options
  const store = typeof database === 'string' ? await postgresStore(database) : memoryStore(database)
  try {
    const vocabulary = [store.vocabulary, ...routes.map(vocabularyOf)].join('\n').toLowerCase()
    const world = await World.create({ app, options, store, scopes, vocabulary })
    return await checkRoutes(new Stage(world, routes), routes)
  } finally {
    await store.close()
  }
}

async function checkRoutes(stage: Stage, routes: readonly Route[]): Promise<Map<Route, Result>> {
  const { world, streams } = stage
  const { accept = {}, skip = {}, strict } = world.setting.options
  const results = new Map<Route, Result>()

  async function check(route: Route): Promise<Result> {
    if (skip[route.name]) return { verdict: 'skipped', reason: skip[route.name] }
    const found = await checkRoute(stage, route)
    const finding: Result =
      strict && found.untried
        ? { verdict: 'unexercised', reason: describeGaps(found.untried) }
        : found
    const reason = finding.verdict === 'unexercised' && accept[route.name]
    return reason ? { verdict: 'accepted', reason } : finding
  }

  try {
    // Reads come first: they find the forms, and open the streams that listen to the writes.
    for (const route of routes.filter(isRead)) results.set(route, await check(route))
    // A log-out would end those streams.
    if (streams.isListening) await world.renew('second')
    for (const route of routes) if (!isRead(route)) results.set(route, await check(route))
    for (const [route, reason] of await streams.leaks(world)) {
      results.set(route, { verdict: 'leaked', reason })
    }
    if (![...results.values()].some(isFailure)) checkRecognised(stage)
    return results
  } finally {
    streams.close()
  }
}

/** What the path and the schemas say, such as the values of an enum, is no tenant's data. */
function vocabularyOf(route: Route): string {
  const schemas = ['querystring', 'params'].map((part) => schemaOf(route, part))
  schemas.push(...mediaTypesOf(route).flatMap((type) => bodySchemasOf(route, type)))
  return [route.url, ...leavesOf(schemas).map(({ value }) => String(value))].join('\n')
}
