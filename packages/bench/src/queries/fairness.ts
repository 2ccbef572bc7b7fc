import { setTimeout as sleep } from 'node:timers/promises'
import type { Kysely } from 'kysely'
import { interleave, type Turn } from '../interleave.js'
import { type Cell, printTable } from '../report.js'
import { handlesOn } from './contenders.js'
import { type BenchDatabase, createBenchDatabase, type Database } from './database.js'
import { turnOf } from './load.js'
import { POINT_READ } from './workloads.js'

const [A, B] = [1, 2]
const POOL = { max: 10, connectionTimeoutMillis: 5000 }
const CLIENTS = 30
const ROUNDS = 5
const READS = 300
/** A turn of B's ends here, also if its first read is still waiting. */
const LONGEST_MS = 1500

type HandleOf = (tenant: number) => Kysely<Database>
type Flood = (handle: Kysely<Database>) => Promise<unknown>

const update: Flood = (handle) =>
  handle.updateTable('posts').set({ views: 1 }).where('id', '=', 1).execute()
const read: Flood = (handle) => POINT_READ.scoped(handle, 2).execute()

export async function run(): Promise<void> {
  const database = await createBenchDatabase(100)
  const open = (fairness: boolean): HandleOf =>
    handlesOn({ pool: database.pool(undefined, POOL), fairness })
  const [fair, plain] = [open(true), open(false)]

  const rows: Cell[][] = []
  for (const [name, flood] of [
    ['update a locked row', update],
    ['read without a pause', read],
  ] as const) {
    const turns = new Map<string, Turn>([
      ['alone', () => slowReadOf(fair)],
      ['fair', () => beside(database, fair, flood)],
      ['plain', () => beside(database, plain, flood)],
    ])
    const samples = await interleave(turns, ROUNDS)
    rows.push([
      name,
      samples.ratio('fair', 'alone'),
      samples.ratio('plain', 'alone'),
      samples.median('alone'),
    ])
  }
  const alone = (handleOf: HandleOf, writes: boolean): Turn =>
    turnOf(
      (_, id) =>
        writes
          ? handleOf(A).insertInto('events').values({ name: 'seen' }).execute()
          : POINT_READ.scoped(handleOf(A), id).execute(),
      4000,
      1,
      CLIENTS,
    )
  const lone: Cell[][] = []
  for (const writes of [false, true]) {
    const turns = new Map([
      ['fair', alone(fair, writes)],
      ['plain', alone(plain, writes)],
    ])
    lone.push([
      writes ? 'Inserts' : 'Point reads',
      (await interleave(turns, 11)).ratio('fair', 'plain'),
    ])
  }
  await database.close()

  printTable(`B's 99th percentile, as a multiple of its value alone (median of ${ROUNDS} rounds)`, [
    [`While ${CLIENTS} clients of A`, 'With fairness', 'Without', 'Alone, ms'],
    ...rows,
  ])
  printTable('A lone tenant with fairness, as a multiple of its speed without', [
    ['', 'Speed'],
    ...lone,
  ])
}

/** The 99th percentile of B's reads, one at a time, in milliseconds. */
async function slowReadOf(handleOf: HandleOf): Promise<number> {
  const times: number[] = []
  const end = performance.now() + LONGEST_MS
  const late = sleep(LONGEST_MS, undefined, { ref: false })
  while (times.length < READS && performance.now() < end) {
    const start = performance.now()
    await Promise.race([read(handleOf(B)), late])
    times.push(performance.now() - start)
    await sleep(1)
  }
  return times.sort((a, b) => a - b)[Math.floor(times.length * 0.99)] ?? Number.NaN
}

async function beside(database: BenchDatabase, handleOf: HandleOf, flood: Flood): Promise<number> {
  const locker = await database.pool(undefined, { idleTimeoutMillis: 1 }).connect()
  await locker.query(`begin; select from posts where org_id = ${A} and id = 1 for update`)
  let isOver = false
  const clients = Array.from({ length: CLIENTS }, async () => {
    // A refusal is the answer that a flood is meant to get.
    while (!isOver) await flood(handleOf(A)).catch(() => {})
  })
  // Until the first of A's waiting queries are being refused.
  await sleep(flood === update ? 900 : 100)
  const time = await slowReadOf(handleOf)
  isOver = true
  await locker.query('rollback')
  locker.release()
  await Promise.all(clients)
  return time
}
