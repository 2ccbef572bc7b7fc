import {
  access,
  anyOf,
  auditDatabase,
  protectTables,
  scopeDatabase,
  through,
  where,
} from '../../src/index.js'
import { emptyDatabase, run } from '../support/database.js'
import { A, B, BY_ORG, ids } from './world.js'

const SCHEMA = `
  create table projects (id int primary key, org_id int not null, token text unique);
  create table issues (id int primary key, project_id int not null references projects on delete cascade);
  create table notes (id int primary key, issue_id int not null references issues on delete cascade);
  create table events (org_id int not null, id int, code text) partition by hash (id);
  create table events_0 partition of events for values with (modulus 2, remainder 0);
  create table events_1 partition of events for values with (modulus 2, remainder 1);
  create unique index events_code on events (id, code);
  insert into projects values (1, 1, 'a'), (2, 2, 'b');
  insert into issues values (1, 1), (2, 2); insert into notes values (1, 1), (2, 2)`

export async function checkAdvice(t, { within }) {
  await t.test('on a database with rows, outside a transaction', async (t) => {
    const kysely = (await emptyDatabase(t)).connect()
    await run(kysely, SCHEMA)
    const options = {
      scopes: { organization: { accessPath: ['id'], schemaKey: 'org_id' } },
      tables: Object.fromEntries(
        ['projects', 'issues', 'notes', 'events'].map((it) => [it, 'organization']),
      ),
    }
    const db = scopeDatabase(kysely, options)
    const audit = async () => (await auditDatabase(db)).findings
    const byId = async (id) => (await audit()).find((it) => it.id === id)
    t.match(await byId('missing-owner-column:public.issues.org_id'), {
      message: /Declare it through\({ project_id: 'projects.id' }\).*Or else.*addOwnerColumn/,
    })
    const token = await byId('unscoped-unique-key:public.projects.projects_token_key')
    t.match(token, {
      sql: null,
      message: /accept this.*same value; ON CONFLICT \(token\) fails with 42P10/,
    })

    const applied = []
    const apply = async (pick) => {
      for (let round = 0; round < 5; round++) {
        for (const sql of (await audit()).flatMap(pick))
          await run(kysely, applied[applied.push(sql) - 1])
      }
    }
    await apply(({ sql }) => sql ?? [])
    await protectTables(kysely, options)
    t.strictSame(
      await run(
        scopeDatabase(kysely, { ...options, rowLevelSecurity: true }).for({ id: 2 }),
        'table notes',
      ),
      [{ id: 2, issue_id: 2, org_id: 2 }],
    )
    for (const id of [1, 2]) {
      for (const table of ['projects', 'issues', 'notes']) {
        const changed = await db
          .for({ id })
          .updateTable(table)
          .set({ id })
          .returning('id')
          .execute()
        t.strictSame(changed, [{ id }], `tenant ${id} still has its ${table}, and can change them`)
      }
    }
    await run(
      kysely,
      "insert into projects values (3, 2, 'a') on conflict (token) do nothing; delete from projects where id = 1",
    )
    t.strictSame(
      await run(kysely, 'select id from projects union all select id from notes'),
      [{ id: 2 }, { id: 2 }],
      'the key and the cascade hold',
    )

    await apply(({ steps }) => steps ?? [])
    t.strictSame(await audit(), [])
    await run(kysely, "insert into projects values (4, 1, 'b')")
    await t.rejects(
      run(kysely, "insert into projects values (5, 2, 'b') on conflict (token) do nothing"),
      { code: '42P10' },
      'the steps cost what the message said',
    )
    t.strictSame(await run(kysely, 'select from pg_index where not indisvalid'), [])
    const blocking = applied.filter((sql) => /create (unique )?index (?!concurrently)/.test(sql))
    t.match(blocking, [/on "public"."events" /, /on "public"."events" /])
    t.equal(
      blocking.length,
      2,
      "only a parent's index is not built concurrently, and it takes those of its partitions",
    )
  })

  const finds = (name, change, expected) =>
    t.test(name, (t) =>
      within(change, async ({ db }) => {
        const { findings, warnings } = await auditDatabase(db)
        const found = [...findings, ...warnings]
        t.strictSame(
          warnings,
          found.filter(({ kind }) => kind === 'ownerless-rows'),
          'rows without an owner fail no audit that passed before',
        )
        t.strictSame(
          found.map(({ id }) => id),
          Object.keys(expected),
        )
        for (const { id, message, sql } of found) {
          t.match(message, expected[id])
          t.equal(sql, null)
        }
      }),
    )
  const notes = (columns) =>
    `create table notes (id serial primary key, ${columns}); create index on notes (org_id)`
  await finds(
    'rows that no key gives an owner',
    {
      sql: 'create table notes (id serial primary key, comment_id int references comments); insert into notes values (1)',
      tables: { notes: 'organization' },
    },
    {
      'missing-owner-column:public.notes.org_id': /through.*there is no SQL/,
      'unscoped-foreign-key:public.notes.notes_comment_id_fkey': /Settle the owner column/,
    },
  )
  await finds(
    'an owner that is null for personal rows',
    { sql: notes('org_id uuid, user_id bigint'), protect: { notes: BY_ORG } },
    {
      'nullable-owner-column:public.notes.org_id':
        /anyOf\({ user: 'user_id' }, { organization: 'org_id' }\)/,
    },
  )
  await finds(
    'an owner that is null for global rows',
    { sql: `${notes('org_id uuid')}; insert into notes values (1)`, protect: { notes: BY_ORG } },
    {
      'nullable-owner-column:public.notes.org_id':
        /is null in some rows.*where\({ org_id: null }\)/,
    },
  )
  await finds(
    "the rows that version 1's advice hid",
    {
      sql: `${notes('org_id uuid')}; insert into notes values (1); insert into notes values (2, '${A}');
        alter table notes add constraint fastify_scopes_org_id check (org_id is not null) not valid`,
      protect: { notes: BY_ORG },
    },
    { [ids('ownerless-rows', 'notes')]: /no scope sees/ },
  )
  await finds(
    'rows without a parent',
    {
      sql: 'create table notes (comment_id int references comments); create index on notes (comment_id); insert into notes values (1), (null)',
      protect: { notes: through({ comment_id: 'comments.id' }) },
    },
    { [ids('ownerless-rows', 'notes')]: /no scope sees/ },
  )
  await finds(
    'personal rows whose column only a key shows',
    {
      sql: `create table users (id bigint primary key); ${notes('org_id uuid, creator bigint references users')}`,
      protect: { users: { user: 'id' }, notes: BY_ORG },
    },
    { [ids('nullable-owner-column', 'notes.org_id')]: /anyOf\({ user: 'creator' }, / },
  )
  await finds(
    'a parent that has no owner column itself',
    {
      sql: `create table replies (id int primary key, comment_id int not null references comments);
        create index on replies (comment_id); insert into replies values (1, 1);
        create table notes (reply_id int not null references replies); insert into notes values (1)`,
      protect: { replies: through({ comment_id: 'comments.id' }) },
      tables: { notes: BY_ORG },
    },
    {
      [ids('missing-owner-column', 'notes.org_id')]: /through\({ reply_id: 'replies.id' }\)/,
      [ids('unscoped-foreign-key', 'notes.notes_reply_id_fkey')]: /through/,
    },
  )
  await finds(
    'a global key on a table without an owner column',
    {
      sql: 'create table notes (comment_id int not null references comments, token text unique); create index on notes (comment_id)',
      protect: { notes: through({ comment_id: 'comments.id' }) },
    },
    { [ids('unscoped-unique-key', 'notes.notes_token_key')]: /accept this.*ON CONFLICT \(token\)/ },
  )
  await finds(
    'a link between types that Postgres cannot compare',
    {
      sql: "create table notes (id text); create index on notes (id); insert into notes values ('1')",
      tables: { notes: through({ id: 'comments.id' }) },
      rowLevelSecurity: false,
    },
    { [ids('missing-link-key', 'notes.id')]: /no foreign key/ },
  )

  await t.test('a key gets no owner that rows could escape by a null', (t) =>
    within(
      {
        sql: `${notes('org_id uuid, token text unique')}; insert into notes values (1)`,
        protect: { notes: BY_ORG },
      },
      async ({ audit }) => {
        const found = await audit()
        t.match(found, [{ kind: 'nullable-owner-column' }, { message: /first settle the owner/ }])
        t.strictSame(
          found.flatMap(({ sql, steps = [] }) => sql ?? steps),
          [],
        )
      },
    ),
  )
  await t.test('a backfill follows the key by which rows go with their parent', (t) =>
    within(
      {
        sql: `create table notes (about int not null references comments,
          under int not null references comments on delete cascade); insert into notes values (1, 2)`,
        tables: { notes: BY_ORG },
      },
      async ({ audit, execute }) => {
        const [{ message, sql }] = await audit()
        t.match(message, "through({ under: 'comments.id' })")
        await execute(sql)
        t.strictSame(await execute('select org_id from notes'), [{ org_id: B }])
      },
    ),
  )
  await t.test('the rows of a read-only table are filled in too', (t) =>
    within(
      {
        sql: 'create table notes (comment_id int not null references comments); insert into notes values (2)',
        tables: { notes: access({ read: BY_ORG }) },
      },
      async ({ audit, execute }) => {
        await execute((await audit())[0].sql)
        t.strictSame(await execute('select org_id from notes'), [{ org_id: B }])
      },
    ),
  )
  for (const [rule, expected] of [
    [anyOf({ user: 'user_id' }, BY_ORG), [1, 3]],
    [access({ read: anyOf(BY_ORG, where({ org_id: null })), write: BY_ORG }), [1, 2, 3]],
  ]) {
    await t.test('a rule that it offers shows the rows, and leaves nothing to find', (t) =>
      within(
        {
          sql: `${notes('org_id uuid, user_id bigint')}; create index on notes (user_id);
            insert into notes values (1, null, 7), (2, null, 8), (3, '${A}', null), (4, '${B}', null)`,
          protect: { notes: rule },
        },
        async ({ db }) => {
          t.strictSame(await auditDatabase(db), { findings: [], accepted: [] })
          const handle = db.for({ user: { id: 7 }, organization: { id: A } })
          const rows = await handle.selectFrom('notes').select('id').orderBy('id').execute()
          t.strictSame(
            rows.map(({ id }) => id),
            expected,
          )
        },
      ),
    )
  }
}
