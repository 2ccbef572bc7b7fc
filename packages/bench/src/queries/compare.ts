import { isDeepStrictEqual } from 'node:util'
import { interleave, type Samples, type Turn } from '../interleave.js'
import { printTable } from '../report.js'
import { byHand, type Call, ours, preparedPg, transactionRecipe } from './contenders.js'
import { createBenchDatabase } from './database.js'
import { turnOf } from './load.js'
import { loadPeers } from './peers.js'
import { WORKLOADS } from './workloads.js'

const TENANTS = 1000
const ROUNDS = 15

export async function run(): Promise<void> {
  const database = await createBenchDatabase(TENANTS)
  const baseline = byHand(database, 'stock')
  const ourDialect = byHand(database, 'our')
  const lockOne = ours(database, false)
  const contenders = [
    baseline,
    lockOne,
    ours(database, true),
    ourDialect,
    preparedPg(database),
    transactionRecipe(database),
    ...(await loadPeers(database)),
  ]

  const results: Samples[] = []
  for (const workload of WORKLOADS) {
    const expected = await answerOf(baseline.prepare(workload))
    const turns = new Map<string, Turn>()
    for (const { name, prepare } of contenders) {
      const call = prepare(workload)
      if (!call) continue
      if (isDeepStrictEqual(await answerOf(call), expected)) {
        turns.set(name, turnOf(call, workload.count, TENANTS))
      } else console.log(`${name} is left out of "${workload.name}": its rows are wrong.`)
    }
    results.push(await interleave(turns, ROUNDS))
  }
  await database.close()

  printTable(`Queries a second, as a multiple of the first row (median of ${ROUNDS} rounds)`, [
    ['', ...WORKLOADS.map(({ name }) => name)],
    ...contenders.map(({ name }) => [name, ...results.map((it) => it.ratio(name, baseline.name))]),
    [
      'Rewrite against hand-written, our dialect',
      ...results.map((it) => it.ratio(lockOne.name, ourDialect.name)),
    ],
    ['First row, queries a second', ...results.map((it) => it.median(baseline.name).toFixed(0))],
  ])
}

async function answerOf(call: Call | undefined): Promise<string[] | undefined> {
  return (await call?.(7, 3))?.map((row) => JSON.stringify(row)).sort()
}
