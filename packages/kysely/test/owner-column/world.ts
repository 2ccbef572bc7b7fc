import { setTimeout as sleep } from 'node:timers/promises'
import { addOwnerColumn, through } from '../../src/index.js'
import { emptyDatabase, run } from '../support/database.js'

/** Projects 1 to 10 belong to organizations 1 and 2 in turn. */
const SCHEMA = `
  drop schema if exists fastify_scopes, app cascade; drop schema public cascade; create schema public;
  create table projects (id int primary key, org_id int);
  create table issues (id serial primary key, project_id int references projects, title text);
  create table comments (id serial primary key, issue_id int references issues);
  create index on issues (project_id); create index on comments (issue_id);
  insert into projects select n, 2 - n % 2 from generate_series(1, 10) as n;
  insert into issues (project_id) select 1 + n % 10 from generate_series(0, 999) as n;
  insert into comments (issue_id) select id from issues; analyze projects, issues, comments`

const OWNERS = {
  issues: 'select org_id from projects where id = it.project_id',
  comments:
    'select p.org_id from issues as i join projects as p on p.id = i.project_id where i.id = it.issue_id',
}

export const ORG = { organization: 'org_id' }
export const FROM = {
  issues: through({ project_id: 'projects.id' }),
  comments: through({ issue_id: 'issues.id' }, through({ project_id: 'projects.id' })),
}

export async function createWorld(t) {
  const database = await emptyDatabase(t)
  const app = database.connect({ max: 6 })
  const tool = database.connect({ max: 1 })
  const sql = (text) => run(app, text)
  const value = async (text) => Object.values((await sql(text))[0])[0]
  await sql(`do $$ begin
    execute format('alter database %I set synchronous_commit = off', current_database()); end $$`)
  return {
    ...database,
    app,
    tool,
    sql,
    value,
    reset: () => sql(SCHEMA),
    add: (table, options = {}, kysely = tool) =>
      addOwnerColumn(kysely, table, ORG, { from: FROM[table], onProgress() {}, ...options }),
    wrong: (table) =>
      value(
        `select count(*)::int from ${table} as it where org_id is distinct from (${OWNERS[table]})`,
      ),
    isRequired: (table, column = 'org_id') =>
      value(
        `select attnotnull from pg_attribute where attrelid = '${table}'::regclass and attname = '${column}'`,
      ),
    /** Resolves to the process of a statement like this one, once it waits for a lock. */
    async blocked(pattern = '%') {
      for (;;) {
        const [found] =
          await sql(`select pid from pg_stat_activity where datname = current_database()
          and wait_event_type = 'Lock' and query like '${pattern}'`)
        if (found) return found.pid
        await sleep(5)
      }
    },
    /** A transaction that has run this, and stays open. */
    async begin(text) {
      const trx = await app.startTransaction().execute()
      await run(trx, text)
      return { run: (more) => run(trx, more), commit: () => trx.commit().execute() }
    },
  }
}
