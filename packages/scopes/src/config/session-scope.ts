import { randomUUID } from 'node:crypto'
import type { FastifyRequest } from 'fastify'
import { SessionMissingError } from '../errors.js'
import type { ScopeDefinition } from './scope-definition.js'

/** An anonymous browser session. The id is not the cookie's, so it grants nothing by itself. */
export interface SessionScope {
  readonly id: string
}

interface Session {
  readonly sessionId?: string
  scopeId?: unknown
}

type Overrides = Partial<Omit<ScopeDefinition, 'resolve' | 'accessPath' | 'parent'>>

// An alias, which the compiler can write out in the declarations of an app's config.
type Defaults = {
  readonly resolve: (request: FastifyRequest) => SessionScope | null
  readonly accessPath: readonly ['id']
  readonly schemaKey: 'session_id'
  readonly schemaType: 'uuid'
  readonly schemaTable: null
}

/**
 * A ready definition on @fastify/session: a random UUID per browser session, made when a route
 * first requires the scope.
 *
 * @example
 * defineConfig({ scopes: { session: sessionScope({ default: true }) } })
 */
export function sessionScope<const Given extends Overrides = Record<never, never>>(
  overrides?: Given,
): NoInfer<Omit<Defaults, keyof Given> & Given>
export function sessionScope(overrides?: Overrides): ScopeDefinition {
  return {
    resolve: readSessionScope,
    accessPath: ['id'],
    schemaKey: 'session_id',
    schemaType: 'uuid',
    schemaTable: null,
    ...overrides,
  }
}

export function isSessionResolver(resolve: unknown): boolean {
  return resolve === readSessionScope
}

/** Gives an id to a session that has none. */
export function startSessionScope(request: FastifyRequest, name: string): SessionScope {
  const session = sessionOf(request)
  // Outside the cookie's path, @fastify/session supplies an empty object that it never saves.
  if (!session?.sessionId) throw new SessionMissingError(name)
  const id = randomUUID()
  session.scopeId = id
  return { id }
}

function readSessionScope(request: FastifyRequest): SessionScope | null {
  const id = sessionOf(request)?.scopeId
  return typeof id === 'string' ? { id } : null
}

function sessionOf(request: object): Session | null | undefined {
  return (request as { session?: Session | null }).session
}
