import type { FastifyRequest } from 'fastify'
import { keyOf } from '../ids.js'

interface Definition {
  readonly accessPath: readonly string[]
  readonly parent?: string | undefined
  readonly assignKey?: string | undefined
}

export type Definitions = Readonly<Record<string, Definition>>

/** Who holds a stream. */
export interface Caller {
  /** What its streams are counted by: the ids of its scopes, or else its address. */
  readonly identity: string
  /** The keys that a revocation may name. */
  readonly keys: readonly string[]
  /** In milliseconds since 1970. */
  readonly expiresAt: number
}

type Loose = Record<string, unknown>

export function callerOf(request: FastifyRequest, definitions: Definitions): Caller {
  const scopes: string[] = []
  const credentials = new Set<string>()
  let expiresAt = Number.POSITIVE_INFINITY
  for (const [name, definition] of Object.entries(definitions)) {
    const scope = resolvedScope(request, name, definition)
    if (!scope) continue
    const id = definition.accessPath.reduce<unknown>((value, key) => Object(value)[key], scope)
    scopes.push(keyOf(name, id))

    const credential: Loose = Object(scope.credential)
    if (credential.id !== undefined) credentials.add(keyOf('credential', credential.id))
    if (credential.expiresAt instanceof Date) {
      expiresAt = Math.min(expiresAt, credential.expiresAt.getTime())
    }
  }
  const identity = scopes.join(' ') || withoutPort(request.ip)
  return { identity, keys: [...scopes, ...credentials], expiresAt }
}

/** Some proxies forward `203.0.113.7:51234` or `[2001:db8::1]:51234`, with a new port each time. */
function withoutPort(address = ''): string {
  return address.replace(/^\[(.*)\](?::\d*)?$|^([^:]*):\d*$/, '$1$2')
}

/** Asks for each by name, since a child need not hold its parent's id or credential. */
function resolvedScope(
  request: object,
  name: string,
  { parent, assignKey = 'currentScope' }: Definition,
): Loose | undefined {
  // Asking for a session scope that the caller lacks would start one.
  if (!parent && !Reflect.get(request, assignKey)) return undefined
  try {
    return (request as { requireScope(name: string): Loose }).requireScope(name)
  } catch {
    return undefined
  }
}
