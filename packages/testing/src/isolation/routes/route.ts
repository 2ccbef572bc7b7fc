import { type Param, paramsOf } from './path.js'

/** Such as `/orgs/:org` or `:org.example.com`. */
interface Pattern {
  readonly text: string
  readonly param?: string | undefined
}

export interface Scope {
  readonly name: string
  readonly accessPath: readonly string[]
  readonly routeAccessPath: readonly string[]
  readonly prefix: Pattern | undefined
  readonly host?: Pattern | undefined
  readonly schemaKey: string | undefined
}

export interface Route {
  /** Such as `GET /posts/:id`. */
  readonly name: string
  readonly method: string
  readonly url: string
  /** The `routeHost` that it is served on. */
  readonly host: Pattern | undefined
  readonly constraints: Readonly<Record<string, unknown>>
  readonly scopes: readonly string[]
  /** Whether a caller without those scopes is refused. */
  readonly required: boolean
  readonly isStream: boolean
  readonly hasSocket: boolean
  /** A page that leaves its body to @fastify/multipart. */
  readonly isUpload: boolean
  readonly parsesMultipart: boolean
  readonly schema: Readonly<Record<string, unknown>>
  /** The schemas that a `$ref` can name. */
  readonly sharedSchemas: Readonly<Record<string, unknown>>
}

/** The constraint by which the plugin keeps a route to its `routeHost`. */
const SCOPE_HOST = 'scopeHost'

/** The param of a scope's own prefix or host. */
export function paramOf({ prefix, host }: Scope): string | undefined {
  return prefix?.param ?? host?.param
}

/** A route's params from left to right, that of its host first. */
export function allParamsOf({ host, url }: Route): Param[] {
  const name = host?.param
  const hosts = name ? [{ name, pattern: undefined, isOptional: false, before: '' }] : []
  return [...hosts, ...paramsOf(url)]
}

export function hostFor(
  { host }: Route,
  params: Readonly<Record<string, unknown>>,
): string | undefined {
  return host?.text.replace(/:(\w+)/, (_match, name) => String(params[name]))
}

export function isServedOn({ host }: Route, name: string): boolean {
  const [wanted, labels] = [host?.text.split('.'), name.split('.')]
  if (!wanted) return true
  return (
    wanted.length === labels.length &&
    wanted.every((one, at) => one.startsWith(':') || one === labels[at])
  )
}

export function isRead({ method }: Route): boolean {
  return ['GET', 'HEAD', 'OPTIONS'].includes(method)
}

/** The headers that meet a route's constraints, or `undefined` if they cannot be told. */
export function constraintHeaders({ constraints }: Route): Record<string, string> | undefined {
  const headers: Record<string, string> = {}
  for (const [name, value] of Object.entries(constraints)) {
    if (name === SCOPE_HOST) continue
    if (typeof value !== 'string' || !['host', 'version'].includes(name)) return undefined
    headers[name === 'host' ? name : 'accept-version'] = value
  }
  return headers
}
