import { isDeepStrictEqual } from 'node:util'
import {
  protectTables,
  ScopedPostgresDialect,
  scopeDatabase,
  through,
} from '@fastify-scopes/kysely'
import { createTestDatabase } from '@fastify-scopes/testing'
import { Kysely, type SelectQueryBuilder, sql } from 'kysely'
import pg from 'pg'
import { interleave, type Samples, type Turn } from '../interleave.js'
import { printTable } from '../report.js'
import type { Call } from './contenders.js'
import { AT_A_TIME, POSTS_PER_TENANT } from './database.js'
import { turnOf } from './load.js'

interface Database {
  projects: { id: number; org_id: number }
  issues: { id: number; project_id: number }
  comments: { id: number; issue_id: number; body: string }
}

type Comments = SelectQueryBuilder<Database, 'comments', Database['comments']>

const TENANTS = 1000
const ROUNDS = 45
const [BY_HAND, REWRITE, BOTH] = ['Hand-written join', 'The rewrite', 'Both locks'] as const

const options = {
  scopes: { organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id' } },
  tables: {
    projects: 'organization',
    issues: through({ project_id: 'projects.id' }),
    comments: through({ issue_id: 'issues.id' }),
  },
} as const

const WORKLOADS = [
  {
    name: 'Point read',
    count: 1500,
    narrow: (query: Comments, id: number) => query.where('comments.id', '=', id),
  },
  {
    name: '50-row page',
    count: 600,
    narrow: (query: Comments) => query.orderBy('comments.id').limit(50),
  },
]

export async function run(): Promise<void> {
  const [small, large] = [await createTracker(TENANTS), await createTracker(TENANTS * 10)]
  const results: Samples[] = []
  for (const { count, narrow } of WORKLOADS) {
    const turns = new Map<string, Turn>()
    for (const { tenants, contenders } of [small, large]) {
      let expected: unknown
      for (const [name, comments] of contenders) {
        const call: Call = (tenant, n) =>
          narrow(comments(tenant), tenant * POSTS_PER_TENANT - n).execute()
        const rows = await call(7, 3)
        expected ??= rows
        if (rows.length === 0 || !isDeepStrictEqual(rows, expected))
          throw new Error(`${name} has wrong rows`)
        turns.set(`${name} ${tenants}`, turnOf(call, count, tenants))
      }
    }
    results.push(await interleave(turns, ROUNDS))
  }
  await Promise.all([small.close(), large.close()])

  const names = WORKLOADS.map(({ name }) => name)
  printTable(`A table two parents deep (median of ${ROUNDS} rounds)`, [
    ['', ...names, ...names.map((name) => `${name}, ten times the tenants`)],
    ...[BY_HAND, REWRITE, BOTH].map((name) => [
      name,
      ...results.map((it) => it.ratio(`${name} ${small.tenants}`, `${BY_HAND} ${small.tenants}`)),
      ...results.map((it) => it.ratio(`${name} ${large.tenants}`, `${name} ${small.tenants}`)),
    ]),
  ])
}

interface Tracker {
  readonly tenants: number
  /** Each gives one tenant's comments. */
  readonly contenders: ReadonlyMap<string, (tenant: number) => Comments>
  close(): Promise<void>
}

async function createTracker(tenants: number): Promise<Tracker> {
  const { url, drop } = await createTestDatabase({ url: false })
  const connect = (): Kysely<Database> => {
    const pool = new pg.Pool({ connectionString: url, max: AT_A_TIME, idleTimeoutMillis: 600_000 })
    return new Kysely({ dialect: new ScopedPostgresDialect({ pool }) })
  }
  const all = [connect(), connect(), connect()] as const
  const [plain] = all
  const rows = (each: number): string => `from generate_series(0, ${tenants * each - 1}) as id`
  await sql
    .raw(`
    create table projects as select id, id / 2 + 1 as org_id ${rows(2)};
    create table issues as select id, id / 5 as project_id ${rows(10)};
    create table comments as
      select id, id / ${POSTS_PER_TENANT / 10} as issue_id, 'Comment ' || id as body ${rows(POSTS_PER_TENANT)};
    alter table projects add primary key (id);
    alter table issues add primary key (id), add foreign key (project_id) references projects;
    alter table comments add primary key (id), add foreign key (issue_id) references issues;
    create index on projects (org_id);
    create index on issues (project_id);
    create index on comments (issue_id)`)
    .execute(plain)
  await protectTables(plain, options)
  await sql`vacuum analyze projects, issues, comments`.execute(plain)

  const scoped = (
    kysely: Kysely<Database>,
    rowLevelSecurity: boolean,
  ): ((tenant: number) => Comments) => {
    const db = scopeDatabase(kysely, { ...options, rowLevelSecurity })
    return (id) =>
      db.for({ organization: { id } }).selectFrom('comments').selectAll() as unknown as Comments
  }
  const byHand = (tenant: number): Comments =>
    plain
      .selectFrom('comments')
      .innerJoin('issues', 'issues.id', 'comments.issue_id')
      .innerJoin('projects', 'projects.id', 'issues.project_id')
      .selectAll('comments')
      .where('projects.org_id', '=', tenant) as unknown as Comments
  return {
    tenants,
    contenders: new Map([
      [BY_HAND, byHand],
      [REWRITE, scoped(all[1], false)],
      [BOTH, scoped(all[2], true)],
    ]),
    async close(): Promise<void> {
      await Promise.all(all.map((it) => it.destroy()))
      await drop()
    },
  }
}
