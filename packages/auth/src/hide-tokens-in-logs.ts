import { TOKEN_PREFIX } from '@fastify-scopes/resources/internal'
import type { FastifyBaseLogger } from 'fastify'

type StreamWrite = (line: string) => string

/** pino's shared symbol for a logger's hooks. Child loggers inherit them. */
const HOOKS = Symbol.for('pino.hooks')

const hiddenAfter = new WeakMap<FastifyBaseLogger, Map<string, RegExp>>()

/**
 * Cuts our tokens, and whatever follows `path`, from each finished line. Fastify logs a request's
 * URL before any hook runs and again in its 404 message, so a serializer would not be enough.
 */
export function hideTokensInLogs(log: FastifyBaseLogger, path?: string): void {
  const patterns = hiddenAfter.get(log) ?? hookOutput(log)
  if (path !== undefined) patterns.set(path, secretAfter(path))
}

function hookOutput(log: FastifyBaseLogger): Map<string, RegExp> {
  const patterns = new Map([[TOKEN_PREFIX, secretAfter(TOKEN_PREFIX)]])
  hiddenAfter.set(log, patterns)

  const hooks: { streamWrite?: StreamWrite } | undefined = Reflect.get(log, HOOKS)
  if (!hooks) {
    log.warn('This logger is not pino, so the tokens in mailed links are not cut from its output')
    return patterns
  }
  const streamWrite: StreamWrite = (line) => {
    let hidden = line
    for (const pattern of patterns.values()) hidden = hidden.replace(pattern, '$1[hidden]')
    return hooks.streamWrite ? hooks.streamWrite(hidden) : hidden
  }
  // A copy, since pino shares its default hooks among all loggers.
  Reflect.set(log, HOOKS, { ...hooks, streamWrite })
  return patterns
}

/** Short words are left, so that `/log-in/link` can still be read. */
function secretAfter(text: string): RegExp {
  return new RegExp(`(${text.replace(/[^\w/-]/g, '\\$&')})[\\w%-]{16,}`, 'g')
}
