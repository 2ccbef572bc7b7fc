import { deepStrictEqual } from 'node:assert'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import postgres from 'postgres'
import { interleave } from '../interleave.js'
import { type Cell, printTable } from '../report.js'
import { type Call, handlesOn } from './contenders.js'
import { AT_A_TIME, type BenchDatabase, createBenchDatabase, RECIPE_ROLE } from './database.js'
import { turnOf } from './load.js'
import { POINT_READ } from './workloads.js'

const TENANTS = 1000
const ROUNDS = 21

const LOADS = [
  { name: '8 callers', work: 'read', callers: 8, count: 4000, isFar: false },
  { name: '64 callers', work: 'read', callers: 64, count: 6000, isFar: false },
  { name: '64 callers, far', work: 'read', callers: 64, count: 4000, isFar: true },
  {
    name: 'A transaction of three reads',
    work: 'transaction',
    callers: 8,
    count: 1200,
    isFar: false,
  },
  { name: 'The same, far', work: 'transaction', callers: 8, count: 300, isFar: true },
] as const

type Calls = Record<(typeof LOADS)[number]['work'], Call>

export async function run(): Promise<void> {
  const database = await createBenchDatabase(TENANTS)
  const far = new URL(database.url)
  const relay = fork(new URL('relay.js', import.meta.url), [far.port], { execArgv: [] })
  far.port = String((await once(relay, 'message'))[0])

  const clients: postgres.Sql[] = []
  const contendersAt = (url: string): [string, Calls][] => [
    ['postgres.js', rival(url, clients)],
    ['ours', ours(database, url, false)],
    ['fair', ours(database, url, true)],
  ]
  const contenders = { near: contendersAt(database.url), far: contendersAt(far.href) }
  const rows: Cell[][] = []
  for (const { name, work, callers, count, isFar } of LOADS) {
    const calls = contenders[isFar ? 'far' : 'near'].map(([who, it]) => [who, it[work]] as const)
    const answers = await Promise.all(
      calls.map(async ([, call]) => JSON.stringify(await call(7, 3))),
    )
    for (const answer of answers) deepStrictEqual(answer, answers[0])
    const turns = calls.map(([who, call]) => [who, turnOf(call, count, TENANTS, callers)] as const)
    const samples = await interleave(new Map(turns), ROUNDS)
    rows.push([
      work === 'read' ? 'With row security' : 'With no protection',
      name,
      samples.ratio('ours', 'postgres.js'),
      samples.ratio('fair', 'postgres.js'),
      samples.median('postgres.js').toFixed(0),
    ])
  }
  await Promise.all(clients.map((client) => client.end()))
  await database.close()
  relay.disconnect()

  printTable(`Both locks, as a multiple of postgres.js (median of ${ROUNDS} rounds)`, [
    ['postgres.js', 'Load', 'Both locks', 'With fairness', 'postgres.js, a second'],
    ...rows,
  ])
}

function ours(database: BenchDatabase, connectionString: string, fairness: boolean): Calls {
  const handleOf = handlesOn({ pool: database.pool(undefined, { connectionString }), fairness })
  return {
    read: (tenant, id) => POINT_READ.scoped(handleOf(tenant), id).execute(),
    transaction: (tenant, id) =>
      handleOf(tenant)
        .transaction()
        .execute(async (trx) => [
          await POINT_READ.scoped(trx, id).execute(),
          await trx.selectFrom('comments').selectAll().where('id', '=', id).execute(),
          await trx
            .selectFrom('authors')
            .selectAll()
            .where('id', '=', (id % 5) + 1)
            .execute(),
        ]),
  }
}

function rival(url: string, clients: postgres.Sql[]): Calls {
  // One client to a connection, so that the two statements of a caller stay together.
  const singles = Array.from({ length: AT_A_TIME }, () => ({
    sql: postgres(url, { max: 1 }),
    load: 0,
  }))
  const pooled = postgres(url, { max: AT_A_TIME })
  clients.push(pooled, ...singles.map(({ sql }) => sql))
  return {
    // The fastest way that we know: no transaction, so the role and the id stay on the connection.
    async read(tenant, id) {
      const single = singles.reduce((a, b) => (b.load < a.load ? b : a))
      const { sql } = single
      single.load++
      const [, rows] = await Promise.all([
        sql`select set_config('role', ${RECIPE_ROLE}, false), set_config('app.org_id', ${String(tenant)}, false)`,
        sql`select * from posts where id = ${id}`,
      ])
      single.load--
      return rows
    },
    transaction: (tenant, id) =>
      pooled.begin(async (sql) => [
        await sql`select * from posts where org_id = ${tenant} and id = ${id}`,
        await sql`select * from comments where org_id = ${tenant} and id = ${id}`,
        await sql`select * from authors where org_id = ${tenant} and id = ${(id % 5) + 1}`,
      ]),
  }
}
