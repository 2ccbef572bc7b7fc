import { setTimeout as sleep } from 'node:timers/promises'
import { CompiledQuery, type Kysely } from 'kysely'
import { runOn } from '../row-security/scoped-role.js'

/** Writers queue behind a statement that waits for a lock, so it soon gives way and tries again. */
const LOCK_TIMEOUT_MS = 100
const PATIENCE_MS = 600_000
const GAVE_WAY = ['55P03', '40P01']

/**
 * Runs statements in a transaction of their own, and resolves to the rows of the last. `altered`
 * names the tables whose writers they must wait for.
 */
export type Step = <Row>(
  statements: string | readonly string[],
  altered?: readonly string[],
) => Promise<Row[]>

export function stepsOn(kysely: Kysely<unknown>, refuse: (problem: string) => never): Step {
  const attempt = <Row>(statements: readonly string[]): Promise<Row[]> =>
    kysely
      .transaction()
      .setIsolationLevel('read committed')
      .execute(async (trx) => {
        let rows: Row[] = []
        for (const sql of statements) rows = await runOn(trx)<Row>(CompiledQuery.raw(sql))
        return rows
      })
  return async <Row>(statements: string | readonly string[], altered: readonly string[] = []) => {
    const deadline = performance.now() + PATIENCE_MS
    let tables = altered
    for (let pause = LOCK_TIMEOUT_MS; ; pause = Math.min(pause * 2, 2000)) {
      try {
        return await attempt<Row>([preamble(tables), statements].flat())
      } catch (error) {
        if (!GAVE_WAY.includes(Object(error).code)) throw error
        if (performance.now() > deadline)
          refuse('another transaction has held a lock for ten minutes. End it, and run this again')
        // A busy app that writes the tables in the opposite order would win each time.
        tables = tables.toReversed()
        await sleep(pause)
      }
    }
  }
}

function preamble(tables: readonly string[]): string {
  const lock = (mode: string): string[] => tables.map((it) => `lock table ${it} in ${mode} mode`)
  return [
    'set local statement_timeout = 0',
    'set local jit = off',
    // Autovacuum yields only to one who has waited a second. No writer queues behind this mode.
    "set local lock_timeout = '10s'",
    ...lock('share update exclusive'),
    `set local lock_timeout = ${LOCK_TIMEOUT_MS}`,
    ...lock('share row exclusive'),
  ].join('; ')
}
