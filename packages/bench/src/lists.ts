import { protectTables, ScopedPostgresDialect, scopeDatabase } from '@fastify-scopes/kysely'
import {
  type ListOptions,
  listOf,
  type Page,
  read,
  readList,
  searchable,
} from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { createTestDatabase } from '@fastify-scopes/testing'
import { type Static, Type } from '@sinclair/typebox'
import { Kysely, sql } from 'kysely'
import pg from 'pg'
import { interleave, type Turn } from './interleave.js'
import { printTable } from './report.js'

const ROWS = 1_000_000
const ROUNDS = 15
const PAGES_PER_TURN = 10
const scopes = { organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id' } }
const tables = { issues: 'organization' } as const

const Issue = Type.Object({
  id: field.bigint(),
  title: field.string(),
  points: field.integer(),
  due: field.date(),
})
type Issue = Static<typeof Issue>
const IssueList = listOf(Issue, { search: ['title'] })

const LISTS: Record<string, ListOptions<Issue>> = {
  Plain: {},
  'Filter, 1 row in 100': { points: 7 },
  Sort: { sort: 'due' },
  'Search, 1 row in 1,000': { q: 'rare123' },
  'Search, 1 row in 10': { q: 'common3' },
}

// A second organization has a tenth as many.
const SCHEMA = `
  create table issues as
    select org as org_id, n::bigint as id, format('Issue common%s rare%s', n % 10, 100 + n % 1000) || 'x' as title,
      n % 100 as points, date '2030-01-01' + n * 37 % 3000 as due
    from (values (1, ${ROWS}), (2, ${ROWS / 10})) as sizes (org, size), generate_series(1, size) as n;
  alter table issues add primary key (org_id, id);
  create index on issues (org_id, points, id);
  create index on issues (org_id, due, id)`

type List = (options: ListOptions<Issue>) => Promise<Page<Issue>>

export async function run(): Promise<void> {
  const { url, drop } = await createTestDatabase({ url: false })
  const dialect = new ScopedPostgresDialect({ pool: new pg.Pool({ connectionString: url }) })
  const kysely = new Kysely<{ issues: Issue & { org_id: number } }>({ dialect })
  const db = scopeDatabase(kysely, { scopes, tables, rowLevelSecurity: true })
  const list: List = (options) => {
    const { handle, page } = readList(IssueList, options)
    const issues = db.for({ organization: { id: 1 } }, handle).selectFrom('issues')
    return page('issues', issues.select(['id', 'title', 'points', read('due', 'date')]))
  }

  try {
    await sql.raw(SCHEMA).execute(kysely)
    const words = kysely.schema.createIndex('words').on('issues').using('gin')
    await words.expression(searchable('title')).execute()
    await protectTables(kysely, { scopes, tables })
    await sql`vacuum analyze issues`.execute(kysely)

    const turns = new Map<string, Turn>()
    for (const [name, options] of Object.entries(LISTS)) {
      turns.set(`${name} first`, timed(list, options))
      turns.set(
        `${name} last`,
        timed(list, { ...options, cursor: await lastCursor(list, options) }),
      )
    }
    const samples = await interleave(turns, ROUNDS)
    printTable(`Lists: a page of 50 among ${ROWS} rows of one tenant, with row security on`, [
      ['List', 'First page, ms', 'First / plain first', 'Last / plain first', 'Last / first'],
      ...Object.keys(LISTS).map((name) => [
        name,
        samples.median(`${name} first`).toFixed(1),
        samples.ratio(`${name} first`, 'Plain first'),
        samples.ratio(`${name} last`, 'Plain first'),
        samples.ratio(`${name} last`, `${name} first`),
      ]),
    ])
  } finally {
    await kysely.destroy()
    await drop()
  }
}

/** Reads the list backwards for the row before its last page, without paging through it all. */
async function lastCursor(list: List, options: ListOptions<Issue>): Promise<string> {
  const sort = options.sort === 'due' ? '-due' : '-id'
  const { id = '' } = (await list({ ...options, sort, limit: 51 })).data.at(-1) ?? {}
  const [end] = (await list({ ...options, sort, limit: 1 })).data
  const { nextCursor } = await list({ ...options, id: [id, end?.id ?? id], limit: 1 })
  const cursor = nextCursor ?? ''
  const last = await list({ ...options, cursor })
  if (last.data.length !== 50 || last.nextCursor) throw new Error('That is not the last page.')
  return cursor
}

function timed(list: List, options: ListOptions<Issue>): Turn {
  return async () => {
    const start = performance.now()
    for (let page = 0; page < PAGES_PER_TURN; page++) await list(options)
    return (performance.now() - start) / PAGES_PER_TURN
  }
}
