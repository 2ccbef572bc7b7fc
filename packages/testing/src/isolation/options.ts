import { IsolationOptionError } from '../errors.js'
import { isRecord } from './leaves.js'

/** A logged-in tenant. Add what your samples need, such as the name of a file. */
export interface Tenant {
  /** What its requests resolve to. It fills route prefixes such as `/orgs/:org`. */
  scope?: object | undefined
  headers?: Readonly<Record<string, string>> | undefined
  cookies?: Readonly<Record<string, string>> | undefined
}

/** One more log-in of a tenant, such as a member with another role, or a key. */
export interface NamedCaller extends Tenant {
  /** What the report calls it. */
  name: string
}

/** The parts of a request that the check cannot make up. */
export interface Sample {
  params?: Readonly<Record<string, unknown>>
  query?: Readonly<Record<string, unknown>>
  headers?: Readonly<Record<string, string>>
  body?: unknown
}

type Tables = Readonly<Record<string, readonly object[]>>
export type ReadRows = () => Tables | Promise<Tables>

export interface IsolationOptions<Given extends Tenant = Tenant> {
  /** The URL of the app's test database, or a function that returns the rows of every table. */
  database: string | ReadRows
  /**
   * Makes a new tenant with a row of every kind, and logs it in. It is called many times. For
   * scopes that need log-ins of their own, return an array of them.
   */
  createTenant(): Given | readonly Given[] | Promise<Given | readonly Given[]>
  /**
   * Makes new callers for a log-in that `createTenant` returned: one for each other role, say, and
   * a key. It is called whenever they are needed, and returns the same names each time.
   */
  createCallers?(tenant: Given): readonly NamedCaller[] | Promise<readonly NamedCaller[]>
  /** Whether a route that could be tried only in part counts as unexercised. */
  strict?: boolean | undefined
  /** Tables that `createTenant` adds to, though their rows belong to no tenant. */
  sharedTables?: readonly string[] | undefined
  /** A request that works, by route, as in `'POST /imports'`. */
  samples?: Readonly<Record<string, Sample | ((tenant: Given) => Sample)>> | undefined
  /** Why a route may stay unexercised, by route. It is still called, and a leak still fails. */
  accept?: Readonly<Record<string, string>> | undefined
  /** Why a route is never called, by route. */
  skip?: Readonly<Record<string, string>> | undefined
}

const BY_ROUTE = ['samples', 'accept', 'skip'] as const
const NAMES = ['database', 'createTenant', 'createCallers', 'strict', 'sharedTables', ...BY_ROUTE]
const PARTS = ['params', 'query', 'headers', 'body']

function refuse(option: string, remedy: string): never {
  throw new IsolationOptionError(`\`${option}\``, remedy)
}

export function checkOptions(options: IsolationOptions): void {
  if (!isRecord(options)) refuse('options', 'pass { database, createTenant } after the app')
  const { database, createTenant, createCallers, strict = false, sharedTables = [] } = options
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name))
  if (unknown !== undefined) refuse(unknown, `the options are ${NAMES.join(', ')}`)
  if (typeof database !== 'function' && !/^postgres(ql)?:\/\//.test(String(database))) {
    refuse('database', 'give a postgres:// URL, or a function that returns the rows of each table')
  }
  if (typeof createTenant !== 'function') {
    refuse('createTenant', 'give a function that makes a tenant with some data, and logs it in')
  }
  if (createCallers !== undefined && typeof createCallers !== 'function') {
    refuse('createCallers', "give a function that makes a tenant's further log-ins")
  }
  if (typeof strict !== 'boolean') refuse('strict', 'give true or false')
  if (!Array.isArray(sharedTables)) refuse('sharedTables', 'give an array of names')
  for (const name of BY_ROUTE) {
    const entries = options[name] ?? {}
    if (!isRecord(entries)) refuse(name, "give an object with keys such as 'GET /posts/:id'")
    for (const [route, entry] of Object.entries(entries)) {
      if (name === 'samples') {
        if (typeof entry !== 'function') checkSample(route, entry)
      } else if (typeof entry !== 'string' || !entry.trim()) {
        refuse(name, `give a reason for '${route}'`)
      }
    }
  }
}

export function checkSample(route: string, sample: unknown): Sample {
  const isPlain = isRecord(sample) && !(sample instanceof Promise)
  if (isPlain && Object.keys(sample).every((part) => PARTS.includes(part))) return sample
  return refuse('samples', `for '${route}', give an object with any of ${PARTS.join(', ')}`)
}

/** A misspelt route would otherwise be called in spite of `skip`. */
export function checkRouteNames(options: IsolationOptions, routes: readonly string[]): void {
  for (const name of BY_ROUTE) {
    const unknown = Object.keys(options[name] ?? {}).find((route) => !routes.includes(route))
    if (unknown === undefined) continue
    refuse(name, `the app has no route '${unknown}'. Spell it as the report does, or remove it`)
  }
}

function isTenant(one: unknown): boolean {
  return (
    isRecord(one) &&
    [one.headers, one.cookies].some(isRecord) &&
    [one.headers, one.cookies].every((part) => !(part instanceof Map))
  )
}

/** `names` are those that an earlier call gave. */
export function checkCallers(
  callers: unknown[],
  names: readonly string[] | undefined,
): NamedCaller[] {
  const isCaller = (one: unknown): one is NamedCaller =>
    isRecord(one) && typeof one.name === 'string' && isTenant(one)
  if (!callers.every(isCaller)) {
    refuse(
      'createCallers',
      'return an array of { name, scope, headers } or { name, scope, cookies }',
    )
  }
  if (names && names.join() !== callers.map(({ name }) => name).join()) {
    refuse('createCallers', `return the same names each time: ${names.join(', ')}`)
  }
  return callers
}

export function checkTenants(result: unknown): Tenant[] {
  const tenants = [result].flat()
  if (tenants.length > 0 && tenants.every(isTenant)) return tenants as Tenant[]
  return refuse('createTenant', 'return { scope, headers } or { scope, cookies }, as plain objects')
}
