import { CamelCasePlugin, WithSchemaPlugin } from 'kysely'
import { eraseScope, exportScope, through } from '../../src/index.js'
import { failure } from '../rules/tracker.js'
import { run } from '../support/database.js'
import { acme } from '../support/schema.js'
import { collect, idsOf } from './world.js'

const SCHEMA = `create table posts (id int primary key, org_id int);
  create table notes (id int, post_id int references posts);
  insert into posts select n, 1 from generate_series(1, 400) as n; insert into notes values (1, 1)`
const TABLES = { notes: through({ post_id: 'posts.id' }), posts: 'organization' }

export const EXPORTING = {
  async 'an export is of one snapshot'(t, { open, sql }) {
    const db = await open(SCHEMA, TABLES)
    const rows = exportScope(db, 'organization', acme)
    await rows.next()
    await sql(`delete from notes; update posts set org_id = 2 where id > 300;
      insert into posts values (401, 1); insert into notes values (2, 401)`)
    const rest = await collect(rows)
    t.equal(rest.length, 400)
    t.same(rest.at(-1), { table: 'notes', row: { id: 1, post_id: 1 } })
  },

  async 'an export fetches rows as they are asked for'(t, { open, connect }) {
    let fetches = 0
    const log = ({ query }) => {
      if (query.sql.startsWith('fetch')) fetches++
    }
    const rows = exportScope(await open(SCHEMA, TABLES, connect({ log })), 'organization', acme)
    await rows.next()
    t.equal(fetches, 1)
    await collect(rows)
    t.ok(fetches > 2)
  },

  async 'an export frees its connection however it ends'(t, { open, sql, single }) {
    const db = await open(SCHEMA, TABLES)
    const isFree = async (when) =>
      t.same(
        await run(single, 'show transaction_read_only'),
        [{ transaction_read_only: 'off' }],
        when,
      )
    exportScope(db, 'organization', acme)
    await isFree('never read')
    for await (const _ of exportScope(db, 'organization', acme)) break
    await isFree('left early')
    const unfit = { organization: { id: 'one' } }
    await t.rejects(collect(exportScope(db, 'organization', unfit)), { code: '22P02' })
    await isFree('failed')
    const rows = exportScope(db, 'organization', acme)
    await rows.next()
    await sql(`select pg_terminate_backend(pid, 10000) from pg_stat_activity
      where datname = current_database() and state = 'idle in transaction'`)
    await t.rejects(collect(rows))
    await isFree('cut off')
  },

  async 'in a transaction it sees its writes, and leaves no cursor'(t, { open }) {
    const db = await open(SCHEMA, TABLES)
    await db.transaction(async (tx) => {
      await tx.for(acme).insertInto('notes').values({ id: 2, post_id: 2 }).execute()
      for await (const _ of exportScope(tx, 'organization', acme)) break
      t.same(await run(tx.unscoped('test'), "select name from pg_cursors where name <> ''"), [])
      t.same((await idsOf(tx, 'organization', acme)).notes, [1, 2])
      t.same(await eraseScope(tx, 'organization', acme), { posts: 400, notes: 2 })
    })
  },

  async 'the tables of a tree and of a circle come parents first'(t, { open, dump }) {
    const db = await open(
      `create table a_files (id int primary key, org_id int, folder_id int not null);
      create table folders (id int, org_id int, parent_id int, cover_id int references a_files on delete restrict,
        primary key (id), unique (org_id, id), foreign key (org_id, parent_id) references folders (org_id, id) on delete restrict);
      insert into folders values (6, 1, 7), (7, 1, 6), (1, 1, 2), (2, 1, 3), (3, 1, 4), (4, 1, 4), (5, 2, null), (8, 1, null);
      insert into a_files values (1, 1, 1); update folders set cover_id = 1 where id = 1;
      alter table a_files add foreign key (folder_id) references folders`,
      { a_files: 'organization', folders: 'organization' },
    )
    const ids = await idsOf(db, 'organization', acme)
    t.same(Object.keys(ids), ['folders', 'a_files'], 'a circle opens where a key may be null')
    const { folders } = ids
    t.same(
      [folders.slice(0, 2).sort(), folders.slice(2, 5), folders.slice(5).sort()],
      [
        [4, 8],
        [3, 2, 1],
        [6, 7],
      ],
    )
    t.same(await eraseScope(db, 'organization', acme), { folders: 7, a_files: 1 })
    t.same(await dump('folders', 'a_files'), ['folders(5,2,,)'])
  },

  async 'partitions count as their table, and views not at all'(t, { open, dump }) {
    const db = await open(
      `create table events (id int primary key, org_id int) partition by range (id);
      create table early partition of events for values from (0) to (10);
      create table late partition of events default;
      create table marks (id int, event_id int references events on delete cascade) partition by hash (id);
      create table all_marks partition of marks for values with (modulus 1, remainder 0);
      create view recent as select * from events;
      insert into events values (1, 1), (2, 2), (11, 1); insert into marks values (1, 11), (2, 2)`,
      {
        events: 'organization',
        late: 'organization',
        recent: 'organization',
        marks: through({ event_id: 'events.id' }),
      },
    )
    t.same(await idsOf(db, 'organization', acme), { events: [1, 11], marks: [1] })
    t.same(await eraseScope(db, 'organization', acme), { events: 2, marks: 1 })
    t.same(await dump('events', 'marks'), ['events(2,2)', 'marks(2,2)'])
  },

  async "tables and columns have the app's names"(t, { open, connect }) {
    const db = await open(
      `create schema app; create table app.blog_posts (id int primary key, org_id int);
      create table app.post_notes (id int, post_id int);
      insert into app.blog_posts values (1, 1), (2, 2); insert into app.post_notes values (1, 1), (2, 2)`,
      { postNotes: through({ postId: 'blogPosts.id' }), blogPosts: { organization: 'orgId' } },
      connect({ plugins: [new CamelCasePlugin(), new WithSchemaPlugin('app')] }),
    )
    t.strictSame(await collect(exportScope(db, 'organization', acme)), [
      { table: 'blogPosts', row: { id: 1, orgId: 1 } },
      { table: 'postNotes', row: { id: 1, postId: 1 } },
    ])
    t.same(await eraseScope(db, 'organization', acme), { blogPosts: 1, postNotes: 1 })
    const odd = await open(
      `create schema app; create table app."It's ""own""" (id int, "a b" int); insert into app."It's ""own""" values (5, 1)`,
      { 'app.It\'s "own"': { organization: 'a b' } },
    )
    t.same(await idsOf(odd, 'organization', acme), { 'app.It\'s "own"': [5] })
    t.same(await eraseScope(odd, 'organization', acme), { 'app.It\'s "own"': 1 })
  },

  async 'bad input, and rows that the connection cannot see'(t, { open, sql }) {
    const db = await open(SCHEMA, TABLES)
    await sql('alter table posts enable row level security, force row level security')
    const cases = [
      [failure('DATABASE_OPTION', 'scopeDatabase'), db.for(acme), 'organization', acme],
      [failure('DATABASE_OPTION', 'user, organization'), db, 'toString', acme],
      [failure('MISSING_SCOPE'), db, 'organization', undefined],
      [failure('MISSING_SCOPE_VALUE'), db, 'organization', { user: acme.user }],
      [failure('DATABASE_OPTION', 'hides rows of .*posts'), db, 'organization', acme],
    ]
    for (const [error, ...input] of cases) {
      await t.rejects(collect(exportScope(...input)), error)
      await t.rejects(eraseScope(...input), error)
    }
    t.same(await eraseScope(db, 'user', acme), {}, 'a scope that owns no table')
  },
}
