import type { FastifyBaseLogger, FastifyReply } from 'fastify'
import type { ScopeNode } from '../config/scope-tree.js'
import { type Id, readId } from '../read-id.js'

interface Pino extends FastifyBaseLogger {
  setBindings(bindings: object): void
}

/** Where pino keeps a logger's bindings, as JSON text. `bindings()` would parse it each time. */
let bindingsKey: symbol | undefined

/** Binds `scope: { <name>: <id> }` to the request's logger, unless it is off. */
export function logIds(
  reply: FastifyReply,
  steps: readonly ScopeNode[],
  scopes: readonly (object | undefined)[],
): void {
  const { request } = reply
  const { log } = request
  if (scopes.length === 0 || log.level === 'silent' || isNullLogger(log)) return
  const ids: Record<string, Id | undefined> = {}
  steps.forEach(({ name, accessPath }, index) => {
    if (scopes[index]) ids[name] = readId(scopes[index], accessPath)
  })
  if (reply.log === log && isPinoChildFor(request.id, log)) {
    // A child of a fresh child costs several times as much as binding in place.
    log.setBindings({ scope: ids })
  } else {
    request.log = log.child({ scope: ids })
    // Fastify writes 'request completed' and errors to the reply's logger.
    reply.log = request.log
  }
}

/** A `childLoggerFactory` may hand out a shared logger, which must not keep a request's ids. */
function isPinoChildFor(id: string, log: FastifyBaseLogger & Partial<Pino>): log is Pino {
  if (!log.setBindings) return false
  bindingsKey ??= Object.getOwnPropertySymbols(log).find(
    ({ description }) => description === 'pino.chindings',
  )
  const bindings: unknown = bindingsKey && Reflect.get(log, bindingsKey)
  return typeof bindings === 'string' && bindings.endsWith(`:"${id}"`)
}

/** With `logger: false`, Fastify's logger has no level, and one empty function for all methods. */
function isNullLogger(log: FastifyBaseLogger): boolean {
  return log.level === undefined && log.fatal === log.trace
}
