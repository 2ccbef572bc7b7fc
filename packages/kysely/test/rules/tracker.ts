import {
  access,
  allOf,
  anyOf,
  protectTables,
  scopeDatabase,
  through,
  where,
} from '../../src/index.js'
import { emptyDatabase, run } from '../support/database.js'
import { scopes } from '../support/schema.js'

export const tables = {
  organizations: access({ read: { organization: 'id' } }),
  users: access({ read: through({ id: 'memberships.user_id' }), columns: ['id', 'email'] }),
  memberships: 'organization',
  projects: 'organization',
  issues: through({ project_id: 'projects.id' }),
  comments: through({ issue_id: 'issues.id' }),
  websites: anyOf({ user: 'user_id' }, { organization: 'team_id' }),
  templates: access({
    read: anyOf('organization', where({ org_id: null })),
    write: 'organization',
  }),
  parts: through({ template_id: 'templates.id' }),
  boards: allOf('organization', through({ id: 'board_members.board_id' }, { user: 'user_id' })),
  board_members: through({ board_id: 'boards.id' }),
  hooks: access({ read: 'organization', write: 'organization', columns: ['id', 'url'] }),
}

const SCHEMA = `
  create table organizations (id int primary key, slug text unique);
  create table users (id text primary key, email text unique, password text);
  create table memberships (org_id int not null references organizations,
    user_id text references users, primary key (org_id, user_id));
  create table projects (id int primary key, org_id int not null references organizations);
  create table issues (id int primary key, project_id int references projects on delete cascade, title text);
  create table comments (id serial primary key, issue_id int references issues on delete cascade);
  create table websites (id int primary key, user_id text references users, team_id int references organizations, name text);
  create table templates (id int primary key, org_id int references organizations, name text);
  create table parts (id int primary key, template_id int references templates);
  create table boards (id int primary key, org_id int not null references organizations);
  create table board_members (board_id int references boards, user_id text references users, primary key (board_id, user_id));
  create table hooks (id int primary key, org_id int not null, url text check (url <> ''), secret text default 'hush');
  create index on memberships (user_id); create index on projects (org_id);
  create index issues_project on issues (project_id); create index on comments (issue_id);
  create index on websites (user_id); create index websites_team on websites (team_id);
  create index on templates (org_id); create index on parts (template_id); create index on boards (org_id);
  create index on board_members (user_id); create index on hooks (org_id)`

export const SEED = `
  truncate ${Object.keys(tables)};
  insert into organizations values (1, 'acme'), (2, 'rival');
  insert into users values ('ada', 'ada@example.com', 'hush'), ('bob', 'bob@example.com', 'hush'), ('eve', 'eve@example.com', 'hush');
  insert into memberships values (1, 'ada'), (1, 'bob'), (2, 'eve');
  insert into projects values (1, 1), (2, 1), (3, 2);
  insert into issues values (1, 1), (2, 2), (3, 3), (4, null);
  insert into comments values (101, 1), (103, 3), (104, null);
  insert into websites values (1, 'ada', null), (2, 'bob', 1), (3, 'eve', 2), (4, 'bob', null);
  insert into templates values (1, 1), (2, 2), (3, null);
  insert into parts values (1, 1), (2, 2), (3, 3);
  insert into boards values (1, 1), (2, 1), (3, 2);
  insert into board_members values (1, 'ada'), (1, 'bob'), (2, 'bob'), (3, 'ada');
  insert into hooks values (1, 1, 'a'), (2, 2, 'b')`

export const ada = { organization: { id: 1 }, user: { id: 'ada' } }
export const eve = { organization: { id: 2 }, user: { id: 'eve' } }

/** A database with each shape of rule, protected. */
export async function createTracker(t) {
  const database = await emptyDatabase(t)
  const owner = database.connect({ stock: true, max: 1 })
  await run(owner, `set synchronous_commit = off; ${SCHEMA}; ${SEED}`)
  await protectTables(owner, { scopes, tables })
  const open = (options = {}, kysely = database.connect({ max: 3 })) =>
    scopeDatabase(kysely, { scopes, tables, rowLevelSecurity: true, ...options })
  const selects = Object.keys(tables).map((it) => `select '${it}' || t::text from ${it} t`)
  const dump = () => run(owner, `${selects.join(' union all ')} order by 1`)
  return { ...database, owner, open, dump, reset: () => run(owner, SEED) }
}

export async function idsIn(handle, table) {
  return (await handle.selectFrom(table).select('id').orderBy('id').execute()).map(({ id }) => id)
}

export const failure = (code, message = /./) => ({
  code: `FST_SCOPES_${code}`,
  message: RegExp(message),
})
