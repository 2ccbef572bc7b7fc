import {
  auditDatabase,
  protectTable,
  ScopedPostgresDialect,
  scopeDatabase,
} from '@fastify-scopes/kysely'
import { createTestDatabase } from '@fastify-scopes/testing'
import { Kysely, sql } from 'kysely'
import pg from 'pg'
import { median } from './interleave.js'
import { type Cell, printTable } from './report.js'

const SIZES = [50, 500]
const ROUNDS = 7
const scopes = {
  organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id', schemaType: 'uuid' },
}

/** Shaped like a generated table, with a reference to the one before it. */
const soundTable = (n: number): string => `
  create table t${n} (
    org_id uuid not null references organizations on delete cascade,
    id uuid default gen_random_uuid(), parent_id uuid, title text not null, body text,
    views integer not null default 0, created_at timestamptz not null default now(),
    updated_at timestamptz not null default now(), primary key (org_id, id), unique (org_id, title),
    foreign key (org_id, parent_id) references t${Math.max(n - 1, 0)} (org_id, id)
  );
  create index on t${n} (org_id, parent_id)`

const threeFaults = (n: number): string => `
  alter table t${n} add unique (body), disable row level security;
  create policy open on t${n} using (true)`

export async function run(): Promise<void> {
  const rows: Cell[][] = []
  for (const size of SIZES) rows.push(...(await measure(size)))
  printTable(`Audit: wall time of ${ROUNDS} runs, each on a new connection`, [
    ['Tables', 'Findings', 'Statements', 'Median ms', 'Slowest ms'],
    ...rows,
  ])
}

async function measure(size: number): Promise<Cell[][]> {
  const { url, drop } = await createTestDatabase({ url: false })
  let statements = 0
  const connect = () =>
    new Kysely<Record<string, { org_id: string }>>({
      dialect: new ScopedPostgresDialect({ pool: new pg.Pool({ connectionString: url }) }),
      log: () => void statements++,
    })
  const numbers = Array.from({ length: size }, (_, n) => n)
  const scoped = Object.fromEntries(numbers.map((n) => [`t${n}`, 'organization' as const]))
  const tables = { ...scoped, organizations: 'private' } as const

  async function time(): Promise<Cell[]> {
    const times: number[] = []
    let findings = 0
    for (let round = 0; round < ROUNDS; round++) {
      const kysely = connect()
      const start = performance.now()
      statements = 0
      const db = scopeDatabase(kysely, { scopes, tables, rowLevelSecurity: true })
      findings = (await auditDatabase(db).finally(() => kysely.destroy())).findings.length
      times.push(performance.now() - start)
    }
    return [size, findings, statements, median(times), Math.max(...times)].map((it) =>
      it.toFixed(0),
    )
  }

  const owner = connect()
  try {
    await sql`set synchronous_commit = off; create table organizations (id uuid primary key)`.execute(
      owner,
    )
    for (const n of numbers) {
      await sql.raw(soundTable(n)).execute(owner)
      await protectTable(owner, `t${n}`, { organization: 'org_id' })
    }
    const sound = await time()
    for (const n of numbers) await sql.raw(threeFaults(n)).execute(owner)
    return [sound, await time()]
  } finally {
    await owner.destroy()
    await drop()
  }
}
