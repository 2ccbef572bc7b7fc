import { sql } from 'kysely'
import t from 'tap'
import { auditDatabase, protectTable, unprotectTable } from '../src/index.js'
import { bothLocks, lockOne, run, seededDatabase, snapshot } from './support/database.js'
import { BY_ORG, collect, DENIED, rawIds, secure, UNPROTECTED, until } from './support/lock-two.js'
import { acme, rival, SEED } from './support/schema.js'

const { owner, connect, url, superuserUrl } = await seededDatabase(t)
const kysely = connect()

// Lock 1 cannot see into a function, so whatever stops a statement in here is Postgres.
await run(
  owner,
  `create function attempt(text) returns void language plpgsql as 'begin execute $1; end'`,
)
const attempt = (handle, text) => sql`select attempt(${text})`.execute(handle)

const SET_UPS = {
  'as the owner': { url },
  'as a superuser': { url: superuserUrl },
  'by SET LOCAL': { url, setLocal: true },
}

for (const [name, options] of Object.entries(SET_UPS)) {
  await t.test(`raw SQL ${name}`, async (t) => {
    t.teardown(() => run(owner, SEED))
    const db = bothLocks(connect({ ...options, max: 1 }))
    const own = db.for(acme)
    const before = await snapshot(owner)
    t.same(await rawIds(db.for({})), [], 'no id matches no row on a fresh connection')
    const visible = {
      posts: [1, 2, 3],
      comments: [11, 12, 13],
      drafts: [1],
      published: [1],
      'archive.posts': [1],
      plans: [1, 2, 3],
    }
    for (const [table, ids] of Object.entries(visible)) t.same(await rawIds(own, table), ids, table)
    t.same(await rawIds(db.for(rival)), [4, 5], 'the next scope has its own rows')
    t.same(await rawIds(db.for({})), [], 'no id matches no row on a used connection')
    t.same(
      await rawIds(db.for({ organization: { id: 1 } }), 'drafts'),
      [],
      'every owner must match',
    )
    t.same(
      await run(own, 'select id from plans where id = 1 for update'),
      [{ id: 1 }],
      'shared rows lock',
    )
    const streamed = own.selectFrom(sql`(select id from posts)`.as('p')).selectAll().orderBy('id')
    t.same(await collect(streamed.stream(2)), [{ id: 1 }, { id: 2 }, { id: 3 }], 'a stream')

    for (const text of [
      'insert into posts (id, org_id) values (7, 2)',
      'insert into posts (id) values (7)',
      "insert into drafts values (7, 1, 'bob')",
      'insert into published (id, org_id) values (7, 2)',
      'update posts set org_id = 2',
      "insert into posts (id, org_id, slug) values (7, 1, 'taken') on conflict (slug) do update set title = 'mine'",
    ]) {
      const code = `FST_SCOPES_${text.startsWith('update') ? 'OWNER_UPDATE' : 'FOREIGN_OWNER'}`
      const message = text.includes('drafts') ? /drafts\.author_id/ : /posts\.org_id/
      await t.rejects(run(own, text), { code, message, cause: DENIED }, text)
    }
    for (const text of [
      "insert into plans values (7, 'x')",
      "update plans set name = 'x'",
      'delete from plans',
      'merge into posts using plans on plans.id = 1 when matched then delete',
      'select * from tokens',
      "insert into tokens values ('x')",
      'select * from undeclared',
      "select setval('post_tags_id_seq', 1)",
    ]) {
      await t.rejects(run(own, text), DENIED, text)
    }
    for (const text of [
      'truncate posts',
      'truncate plans',
      'drop table comments',
      'alter table posts disable row level security',
    ]) {
      await t.rejects(run(own, text), { code: /^FST_SCOPES_/ }, `lock 1: ${text}`)
      await t.rejects(attempt(own, text), DENIED, `lock 2: ${text}`)
    }
    t.same(await snapshot(owner), before, 'nothing changed')

    const changed = async (text) => (await sql.raw(text).execute(own)).numAffectedRows
    t.equal(await changed('update posts set score = 9'), 3n)
    t.equal(await changed('delete from comments'), 3n)
    t.equal(
      await changed(
        'merge into posts using (values (1), (2), (3), (4)) as v (id) on v.id = posts.id when matched then delete',
      ),
      3n,
    )
    t.same(await run(own, 'insert into post_tags (org_id) values (1) returning id'), [{ id: 10 }])
    t.same((await snapshot(owner)).foreign, before.foreign, 'foreign rows are as they were')
    t.same(await rawIds(db.unscoped('test')), [4, 5], 'db.unscoped sees them')
    const backfill = await db.unscoped('test').updateTable('drafts').set({ title: 'x' }).execute()
    t.equal(backfill[0].numUpdatedRows, 3n, 'a backfill reaches every row')
  })
}

