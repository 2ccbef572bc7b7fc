import { CamelCasePlugin } from 'kysely'
import t from 'tap'
import { auditDatabase, scopeDatabase } from '../src/index.js'
import { checkAdvice } from './audit/advice.js'
import { checkBypasses } from './audit/bypasses.js'
import { checkKeys } from './audit/keys.js'
import { checkPolicies } from './audit/policies.js'
import { checkTables } from './audit/tables.js'
import { createWorld, scopes } from './audit/world.js'

const timeout = 300_000
t.setTimeout(timeout)
const world = await createWorld(t)
const { tables } = world

for (const check of [checkTables, checkKeys, checkPolicies, checkBypasses, checkAdvice]) {
  await t.test(check.name, { timeout }, (t) => check(t, world))
}

await t.test('it reads with two queries, on any dialect and under any plugin', async (t) => {
  const sent = []
  const log = ({ query }) => sent.push(query.sql.trim().split(/\s/)[0])
  const kysely = world.connect({ stock: true, plugins: [new CamelCasePlugin()], log })
  const report = await auditDatabase(scopeDatabase(kysely, { scopes, tables }))
  t.strictSame(report, { findings: [], accepted: [] })
  t.equal(String(report), 'No findings')
  t.same(sent, ['begin', 'set', 'set', 'select', 'with', 'commit'])
})

await t.test('acceptances', (t) =>
  world.within(
    {
      sql: `create schema "Job.queue"; create table "Job.queue".jobs (id int);
        drop index comments_org; alter table posts disable row level security`,
    },
    async ({ db }) => {
      const accept = {
        'undeclared-table:"Job.queue".*': 'The queue owns them',
        'missing-owner-index:public.comments': 'It stays small',
        'missing-owner-index:public.posts': 'It once had none',
      }
      const report = await auditDatabase(db, { accept })
      t.match(report.findings, [
        { id: 'row-security-off:public.posts', kind: 'row-security-off', object: 'public.posts' },
        { kind: 'unused-acceptance', object: 'missing-owner-index:public.posts', sql: null },
      ])
      t.same(
        report.accepted.map(({ object, reason }) => [object, reason]),
        [
          ['"Job.queue".jobs', 'The queue owns them'],
          ['public.comments', 'It stays small'],
        ],
      )
      t.strictSame(JSON.parse(JSON.stringify(report)), report)
      t.match(String(report), /^row-security-off:public.posts\n.* off.*\n\nalter table .*;\n/)
      t.match(String(report), /: It stays small\n2 findings, 2 accepted$/)
    },
  ),
)

await t.test('an index that row security hides is a warning', (t) =>
  world.within(
    {
      sql: `create extension pg_trgm; create type state as enum ('new');
        alter table posts add tags text[], add price numeric, add state state, add at timestamptz;
        create index gin on posts using gin (tags);
        create index words on posts using gin (to_tsvector('simple', slug));
        create index trigram on posts using gin (slug gin_trgm_ops);
        create index lowered on posts (org_id, lower(slug));
        create index prefix on posts (org_id, slug text_pattern_ops);
        create index priced on posts (org_id, price); create index stated on posts (org_id, state);
        create index plain on posts (org_id, slug, at) include (price);
        create index shared on plans (lower(name))`,
    },
    async ({ db, trx }) => {
      const accept = { 'hidden-index:public.posts.words': 'Searches use the rewrite alone' }
      const report = await auditDatabase(db, { accept })
      t.strictSame(report.findings, [])
      t.strictSame(
        report.warnings.map(({ id }) => id),
        ['gin', 'lowered', 'prefix', 'priced', 'stated', 'trigram'].map(
          (name) => `hidden-index:public.posts.${name}`,
        ),
      )
      t.match(String(report), /^Warning hidden-index.*No findings, 6 warnings, 1 accepted$/s)
      t.strictSame((await auditDatabase(scopeDatabase(trx, { scopes, tables }))).warnings, [])
    },
  ),
)

await t.test('bad arguments are refused', async (t) => {
  const db = scopeDatabase(world.owner, { scopes, tables })
  const code = 'FST_SCOPES_DATABASE_OPTION'
  for (const reason of ['', ' \n', true, undefined]) {
    await t.rejects(auditDatabase(db, { accept: { id: reason } }), { code, message: /reason/ })
  }
  for (const options of [null, [], { accept: ['id'] }, { accept: new Map() }, { accepted: {} }]) {
    await t.rejects(auditDatabase(db, options), { code, message: /one option/ })
  }
  for (const other of [world.owner, db.for({}), undefined]) {
    await t.rejects(auditDatabase(other), { code, message: /what scopeDatabase\(\) returned/ })
  }
})
