import { setTimeout as sleep } from 'node:timers/promises'
import { addOwnerColumn, ScopedPostgresDialect, through } from '@fastify-scopes/kysely'
import { createTestDatabase } from '@fastify-scopes/testing'
import { Kysely, sql } from 'kysely'
import pg from 'pg'
import { median } from './interleave.js'
import { type Cell, printTable } from './report.js'

const ROWS = 1_000_000
const PROJECTS = 10_000
const PAUSE_MS = 2
const MOST_WRITES = 200_000

const SCHEMA = `
  create table projects (id int primary key, org_id int not null);
  create table issues (id serial primary key, project_id int not null, title text);
  insert into projects select n, n % 1000 from generate_series(1, ${PROJECTS}) as n;
  insert into issues (project_id, title)
    select 1 + n % ${PROJECTS}, md5(n::text) from generate_series(1, ${ROWS}) as n;
  create index on issues (project_id);
  alter table issues add foreign key (project_id) references projects`

const MIGRATION = `
  alter table issues add org_id int;
  update issues set org_id = projects.org_id from projects where projects.id = project_id;
  create index on issues (org_id)`

const WRONG = `select count(*) as n from issues join projects on projects.id = project_id
  where (to_jsonb(issues) -> 'org_id')::text is distinct from projects.org_id::text`

type Way = (kysely: Kysely<unknown>) => Promise<unknown>

const WAYS: Record<string, Way> = {
  'No change': () => sleep(5000),
  addOwnerColumn: (kysely) =>
    addOwnerColumn(
      kysely,
      'issues',
      { organization: 'org_id' },
      { from: through({ project_id: 'projects.id' }), onProgress() {} },
    ),
  // It cannot require the column, or the writer's next insert would fail.
  'alter table, update': (kysely) => sql.raw(MIGRATION).execute(kysely),
}

export async function run(): Promise<void> {
  const rows: Cell[][] = []
  for (const [name, way] of Object.entries(WAYS)) rows.push([name, ...(await measure(way))])
  printTable(
    `An owner column for ${ROWS} rows, beside a writer that inserts, edits and moves them`,
    [
      ['Way', 'Seconds', 'Writes', 'Median write ms', 'Longest write ms', 'Rows left wrong'],
      ...rows,
    ],
  )
}

async function measure(way: Way): Promise<Cell[]> {
  const { url, drop } = await createTestDatabase({ url: false })
  const pool = new pg.Pool({ connectionString: url })
  const kysely = new Kysely<unknown>({ dialect: new ScopedPostgresDialect({ pool }) })
  const writer = new pg.Client({ connectionString: url })
  try {
    await writer.connect()
    await writer.query(SCHEMA)
    await writer.query('vacuum analyze projects, issues')
    const waits: number[] = []
    let isDone = false
    const write = async (): Promise<void> => {
      while (!isDone && waits.length < MOST_WRITES) {
        const start = performance.now()
        await writer.query(writeNumber(waits.length))
        waits.push(performance.now() - start)
        await sleep(PAUSE_MS)
      }
    }
    const start = performance.now()
    const change = way(kysely).finally(() => {
      isDone = true
    })
    await Promise.all([change, write()])
    const seconds = (performance.now() - start) / 1000
    const wrong = way === WAYS['No change'] ? '-' : (await writer.query(WRONG)).rows[0].n
    const longest = waits.reduce((a, b) => Math.max(a, b))
    return [
      seconds.toFixed(1),
      String(waits.length),
      median(waits).toFixed(1),
      longest.toFixed(0),
      wrong,
    ]
  } finally {
    await Promise.all([writer.end(), kysely.destroy()])
    await drop()
  }
}

/** Strides that are prime spread the writes over the whole table. */
function writeNumber(n: number): string {
  const [id, project] = [1 + ((n * 104_729) % ROWS), 1 + ((n * 7919) % PROJECTS)]
  if (n % 3 === 0) return `insert into issues (project_id, title) values (${project}, 'new')`
  return `update issues set ${n % 3 === 1 ? "title = 'edited'" : `project_id = ${project}`} where id = ${id}`
}
