import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createTestDatabase } from '@fastify-scopes/testing'
import { interleave, median, type Turn } from '../interleave.js'
import { type Cell, printTable } from '../report.js'
import { CONNECTIONS, type CookieOf, send, WORKLOADS, type Workload } from './requests.js'
import { buildGenerated, HAND_WRITTEN, type Server, start } from './servers.js'
import { seedTenants, type Tenant } from './tenants.js'

const ROUNDS = 11
const REQUESTS = CONNECTIONS * 50
/** V8 goes on optimizing a server for its first several thousand requests. */
const WARM_UP = REQUESTS * 3

type Contender = Server & { cookieOf: CookieOf }

export async function run(): Promise<void> {
  const { url, drop } = await createTestDatabase({ url: false })
  const folder = mkdtempSync(join(tmpdir(), 'app-bench-'))
  const contenders: Contender[] = []
  async function enter(entry: string, cookieOf: CookieOf): Promise<Contender> {
    const contender = { ...(await start(entry, url, folder)), cookieOf }
    contenders.push(contender)
    return contender
  }

  try {
    // The generated app makes the tables as it starts.
    const ours = await enter(buildGenerated(folder), (it) => `session=${it.sessionCookie}`)
    const theirs = await enter(HAND_WRITTEN, (it) => `token=${it.token}`)
    const tenants = await seedTenants(url)
    const rows: Cell[][] = []
    for (const [name, workload] of Object.entries(WORKLOADS)) {
      for (const it of contenders) await send(it, workload, groupOf(tenants, 0), WARM_UP)
      rows.push([name, ...(await compare(ours, theirs, workload, tenants))])
    }
    printTable(`A generated app against a hand-written one, with ${CONNECTIONS} connections`, [
      ['Request', 'Requests a second', 'Requests per CPU time of Node', 'Hand-written, a second'],
      ...rows,
    ])
  } finally {
    for (const contender of contenders) await contender.stop()
    await drop()
    rmSync(folder, { recursive: true, force: true })
  }
}

async function compare(
  ours: Contender,
  theirs: Contender,
  workload: Workload,
  tenants: readonly Tenant[],
): Promise<Cell[]> {
  const turnOf =
    (contender: Contender, cpu: number[]): Turn =>
    async () => {
      const before = await contender.cpuTime()
      const rate = await send(contender, workload, groupOf(tenants, cpu.length), REQUESTS)
      cpu.push((await contender.cpuTime()) - before)
      return rate
    }
  const [ourCpu, theirCpu]: [number[], number[]] = [[], []]
  const turns = new Map([
    ['ours', turnOf(ours, ourCpu)],
    ['theirs', turnOf(theirs, theirCpu)],
  ])
  const samples = await interleave(turns, ROUNDS)
  const perCpu = median(theirCpu.map((cpu, round) => cpu / (ourCpu[round] ?? Number.NaN)))
  return [samples.ratio('ours', 'theirs'), perCpu, samples.median('theirs').toFixed(0)]
}

/** Each round has other tenants. */
function groupOf(tenants: readonly Tenant[], round: number): readonly Tenant[] {
  return tenants.slice(round * CONNECTIONS, (round + 1) * CONNECTIONS)
}
