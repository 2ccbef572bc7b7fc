import { setTimeout } from 'node:timers/promises'
import { ScopedPostgresDialect, scopeDatabase } from '@fastify-scopes/kysely'
import { Kysely } from 'kysely'
import type { Pool } from 'pg'
import { interleave, type Samples, type Turn } from '../interleave.js'
import { printTable } from '../report.js'
import type { Call } from './contenders.js'
import { createBenchDatabase, type Database, TABLES } from './database.js'
import { turnOf } from './load.js'
import { WORKLOADS } from './workloads.js'

const TENANTS = 1000
const ROUNDS = 45
const PLAIN = 'Without observe'
const SAMPLES = [0, 0.05]

const scopes = {
  organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id' },
} as const

/** The queries have their filters by hand, so no finding ever spares a shape its twins. */
export async function run(): Promise<void> {
  const database = await createBenchDatabase(TENANTS)
  // One pool, so that no contender is lucky in its connections.
  const pool = database.pool()
  const kysely = new Kysely<Database>({ dialect: new ScopedPostgresDialect({ pool }) })
  const findings: string[] = []
  const contenders = new Map([[PLAIN, (_tenant: number): Kysely<Database> => kysely]])
  for (const sample of SAMPLES) {
    const db = scopeDatabase(kysely, {
      scopes,
      tables: TABLES,
      observe: { onFinding: ({ sql }) => findings.push(sql), sample },
    })
    contenders.set(`sample: ${sample}`, (id) => db.asKysely({ organization: { id } }))
  }

  const results: Samples[] = []
  for (const { byHand, count } of WORKLOADS) {
    const turns = new Map<string, Turn>()
    for (const [name, dbOf] of contenders) {
      const call: Call = (tenant, id) => byHand(dbOf(tenant), tenant, id).execute()
      const turn = turnOf(call, count, TENANTS)
      turns.set(name, async () => {
        const rate = await turn()
        await idle(pool)
        return rate
      })
    }
    results.push(await interleave(turns, ROUNDS))
  }
  await database.close()
  if (findings.length > 0) throw new Error(`A sound query was reported: ${findings[0]}`)

  printTable(`Queries a second under observe (median of ${ROUNDS} rounds)`, [
    ['', ...WORKLOADS.map(({ name }) => name)],
    ...[...contenders.keys()].map((name) => [name, ...results.map((it) => it.ratio(name, PLAIN))]),
  ])
}

/** Twins that still wait when a turn ends must not slow the next contender. */
async function idle(pool: Pool): Promise<void> {
  do await setTimeout(1)
  while (pool.idleCount < pool.totalCount)
}
