import {
  access,
  allOf,
  anyOf,
  auditDatabase,
  protectTable,
  protectTables,
  through,
  unprotectTable,
  where,
} from '../../src/index.js'
import { run } from '../support/database.js'
import { scopes } from '../support/schema.js'
import { ada, failure, idsIn, tables } from './tracker.js'

export async function checkBadRules(t, { open }) {
  const circle = { a: through({ b_id: 'b.id' }), b: anyOf('user', through({ a_id: 'a.id' })) }
  let deep = 'organization'
  for (let depth = 0; depth < 5000; depth++) deep = { anyOf: [deep] }
  const doubling = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [
      `t${n + 1}`,
      anyOf(through({ a: `t${n}.id` }), through({ b: `t${n}.id` })),
    ]),
  )
  for (const [given, message] of [
    [{ a: through({ b_id: 'b.id' }) }, /"a" leads through "b", which is not declared\. Add it/],
    [{ a: through({ b_id: 'b.id' }), b: 'private' }, /"b", which is private.*Declare who owns it/],
    [circle, /circle: a → b → a\. Give one of them/],
    [{ a: through({ parent_id: 'a.id' }) }, /circle: a → a/],
    [{ a: through({ b_id: 'b' }) }, /needs 'table\.column' for "b_id"/],
    [{ a: through({}) }, /at least one column/],
    [{ a: through({ x: 'b.id', y: 'c.id' }) }, /"b" and "c" in one through/],
    [{ a: through({ x: 'a.id' }, undefined) }, /Declare table "a"/],
    [{ a: anyOf() }, /needs a rule in anyOf/],
    [{ a: allOf('team') }, /unknown scope "team"/],
    [{ a: anyOf('user', 'shared') }, /'shared' inside a rule/],
    [{ a: where({ b: undefined }) }, /a string, a finite number/],
    [{ a: anyOf(access({ read: 'user' })) }, /access\(\) outermost/],
    [{ a: access({ read: 'user', wirte: 'user' }) }, /access\(\{ read, write, columns/],
    [{ a: access({ read: 'user', columns: [] }) }, /a list of names/],
    [{ a: deep }, /nested more than 32/],
    [{ t0: 'user', ...doubling }, /more than 100 tables/],
  ]) {
    t.throws(() => open({ tables: given }), failure('DATABASE_OPTION', message), String(message))
  }
  t.ok(Object.isFrozen(tables.templates))
  await open({ tables: JSON.parse(JSON.stringify(tables)) }).verify()
}

export async function checkProtecting(t, { open, connect }) {
  const kysely = connect()
  /** Each case is rolled back. */
  const test = (name, work) =>
    t.test(name, async (t) => {
      const trx = await kysely.startTransaction().execute()
      t.teardown(() => trx.rollback().execute())
      const [{ role }] = await run(trx, "select current_user || '_scoped' as role")
      const execute = (text) => run(trx, text.replaceAll('SCOPED', role))
      await work(t, {
        trx,
        execute,
        db: (changes) => open({ tables: { ...tables, ...changes } }, trx),
      })
    })
  const helpers = (trx) =>
    run(trx, "select proname from pg_proc where proname like 'rule\\_%' order by 1")
  const found = async (db, list = 'findings') => (await auditDatabase(db))[list].map(({ id }) => id)

  await test('protectTables is repeatable, and all or nothing', async (t, { trx, db }) => {
    const before = await helpers(trx)
    await protectTables(trx, { scopes, tables })
    t.strictSame(await helpers(trx), before)
    for (const [parts, message] of [
      [through({ nope: 'templates.id' }), /parts: it has no column "nope"/],
      [through({ template_id: 'templates.nope' }), /templates: it has no column "nope"/],
      [through({ template_id: 'nope.id' }), /nope: there is no such table/],
    ]) {
      await t.rejects(
        protectTables(trx, { scopes, tables: { projects: 'shared', parts } }),
        failure('CANNOT_PROTECT', message),
      )
    }
    await t.rejects(
      protectTable(trx, 'parts', anyOf('user')),
      failure('CANNOT_PROTECT', /protectTables/),
    )
    t.strictSame(await found(db()), [])
    for (const table of Object.keys(tables)) await unprotectTable(trx, table)
    t.strictSame(await helpers(trx), [], 'nothing is left behind')
  })

  await test("a parent's new rule reaches its children", async (t, { trx, execute, db }) => {
    await execute(
      `alter table projects add state text default 'it''s \\ open'; update projects set state = 'shut' where id = 2`,
    )
    const open = where({ state: "it's \\ open" })
    await protectTable(
      trx,
      'projects',
      access({ read: { organization: 'org_id' }, write: allOf({ organization: 'org_id' }, open) }),
    )
    await t.rejects(db().verify(), failure('UNPROTECTED_TABLE', /"comments".*protectTables/))
    const changed = db({
      projects: access({ read: 'organization', write: allOf(open, 'organization') }),
    })
    await changed.verify()
    t.strictSame(await run(changed.for(ada), "update issues set title = 'a' returning id"), [
      { id: 1 },
    ])
    t.strictSame(await changed.for(ada).deleteFrom('issues').returning('id').execute(), [{ id: 1 }])
  })

  await test('a scope cannot call a helper, or give it a table of its own', async (t, {
    trx,
    execute,
    db,
  }) => {
    await execute(
      "create temp table board_members as select 2 as board_id, 'ada' as user_id; grant select on board_members to SCOPED",
    )
    await execute(
      "set local role SCOPED; select set_config('fastify_scopes.organization', '1', true), set_config('fastify_scopes.user', 'ada', true)",
    )
    t.strictSame(await execute('select id from boards'), [{ id: 1 }])
    await execute('reset role; drop table pg_temp.board_members')
    const [{ proname }] = await helpers(trx)
    await t.rejects(run(db().for(ada), `select fastify_scopes.${proname}()`), { code: '42501' })
  })

  await test('the order of the parts of a rule does not matter', async (t, { db }) => {
    await t.resolves(
      db({ websites: anyOf({ organization: 'team_id' }, { user: 'user_id' }) }).verify(),
    )
  })

  await test('a function that names a table by its old schema is noticed', async (t, {
    trx,
    execute,
    db,
  }) => {
    await execute('alter schema public rename to moved; set local search_path = moved')
    await t.rejects(db().verify(), failure('UNPROTECTED_TABLE', /"boards"/))
    await protectTables(trx, { scopes, tables })
    t.strictSame(await idsIn(db().for(ada), 'boards'), [1])
  })

  await test('a generated column cannot say whose a written row is', async (t, {
    trx,
    execute,
    db,
  }) => {
    await execute('alter table parts add copy int generated always as (id) stored')
    const parts = through({ copy: 'templates.id' })
    await t.rejects(
      protectTable(trx, 'parts', parts),
      failure('CANNOT_PROTECT', /"copy" is generated/),
    )
    t.ok((await found(db({ parts }))).includes('generated-rule-column:public.parts.copy'))
  })

  await test('a key that is named after its table keeps its default', async (t, {
    trx,
    execute,
    db,
  }) => {
    await execute(
      'create table crews (crew_id serial, org_id int); create table seats (crew_id int, user_id text)',
    )
    const read = anyOf('organization', through({ crew_id: 'seats.crew_id' }, 'user'))
    const changes = { crews: access({ read, write: 'organization' }), seats: 'private' }
    await protectTables(trx, { scopes, tables: changes })
    const insert = db(changes).for(ada).insertInto('crews').returningAll()
    t.strictSame(await insert.defaultValues().execute(), [{ crew_id: 1, org_id: 1 }])
    await execute("insert into seats values (2, 'eve')")
    await t.rejects(
      insert.values({ crew_id: 2 }).execute(),
      failure('FOREIGN_OWNER', 'crews.crew_id'),
    )
  })

  await test('no key is offered for a column with several parents', async (t, { execute, db }) => {
    await execute('alter table parts drop constraint parts_template_id_fkey')
    const parts = anyOf(tables.parts, through({ template_id: 'projects.id' }))
    const { findings } = await auditDatabase(db({ parts }))
    t.strictSame(
      findings.filter(({ kind }) => kind === 'missing-link-key').map(({ sql }) => sql),
      [null],
    )
  })

  const helperOf = (table) =>
    `(select tgfoid::regprocedure from pg_trigger where tgrelid = '${table}'::regclass and tgname = '~fastify_scopes')`
  const setting = (scope) => `nullif(current_setting('fastify_scopes.${scope}', true), '')`
  for (const [id, change] of [
    [
      'altered-policy:public.issues',
      'alter policy fastify_scopes on issues using (exists (select from projects))',
    ],
    [
      'altered-policy:public.websites',
      `alter policy fastify_scopes on websites using (team_id = ${setting('organization')}::int or user_id <> ${setting('user')})`,
    ],
    [
      'altered-policy:public.templates',
      'alter policy fastify_scopes on templates with check (true)',
    ],
    ['altered-policy:public.comments', 'alter table comments disable trigger "~fastify_scopes"'],
    ['altered-policy:public.parts', 'drop trigger "!fastify_scopes" on parts'],
    [
      'altered-policy:public.issues',
      `do $$ begin execute format('alter function %s reset search_path', ${helperOf('issues')}); end $$`,
    ],
    [
      'altered-policy:public.issues',
      `do $$ begin execute format('create or replace function %s returns trigger language plpgsql security definer set search_path = pg_temp as ''begin return new; end''', ${helperOf('issues')}); end $$`,
    ],
    ['excess-privilege:public.users', 'grant select on users to SCOPED'],
    ['excess-privilege:public.users', 'grant select (password) on users to public'],
    ['excess-privilege:public.organizations', 'grant delete on organizations to SCOPED'],
    ['missing-privilege:public.users', 'revoke select (email) on users from SCOPED'],
    ['missing-link-index:public.issues.project_id', 'drop index issues_project'],
    ['missing-link-index:public.websites.team_id', 'drop index websites_team'],
    [
      'missing-link-key:public.comments.issue_id',
      'alter table comments drop constraint comments_issue_id_fkey',
    ],
  ]) {
    await test(`the audit mends: ${change.slice(0, 70)}`, async (t, { execute, db }) => {
      await execute(change)
      if (!id.startsWith('missing-link'))
        await t.rejects(db().verify(), failure('UNPROTECTED_TABLE'))
      const { findings } = await auditDatabase(db())
      t.strictSame(
        findings.map((it) => it.id),
        [id],
      )
      await execute(findings[0].sql.replace(' concurrently', ''))
      t.strictSame(await found(db()), [])
      await db().verify()
      t.strictSame(await idsIn(db().for(ada), 'users'), ['ada', 'bob'])
    })
  }

  await test('the audit finds keys that a rule does not hold', async (t, { execute, db }) => {
    await execute(
      'alter table issues add template_id int references templates, add unique (title), add unique (project_id, title)',
    )
    t.strictSame(await found(db()), [
      'unscoped-unique-key:public.issues.issues_title_key',
      'unscoped-foreign-key:public.issues.issues_template_id_fkey',
    ])
    t.ok(
      (await found(db({ parts: through({ nope: 'templates.id' }) }))).includes(
        'missing-rule-column:public.parts.nope',
      ),
    )
  })

  await test('the audit warns of what runs as the owner', async (t, { execute, db }) => {
    await execute(`
      create function total(int) returns bigint language sql security definer as 'select count(*) from issues';
      create function closed() returns int language sql security definer as 'select 1';
      revoke all on function closed from public;
      create function touch() returns trigger language plpgsql security definer as 'begin return new; end';
      create trigger touch before insert on issues for each row execute function touch();
      create trigger touch before insert on users for each row execute function touch()`)
    const { findings, warnings } = await auditDatabase(db())
    t.strictSame(findings, [])
    t.strictSame(
      warnings.map(({ id }) => id),
      [
        'ownerless-rows:public.comments',
        'ownerless-rows:public.issues',
        'definer-function:public.total(integer)',
        'definer-trigger:public.issues.touch',
      ],
    )
    for (const { sql } of warnings.slice(2)) await execute(sql)
    await execute(
      'delete from comments where issue_id is null; delete from issues where project_id is null',
    )
    t.strictSame(await found(db(), 'warnings'), [])
  })
}
