import t from 'tap'
import { addOwnerColumn, anyOf, through } from '../src/index.js'
import { LIVE } from './owner-column/live.js'
import { SHAPES } from './owner-column/shapes.js'
import { createWorld, FROM, ORG } from './owner-column/world.js'
import { failure } from './rules/tracker.js'

const world = await createWorld(t)
const { add, sql, value, wrong, isRequired, tool } = world

const BASICS = {
  async 'it fills, indexes and requires the column, and tells its progress'(t) {
    const steps = []
    const result = await add('issues', { batchSize: 200, onProgress: (it) => steps.push(it) })
    t.same(result, { filled: 1000, ownerless: 0 })
    t.equal(await wrong('issues'), 0)
    t.equal(await isRequired('issues'), true)
    t.same(steps.at(-1), { filled: 1000, done: 1 })
    t.ok(steps.length >= 3 && steps.slice(1).every(({ done }, at) => done > steps[at].done))
    t.ok((await value('select count(distinct xmin::text)::int from issues')) >= 3, 'in batches')
    t.same(await add('issues'), { filled: 0, ownerless: 0 }, 'a second run has nothing to do')
    t.equal(await value("select count(*)::int from pg_indexes where indexdef like '%(org_id)'"), 1)
  },

  async 'rows without an owner are reported, and keep the column optional'(t) {
    await sql(`insert into issues (project_id) values (null);
      update projects set org_id = null where id = 1`)
    const printed = t.capture(console, 'error')
    t.same(await add('issues', { onProgress: undefined }), { filled: 900, ownerless: 101 })
    t.match(printed.args().slice(-2).flat(), [/100%, 900 rows/, /101 rows have no owner/])
    t.equal(await isRequired('issues'), false)
    await sql(`update projects set org_id = 1 where id = 1;
      update issues set project_id = 2 where project_id is null`)
    t.same(await add('issues'), { filled: 0, ownerless: 0 })
    t.equal(await isRequired('issues'), true)
    await t.rejects(sql('update issues set project_id = null'), { code: '23502' })
  },

  async "a writer that knows the column must give the parent's owner"(t) {
    await add('issues')
    await sql(`insert into issues (project_id, org_id) values (1, 1);
      update issues set project_id = 2, org_id = 2 where id = 1;
      update issues set project_id = 2, org_id = org_id where id = 3`)
    for (const write of [
      'insert into issues (project_id, org_id) values (1, 2)',
      'update issues set org_id = 2 where id = 5',
    ]) {
      await t.rejects(sql(write), { code: '23514' }, write)
    }
    t.equal(await wrong('issues'), 0)
  },

  async 'an empty table'(t) {
    await sql('truncate comments')
    t.same(await add('comments'), { filled: 0, ownerless: 0 })
    t.equal(await isRequired('comments'), true)
  },

  async 'a trigger that skips the update ends the run'(t) {
    await sql(`create function keep() returns trigger language plpgsql as 'begin return null; end';
      create trigger keep before update on issues for each row execute function keep()`)
    await t.rejects(add('issues'), failure('CANNOT_ADD_OWNER', '1000 rows.*trigger'))
  },

  async 'bad input is refused, and changes nothing'(t) {
    await sql(`create view recent as select * from issues;
      create table links (issue_id int, org_id int); create table heirs () inherits (links);
      create table shares (project_id int, org_id int);
      create table hidden (id int primary key, org_id int);
      alter table hidden enable row level security, force row level security;
      alter table issues add computed int generated always as (project_id) stored`)
    const from = FROM.issues
    const by = (...rule) => ({ from: through(...rule) })
    const cases = [
      ['one scope', 'issues', 'organization', { from }],
      ['one scope', 'issues', { ...ORG, user: 'user_id' }, { from }],
      ['one scope', 'issues', { organization: '' }, { from }],
      ['63 bytes', 'issues', { organization: 'é'.repeat(32) }, { from }],
      ['options', 'issues', ORG, undefined],
      ['options', 'issues', ORG, { from, batchSize: 0 }],
      ['options', 'issues', ORG, { from, onProgress: true }],
      ['options', 'issues', ORG, { from, batch: 1 }],
      ['through', 'issues', ORG, { from: anyOf(from, 'organization') }],
      ['name a table', undefined, ORG, { from }],
      ['no table missing', 'missing', ORG, { from }],
      ['no table recent', 'recent', ORG, { from }],
      ['inherit', 'links', ORG, by({ issue_id: 'projects.id' })],
      ['no column "nope"', 'issues', ORG, by({ nope: 'projects.id' })],
      ['no column "nope"', 'issues', ORG, by({ project_id: 'projects.nope' })],
      ['nothing says whose', 'comments', ORG, by({ issue_id: 'issues.id' })],
      ['unique', 'issues', ORG, by({ project_id: 'shares.project_id' })],
      ['row security', 'issues', ORG, by({ project_id: 'hidden.id' })],
      ['generated', 'issues', ORG, by({ computed: 'projects.id' })],
      ['operator does not exist', 'issues', ORG, by({ title: 'projects.id' })],
    ]
    for (const [message, ...input] of cases) {
      await t.rejects(addOwnerColumn(tool, ...input), failure('CANNOT_ADD_OWNER', message), message)
    }
    await t.rejects(
      tool.transaction().execute((trx) => add('issues', {}, trx)),
      failure('CANNOT_ADD_OWNER', 'transaction = false'),
    )
    await t.rejects(sql('select org_id from issues'), { code: '42703' })
    t.equal(await value("select to_regnamespace('fastify_scopes')"), null)
  },
}

for (const [name, check] of Object.entries({ ...BASICS, ...LIVE, ...SHAPES })) {
  t.test(name, { timeout: 60_000 }, async (t) => {
    await world.reset()
    await check(t, world)
  })
}
