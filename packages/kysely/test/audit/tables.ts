import { CamelCasePlugin, WithSchemaPlugin } from 'kysely'
import { A, BY_ORG, ids, scopes } from './world.js'

const NOTES = 'create table notes (id serial primary key, org_id'

export async function checkTables(t, { mends, passes, within }) {
  await passes(t, 'a sound database', {})
  await passes(t, 'what is not the app’s', {
    admin: `create schema theirs; create table theirs.jobs (id int);
      create extension pg_buffercache; create table of_extension (id int);
      alter extension pg_buffercache add table of_extension`,
    sql: `create table kysely_migration (name text); create table kysely_migration_lock (id text);
      create temp table scratch (id int)`,
    tables: { 'pg_catalog.pg_timezone_names': 'shared' },
  })
  await mends(t, 'undeclared tables, in any schema', {
    sql: `create table "Odd ""$$"" name" (id int); insert into "Odd ""$$"" name" values (1);
      comment on table "Odd ""$$"" name" is 'It''s \\ kept'; grant select on "Odd ""$$"" name" to public;
      create schema archive; create table archive.posts (id int);
      create table logs (id int) partition by hash (id);
      create table logs_0 partition of logs for values with (modulus 1, remainder 0)`,
    finds: [
      'undeclared-table:archive.posts',
      ...ids('undeclared-table', '"Odd ""$$"" name"', 'logs'),
      ...ids('excess-privilege', '"Odd ""$$"" name"'),
    ],
    async proof(t, { execute }) {
      const [{ text }] = await execute(
        `select obj_description('"Odd ""$$"" name"'::regclass) as text`,
      )
      t.equal(text, "It's \\ kept\nfastify-scopes: private")
    },
  })
  await mends(t, 'declared tables that do not exist', {
    tables: { gone: 'organization', 'later.rates': 'shared', secrets: 'private' },
    finds: [...ids('missing-table', 'gone', 'secrets'), 'missing-table:later.rates'],
    next: ids('missing-owner-index', 'gone'),
  })
  await mends(t, 'the search path decides what a bare name is', {
    sql: `create schema app; set local search_path = app, public; ${NOTES} uuid not null)`,
    protect: { notes: BY_ORG },
    finds: ['missing-owner-index:app.notes'],
  })
  await mends(t, 'CamelCasePlugin and WithSchemaPlugin', {
    sql: `create schema app; create table app.line_items (tenant_id uuid not null);
      drop table comments, posts, plans, organizations`,
    plugins: [new CamelCasePlugin(), new WithSchemaPlugin('app')],
    only: { lineItems: { organization: 'tenantId' } },
    finds: ['missing-owner-index:app.line_items', 'row-security-off:app.line_items'],
  })

  await mends(t, 'a missing owner column, with keys', {
    sql: `create table tags (name text primary key); create table taggings (tag text references tags)`,
    tables: { tags: 'organization', taggings: 'organization' },
    finds: [
      ...ids('missing-owner-column', 'taggings.org_id', 'tags.org_id'),
      ...ids('unscoped-unique-key', 'tags.tags_pkey'),
      ...ids('unscoped-foreign-key', 'taggings.taggings_tag_fkey'),
    ],
    next: ids('missing-owner-index', 'taggings'),
    meanwhile: ids('missing-owner-index', 'tags'),
    async proof(t, { db, execute }) {
      const handle = db.for({ organization: { id: A } })
      await handle.insertInto('tags').values({ name: 'new' }).execute()
      t.same(await handle.selectFrom('tags').select('name').execute(), [{ name: 'new' }])
      await t.rejects(execute(`insert into tags values ('ownerless')`), { code: '23502' })
    },
  })
  await mends(t, 'a nullable owner that no row lacks', {
    sql: 'alter table comments alter org_id drop not null, add check (org_id is not null) not valid',
    finds: ids('nullable-owner-column', 'comments.org_id'),
    proof: (t, { execute }) =>
      t.rejects(execute('insert into comments default values'), { code: '23502' }),
  })
  await passes(t, 'domains, varchar and a check in place of NOT NULL', {
    sql: `create domain ident as uuid not null; create domain org as ident;
      ${NOTES} org); create index on notes (org_id) where org_id is not null;
      create table desks (code varchar(9) check (code is not null) unique)`,
    scopes: { ...scopes, desk: { accessPath: ['desk'], schemaType: 'text' } },
    protect: { notes: BY_ORG, desks: { desk: 'code' } },
  })
  await mends(t, 'owners of the wrong type, under keys and policies', {
    sql: `create table lists (org_id text default '${A}', id int, primary key (org_id, id));
      create table items (org_id text not null, list_id int, foreign key (org_id, list_id) references lists);
      create index on items (org_id); create table notes (user_id integer primary key);
      create policy owned on items as restrictive using (org_id is not null);
      insert into lists values ('${A}', 1); insert into items values ('${A}', 1)`,
    protect: { lists: BY_ORG, items: BY_ORG, notes: { user: 'user_id' } },
    finds: ids('wrong-owner-type', 'items.org_id', 'lists.org_id', 'notes.user_id'),
    async proof(t, { execute }) {
      t.equal((await execute(`select from pg_policy where polname = 'owned'`)).length, 1)
      await t.rejects(execute('delete from lists'), { code: '23503' })
    },
  })
  await mends(t, 'a type that only a foreign key shows', {
    sql: 'create table notes (org_id text primary key)',
    scopes: { organization: { accessPath: ['id'] } },
    tables: { notes: BY_ORG },
    finds: [...ids('wrong-owner-type', 'notes.org_id'), ...ids('row-security-off', 'notes')],
  })
  await t.test('an id that does not fit its new type is not cut', (t) =>
    within(
      {
        sql: `create table desks (code integer primary key); insert into desks values (12345)`,
        scopes: { ...scopes, desk: { accessPath: ['desk'], schemaMigrationType: 'varchar(3)' } },
        protect: { desks: { desk: 'code' } },
      },
      async ({ audit, execute }) => t.rejects(execute((await audit())[0].sql), { code: '22001' }),
    ),
  )

  await mends(t, 'indexes that do not serve every scoped query', {
    admin: `update pg_index set indisvalid = false where indexrelid = 'comments_org'::regclass`,
    sql: `create index on comments (post_id, org_id); create index on comments (id) include (org_id);
      create index on comments (org_id) where post_id > 0; create index on comments ((org_id::text))`,
    finds: ids('missing-owner-index', 'comments'),
  })
  await mends(t, 'long names', {
    sql: `create table ${'é'.repeat(31)}1 (org_id uuid not null); create table ${'é'.repeat(31)}2 (org_id uuid not null)`,
    protect: Object.fromEntries([1, 2].map((n) => ['é'.repeat(31) + n, BY_ORG])),
    finds: ids('missing-owner-index', ...[1, 2].map((n) => `"${'é'.repeat(31)}${n}"`)),
  })
}
