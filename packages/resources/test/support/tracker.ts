import { protectTables, ScopedPostgresDialect, scopeDatabase } from '@fastify-scopes/kysely'
import { listOf, read, readList, searchable, uuidV7 } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { createTestDatabase } from '@fastify-scopes/testing'
import { Type } from '@sinclair/typebox'
import { Kysely, sql } from 'kysely'
import pg from 'pg'

const scopes = { organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id' } }
const tables = { issues: 'organization' } as const

export const scopeOf = (id: number) => ({ organization: { id } })

const fields = {
  title: field.string(),
  body: field.optional(field.text()),
  state: field.withDefault(field.oneOf(['open', 'closed', 'stale']), 'open'),
  urgent: field.optional(field.boolean()),
  points: field.optional(field.integer()),
  views: field.optional(field.bigint()),
  weight: field.optional(field.float()),
  price: field.optional(field.decimal()),
  due: field.optional(field.date()),
  alarm: field.optional(field.time()),
  seen_at: field.optional(field.datetime()),
  assignee_id: field.optional(field.uuid()),
  extra: field.optional(field.json()),
}

export const IssueInput = Type.Object({
  ...fields,
  secret: field.optional(field.writeOnly(field.string())),
})
export const Issue = Type.Required(
  Type.Object({ id: field.uuid(), ...fields, created_at: field.datetime() }),
)
export const IssueList = listOf(Issue, { search: ['title', 'body'] })

export const SORTED = Object.keys(fields).filter((name) => name !== 'body' && name !== 'extra')

export const columns = [
  ...['id', 'title', 'body', 'state', 'urgent', 'points', 'views', 'weight', 'price'],
  ...['alarm', 'assignee_id', 'extra'],
  read('due', 'date'),
  read('seen_at', 'datetime'),
  read('created_at', 'datetime'),
]

/** A table with a column of every kind, and a database with and one without row security. */
export async function createTracker(t) {
  const { url, drop } = await createTestDatabase()
  const pool = new pg.Pool({ connectionString: url, options: '-c timezone=Asia/Kathmandu' })
  const kysely = new Kysely({ dialect: new ScopedPostgresDialect({ pool }) })
  t.teardown(() => kysely.destroy().then(drop))

  await sql`create table issues (
    org_id int not null, id uuid not null default ${uuidV7}, title varchar(255) not null, body text,
    state text not null default 'open', urgent boolean, points int, views bigint, weight float8,
    price numeric, due date, alarm time, seen_at timestamptz, assignee_id uuid, extra jsonb,
    secret text, created_at timestamptz not null default now(), primary key (org_id, id)
  )`.execute(kysely)
  await protectTables(kysely, { scopes, tables })

  const dbs = {
    'with row security': scopeDatabase(kysely, { scopes, tables, rowLevelSecurity: true }),
    'with the rewrite alone': scopeDatabase(kysely, { scopes, tables }),
  }

  async function addIndexes() {
    for (const name of SORTED) {
      const index = kysely.schema.createIndex(`by_${name}`).on('issues')
      await index.columns(['org_id', name, 'id']).execute()
    }
    for (const name of ['title', 'body']) {
      const index = kysely.schema.createIndex(`words_of_${name}`).on('issues')
      await index.using('gin').expression(searchable(name)).execute()
    }
    await sql`vacuum analyze issues`.execute(kysely)
  }

  /** The ids that plain SQL gives for one organization. */
  async function idsOf(org: number, where = 'true', order = 'id') {
    const text = `select id from issues where org_id = $1 and (${where}) order by ${order}`
    return (await pool.query(text, [org])).rows.map(({ id }) => id)
  }

  return { kysely, pool, dbs, addIndexes, idsOf }
}

export function listIssues(db, org: number, options: unknown, wrap = (query) => query) {
  const list = readList(IssueList, options)
  const query = db.for(scopeOf(org), list.handle).selectFrom('issues').select(columns)
  return list.page('issues', wrap(query))
}