await t.test('partitions, identity columns and cascades', async (t) => {
  await run(
    owner,
    `
    create table events (id int generated always as identity, org_id int) partition by list (org_id);
    create table events_1 partition of events for values in (1);
    create table events_2 partition of events for values in (2);
    insert into events (org_id) values (2);
    create table parents (id int primary key, org_id int, unique (org_id, id));
    create table loose (id int, org_id int, parent int references parents on delete cascade);
    create table tight (id int, org_id int, parent int,
      foreign key (org_id, parent) references parents (org_id, id) on delete cascade);
    insert into parents values (1, 1), (2, 2);
    insert into loose values (1, 2, 1);
    insert into tight values (1, 1, 1), (2, 2, 2)`,
  )
  const names = ['events', 'parents', 'loose', 'tight']
  for (const name of names) await protectTable(owner, name, BY_ORG)
  const own = secure(kysely, Object.fromEntries(names.map((name) => [name, BY_ORG]))).for(acme)
  await run(own, 'insert into events (org_id) values (1)')
  t.same(await rawIds(own, 'events'), [2])
  await t.rejects(rawIds(own, 'events_2'), DENIED, 'a partition cannot be read directly')
  await t.rejects(run(own, 'insert into tight values (3, 1, 2)'), { code: '23503' })
  await run(own, 'delete from parents')
  t.same(await rawIds(owner, 'tight'), [2], 'a scope-first key cascades within the scope')
  t.same(await rawIds(owner, 'loose'), [], 'a global key cascades past the policy, as documented')
})

await t.test('ids stay text', async (t) => {
  const ids = [
    "o'brien",
    'a\\',
    "\\'; reset role; --",
    '"q"',
    '$1 $$',
    'Zoë 組織 🦊',
    ' a\n',
    'a',
    'A',
    'DEFAULT',
  ]
  await run(owner, 'create table notes (id int, user_id text)')
  await owner
    .insertInto('notes')
    .values(ids.map((user_id, id) => ({ id, user_id })))
    .execute()
  await protectTable(owner, 'notes', { user: 'user_id' })
  for (const setLocal of [false, true]) {
    const db = secure(connect({ setLocal, max: 1 }), { notes: 'user' })
    const find = (id) => rawIds(db.for({ user: { id } }), 'notes')
    await t.rejects(find('a\0b'), { code: /^(22021|08P01)$/ }, 'a NUL does not cut an id short')
    for (const [index, id] of ids.entries()) t.same(await find(id), [index], JSON.stringify(id))
  }
  const longer = { ...acme, user: { id: 'adam' } }
  t.same(await rawIds(bothLocks(kysely).for(longer), 'drafts'), [], 'nor does a varchar(3) column')
})

await t.test('owner columns of every type and spelling', async (t) => {
  const uuid = '7b1f0c52-5a0e-4c4b-9d53-0e8f6a1d2c34'
  await run(owner, 'create domain short as varchar(2)')
  for (const [type, id] of [
    ['uuid', uuid],
    ['bigint', 2n ** 60n],
    ['int', 0],
    ['char(4)', 'ab'],
    ['short', 'ab'],
  ]) {
    await run(
      owner,
      `create table "It's" (id int, "Org Id" ${type}); insert into "It's" values (1, '${id}'), (2, null)`,
    )
    await protectTable(owner, "It's", { organization: 'Org Id' })
    const db = secure(kysely, { "It's": { organization: 'Org Id' } })
    await db.verify()
    t.same(await rawIds(db.for({ organization: { id } }), `"It's"`), [1], type)
    await run(owner, `drop table "It's"`)
  }
})

await t.test('a table that is not protected as declared fails', async (t) => {
  const faults = {
    'drop policy fastify_scopes on things':
      /call protectTable\(db, 'things', \{ organization: 'org_id' \}\)/,
    'alter table things disable row level security': /not protected as it is declared/,
    'alter policy fastify_scopes on things using (true)': /not protected as it is declared/,
    'create policy open on things using (true)': /policy "open" that admits more rows/,
    'grant truncate on things to public': /truncated outside its policy/,
    'alter table things force row level security': /would look empty to db.unscoped/,
  }
  const create = async () => {
    await run(
      owner,
      'drop table if exists things; create table things as select id, org_id from posts',
    )
    await protectTable(owner, 'things', BY_ORG)
    return secure(kysely, { things: BY_ORG, posts: BY_ORG })
  }
  const built = (db) => db.for(acme).selectFrom('things').selectAll().execute()
  for (const [fault, message] of Object.entries(faults)) {
    const db = await create()
    await run(owner, fault)
    await t.rejects(db.verify(), { ...UNPROTECTED, message }, fault)
    await t.rejects(built(db), UNPROTECTED, 'a built query')
    await t.rejects(rawIds(db.for(acme), 'things'), UNPROTECTED, 'raw SQL')
    t.equal((await db.for(acme).selectFrom('posts').selectAll().execute()).length, 3, 'others work')
  }

  const db = await create()
  const local = secure(connect({ setLocal: true }), { things: BY_ORG })
  for (const it of [db, local]) t.same(await rawIds(it.for(acme), 'things'), [1, 2, 3])
  await run(owner, 'alter table things disable row level security')
  for (const it of [db, local]) {
    await t.rejects(
      rawIds(it.for(acme), 'things'),
      { ...UNPROTECTED, message: /"things"/ },
      'raw SQL notices at once',
    )
  }
  await until(() =>
    built(db).then(
      () => false,
      () => true,
    ),
  )
  await t.rejects(built(db), UNPROTECTED, 'a built query notices when it looks again')
  await protectTable(owner, 'things', BY_ORG)
  t.equal((await built(db)).length, 3, 'and works once the table is mended')
  await unprotectTable(owner, 'things')
  await t.rejects(rawIds(db.for(acme), 'things'), { code: /42501|UNPROTECTED/ })

  await run(owner, 'grant select on tokens to public')
  await t.rejects(rawIds(bothLocks(kysely).for(acme), 'tokens'), {
    ...UNPROTECTED,
    message: /is private/,
  })
  await run(owner, 'revoke select on tokens from public')
})

