import { protectTable } from '@fastify-scopes/kysely'
import { createTestDatabase } from '@fastify-scopes/testing'
import { type Generated, Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'

export interface Database {
  authors: { org_id: number; id: number; name: string }
  posts: { org_id: number; id: number; author_id: number; title: string; views: number }
  comments: { org_id: number; id: number; post_id: number; body: string }
  events: { org_id: Generated<number>; id: Generated<number>; name: string }
}

export const AT_A_TIME = 8
export const POSTS_PER_TENANT = 60

export const TABLES = {
  authors: 'organization',
  posts: 'organization',
  comments: 'organization',
  events: 'organization',
} as const

export interface BenchDatabase {
  readonly tenants: number
  readonly url: string
  /** A new pool, which `close` ends. With `role`, its connections take that role. */
  pool(role?: string, config?: pg.PoolConfig): pg.Pool
  close(): Promise<void>
}

/** A role that is bound by the usual hand-written policy, on a setting named `app.org_id`. */
export const RECIPE_ROLE = 'bench_recipe'

export async function createBenchDatabase(tenants: number): Promise<BenchDatabase> {
  const { url, drop } = await createTestDatabase({ url: false })
  const pools: pg.Pool[] = []
  const pool = (role?: string, config: pg.PoolConfig = {}): pg.Pool => {
    // Commits do not wait for the disk, which would hide every other cost of a write.
    const options = `-c synchronous_commit=off ${role ? `-c role=${role}` : ''}`
    const created = new pg.Pool({
      connectionString: url,
      max: AT_A_TIME,
      options,
      idleTimeoutMillis: 600_000,
      ...config,
    })
    pools.push(created)
    return created
  }

  const owner = new Kysely<Database>({ dialect: new PostgresDialect({ pool: pool() }) })
  await sql.raw(schemaFor(tenants)).execute(owner)
  for (const table of Object.keys(TABLES)) {
    await protectTable(owner, table, { organization: 'org_id' })
    await sql.raw(recipeFor(table)).execute(owner)
  }
  await sql`vacuum analyze authors, posts, comments, events`.execute(owner)

  return {
    tenants,
    url,
    pool,
    async close(): Promise<void> {
      await Promise.all(pools.map((it) => it.end()))
      await drop()
    },
  }
}

function schemaFor(tenants: number): string {
  const each = (rows: number): string =>
    `from generate_series(1, ${tenants}) org, generate_series(1, ${rows}) n order by org, n`
  return `
    create table authors as select org org_id, n id, 'Author ' || n as name ${each(5)};
    create table posts as
      select org org_id, n id, n % 5 + 1 author_id, 'Post ' || n || ' of ' || org title, 0 as views
      ${each(POSTS_PER_TENANT)};
    create table comments as
      select org org_id, n id, (n + 1) / 2 post_id, 'Comment for ' || org body
      ${each(POSTS_PER_TENANT * 2)};
    create table events (org_id int, id int generated always as identity, name text);
    alter table authors add primary key (org_id, id);
    alter table posts add primary key (org_id, id);
    alter table comments add primary key (org_id, id);
    alter table events add primary key (org_id, id);
    create index on comments (org_id, post_id);
    do $$ begin
      create role ${RECIPE_ROLE};
      grant ${RECIPE_ROLE} to current_user;
    exception when duplicate_object then null;
    end $$`
}

function recipeFor(table: string): string {
  return `
    grant select, insert, update on ${table} to ${RECIPE_ROLE};
    create policy recipe on ${table} to ${RECIPE_ROLE}
      using (org_id = current_setting('app.org_id')::int)`
}
