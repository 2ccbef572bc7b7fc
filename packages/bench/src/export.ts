import { exportScope, ScopedPostgresDialect, scopeDatabase, through } from '@fastify-scopes/kysely'
import { createTestDatabase } from '@fastify-scopes/testing'
import { Kysely, sql } from 'kysely'
import pg from 'pg'
import { liveHeap } from './heap.js'
import { type Cell, printTable } from './report.js'

/** The rows of organizations 1 and 2. */
const SIZES = [50_000, 500_000] as const
const SAMPLES = 10
const scopes = { organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id' } }
const tables = { projects: 'organization', issues: through({ project_id: 'projects.id' }) } as const

interface Database {
  projects: { id: number; org_id: number }
  issues: { id: number; project_id: number; body: string }
}

const SCHEMA = `
  create table projects (id int primary key, org_id int not null);
  create table issues (id serial primary key, project_id int not null, body text);
  insert into projects values (1, 1), (2, 2);
  insert into issues (project_id, body) select id, repeat(md5(n::text), 6)
    from (values (1, ${SIZES[0]}), (2, ${SIZES[1]})) as sizes (id, size), generate_series(2, size) as n;
  create index on issues (project_id); analyze projects, issues`

export async function run(): Promise<void> {
  const { url, drop } = await createTestDatabase({ url: false })
  const pool = new pg.Pool({ connectionString: url })
  const kysely = new Kysely<Database>({ dialect: new ScopedPostgresDialect({ pool }) })
  const db = scopeDatabase(kysely, { scopes, tables })

  const streamed = async (id: number, size: number): Promise<number> => {
    let [count, peak] = [0, 0]
    for await (const _ of exportScope(db, 'organization', { organization: { id } })) {
      if (++count % (size / SAMPLES) === 0) peak = Math.max(peak, liveHeap())
    }
    if (count !== size) throw new Error(`The export gave ${count} of ${size} rows.`)
    return peak
  }
  const selected = async (id: number): Promise<number> => {
    const rows = await db.for({ organization: { id } }).selectFrom('issues').selectAll().execute()
    const heap = liveHeap()
    return rows.length > 0 ? heap : Number.NaN
  }

  try {
    await sql.raw(SCHEMA).execute(kysely)
    await streamed(1, SIZES[0])
    const rows: Cell[][] = []
    for (const [name, way] of Object.entries({ exportScope: streamed, selectAll: selected })) {
      const [small, large] = [await way(1, SIZES[0]), await way(2, SIZES[1])]
      rows.push([name, (small / 2 ** 20).toFixed(1), (large / 2 ** 20).toFixed(1), large / small])
    }
    printTable("Export: the process's live heap at its highest", [
      ['Way', ...SIZES.map((size) => `MB at ${size} rows`), 'Ratio'],
      ...rows,
    ])
  } finally {
    await kysely.destroy()
    await drop()
  }
}
