import type { FastifyContextConfig, FastifyInstance, FastifyRequest } from 'fastify'
import type { ScopeName, ScopeOf } from 'fastify-scopes'
import { settingsOf } from './settings.js'

export interface Navigation {
  /** Each is shown to those who have its scope. */
  links: Link[]
  accounts: AccountPages[]
  /** Where a visitor who lacks a root scope is sent, by the scope's name. */
  logInPaths: Map<string, string>
  /** The visitor's organizations, or nothing for one who is not logged in. */
  switcher?(request: FastifyRequest): Promise<Switcher | undefined>
}

interface Link {
  label: string
  /** What follows the scope's route prefix. */
  path: string
  scope?: ScopeName
  /** Hides the link unless its scope's `can` allows this. */
  permission?: FastifyContextConfig['permission']
}

interface AccountPages {
  scope: ScopeName
  /** Where its pages start, such as `/users`. */
  path: string
  /** Tells a further kind of account from the main one. Its log-in is not advertised. */
  badge?: string
  registration: boolean
  findEmail(request: FastifyRequest): Promise<string | undefined>
}

interface Switcher {
  current: string | undefined
  choices: { label: string; href: string; role: string }[]
}

/** What the layout's header shows to this visitor. */
export async function buildMenu(request: FastifyRequest) {
  const app = request.server
  const { navigation } = app
  const isUnder = (path: string) => `${request.url.split('?')[0]}/`.startsWith(`${path}/`)

  const accounts = await Promise.all(
    navigation.accounts.map(async (account) => ({
      ...account,
      email: await account.findEmail(request),
    })),
  )
  const loggedOut = accounts.filter(({ email }) => !email)
  const links = navigation.links.flatMap((link) => {
    if (loggedOut.some(({ scope }) => link.scope && rootOf(app, link.scope) === scope)) return []
    if (link.permission && !mayDo(request, link.scope, link.permission)) return []
    const href = hrefOf(request, link)
    return href ? [{ ...link, href, isCurrent: isUnder(href.replace(/^\/\/[^/]*/, '')) }] : []
  })
  const offered = accounts.find(({ path }) => isUnder(path)) ?? accounts.find(({ badge }) => !badge)

  return {
    // Those of the current organization come before the visitor's own.
    links: links.sort((a, b) => Number(hasParam(app, b.scope)) - Number(hasParam(app, a.scope))),
    loggedIn: accounts.filter(({ email }) => email),
    logIn: offered?.email ? undefined : offered,
    switcher: await navigation.switcher?.(request),
  }
}

/** The ancestor of a scope that a log-in gives. */
export function rootOf(app: FastifyInstance, scope: string): string {
  const parent = settingsOf(app).scopes[scope]?.parent
  return parent ? rootOf(app, parent) : scope
}

/** The request's scope of that name, if its route has resolved one. */
export function findScope<Name extends ScopeName>(
  request: FastifyRequest,
  name: Name,
): ScopeOf<Name> | undefined {
  try {
    return request.requireScope(name)
  } catch {
    return undefined
  }
}

/** Whether the request has that scope, and the scope has the permission. */
export function mayDo(
  request: FastifyRequest,
  name: ScopeName | undefined,
  permission: string,
): boolean {
  return Object(name && findScope(request, name)).can?.(permission) === true
}

/** On a tenant's host, `/` is that tenant's page, and the app's own is on the domain above. */
export function homePathOf({ scopeDomain, port }: FastifyRequest): string {
  return scopeDomain ? `//${scopeDomain}${port ? `:${port}` : ''}/` : '/'
}

/** A link whose prefix or host has a param has an address only on the pages of that scope. */
function hrefOf(request: FastifyRequest, { scope, path }: Link): string | undefined {
  if (!scope) return path
  const values = hasParam(request.server, scope) ? findScope(request, scope) : {}
  return values && request.scopePath(scope, values as never, path)
}

function hasParam(app: FastifyInstance, scope: string | undefined): boolean {
  if (!scope) return false
  const { routePrefix = '', routeHost = '', parent } = settingsOf(app).scopes[scope] ?? {}
  return (routePrefix + routeHost).includes(':') || hasParam(app, parent)
}
