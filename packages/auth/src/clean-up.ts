import { runRegularly } from '@fastify-scopes/resources/internal'
import type { FastifyInstance } from 'fastify'

const INTERVAL_MS = 15 * 60 * 1000

/** Runs a deletion when the server starts listening and every 15 minutes, until it closes. */
export function cleanUpRegularly(
  app: FastifyInstance,
  what: string,
  cleanUp: () => Promise<unknown>,
): void {
  runRegularly(app, INTERVAL_MS, () =>
    cleanUp().catch((err: unknown) => app.log.error({ err }, `Could not delete expired ${what}`)),
  )
}
