import { unnamed } from './statement-cache.js'
import type { Step } from './wire/batch.js'

/** What is sent around a query, so that it can be run again if its prepared statement is stale. */
export interface Frame {
  readonly before: readonly Step[]
  readonly after: readonly Step[]
  /** In place of `before` on the second try. It undoes the first. */
  readonly again: readonly Step[]
}

const SAVEPOINT = 'savepoint fastify_scopes_read'

export const BARE: Frame = { before: [], after: [], again: [] }

export const IN_SAVEPOINT: Frame = {
  before: [plainStep(SAVEPOINT)],
  after: [plainStep(`release ${SAVEPOINT}`)],
  again: [plainStep(`rollback to ${SAVEPOINT}`), plainStep(`release ${SAVEPOINT}`)],
}

/** For the first statement of a transaction, or one outside any. Nothing has been seen yet, so it can start again. */
export function opening(begin: string | undefined, limits: string | undefined): Frame {
  if (!begin && !limits) return BARE
  const before = [begin, limits].flatMap((sql) => (sql ? plainStep(sql) : []))
  return { before, after: [], again: begin ? [plainStep('rollback'), ...before] : before }
}

/** A step that is not prepared, and so cannot be stale. */
export function plainStep(sql: string, values: readonly unknown[] = []): Step {
  return { statement: unnamed(sql), values, guarded: false }
}