await t.test('the limits that the docs state', async (t) => {
  const own = bothLocks(kysely).for(acme)
  const upsert = own
    .insertInto('posts')
    .values({ id: 6, slug: 'taken' })
    .onConflict((oc) => oc.column('slug').doUpdateSet({ title: 'mine' }))
  const before = await snapshot(owner)
  const outcome = await upsert
    .returningAll()
    .execute()
    .then(JSON.stringify, ({ code }) => code)
  t.match(
    outcome,
    /^(42501|\[\])$/,
    'an upsert onto a foreign row throws, or on Postgres 15 skips it',
  )
  t.same(await snapshot(owner), before)
  await t.rejects(run(own, "insert into posts (id, org_id, slug) values (6, 1, 'taken')"), {
    code: '23505',
  })
  await run(
    owner,
    `
    create function as_caller() returns bigint language sql as 'select count(*) from posts';
    create function as_owner() returns bigint language sql security definer as 'select count(*) from posts'`,
  )
  t.same(await run(own, 'select as_caller(), as_owner()'), [{ as_caller: '3', as_owner: '5' }])
})

await t.test('an index that row security hides', async (t) => {
  await run(
    owner,
    `create table memos as select 1 as org_id, array[n] as tags from generate_series(1, 5000) as n;
      insert into memos values (2, '{7}');
      create index memos_tags on memos using gin (tags); analyze memos`,
  )
  await protectTable(owner, 'memos', BY_ORG)
  const db = secure(kysely, { memos: BY_ORG })
  const alone = db.for(acme, { rowLevelSecurity: false })
  const tagged = (handle) =>
    handle
      .selectFrom('memos')
      .selectAll()
      .where('tags', '@>', sql`${[7]}`)
  t.notMatch(JSON.stringify(await tagged(db.for(acme)).explain()), /memos_tags/)
  t.match(JSON.stringify(await tagged(alone).explain()), /memos_tags/)
  for (const _ of [1, 2, 3]) {
    t.same(await tagged(alone).execute(), [{ org_id: 1, tags: [7] }])
    await run(db.for(acme), 'select from memos')
    await t.rejects(run(alone, 'select from memos'), { code: 'FST_SCOPES_RAW_SQL' })
  }
  await t.rejects(async () => alone.executeQuery(sql`table memos`.compile(db.for(acme))), {
    code: 'FST_SCOPES_RAW_SQL',
  })
  const code = 'FST_SCOPES_DATABASE_OPTION'
  for (const options of [{ rowLevelSecurity: 0 }, { rls: false }]) {
    t.throws(() => db.for(acme, options), { code })
  }
  t.throws(() => lockOne(kysely).for(acme, { rowLevelSecurity: true }), { code })
})

await t.test('operators in a schema of their own', async (t) => {
  const { owner, connect, superuserUrl } = await seededDatabase(t)
  const [{ name }] = await run(owner, 'select current_database() as name')
  const admin = connect({ url: superuserUrl })
  await run(
    admin,
    `create schema extensions; create extension citext schema extensions;
      grant usage on schema extensions to app;
      alter database "${name}" set search_path = public, extensions`,
  )
  const kysely = connect()
  await run(
    kysely,
    `create domain address as citext; create table people (org_id int, email address);
      insert into people values (1, 'Ada')`,
  )
  await protectTable(kysely, 'people', BY_ORG)
  const db = secure(kysely, { people: BY_ORG, posts: BY_ORG })
  const query = db.for(acme).selectFrom('people').select('email').where('email', '=', 'ADA')
  const refusal = { ...UNPROTECTED, message: /grant usage on schema extensions to "app_scoped"/ }
  await t.rejects(db.verify(), refusal)
  await t.rejects(query.execute(), refusal)
  t.match(String(await auditDatabase(db)), /missing-privilege:public.people/)
  t.equal((await db.for(acme).selectFrom('posts').selectAll().execute()).length, 3)

  await protectTable(connect({ url: superuserUrl }), 'people', BY_ORG)
  t.same(await query.execute(), [{ email: 'Ada' }], "the schema's owner grants it unasked")
})
