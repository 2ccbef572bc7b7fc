import { CamelCasePlugin } from 'kysely'
import t from 'tap'
import { allOf, anyOf, inferTables, protectTables, scopeDatabase, through } from '../src/index.js'
import { emptyDatabase, run } from './support/database.js'

const scopes = {
  user: { accessPath: ['user'], schemaTable: 'users', schemaKey: 'user_id' },
  team: { accessPath: ['team'], schemaTable: 'teams', schemaKey: 'team_id' },
  session: { accessPath: ['session'], schemaTable: null, schemaKey: 'session_id' },
}
const toProject = through({ project_id: 'projects.id' })
const toIssue = through({ issue_id: 'issues.id' })

// Each table, its columns after `id`, its rule, and words of its reason.
const CASES = [
  ['users', 'email text', { user: 'id' }],
  ['teams', 'owner_id int not null references users', { team: 'id' }],
  [
    'projects',
    'team_id int not null references teams, user_id int not null references users',
    'team',
  ],
  ['notes', 'user_id int not null references users', 'user'],
  ['carts', 'session_id text not null', 'session'],
  ['keyless', 'team_id int not null', 'team'],
  ['renamed', 'account int not null references teams', { team: 'account' }],
  [
    'issues',
    'project_id int not null references projects, parent_id int references issues',
    toProject,
  ],
  [
    'comments',
    'issue_id int not null references issues, user_id int not null references users',
    toIssue,
  ],
  ['votes', 'comment_id int not null references comments', through({ comment_id: 'comments.id' })],
  [
    'pins',
    'issue_id int not null references issues, project_id int not null references projects',
    allOf(toIssue, toProject),
  ],
  [
    'files',
    'issue_id int references issues, project_id int references projects',
    anyOf(toIssue, toProject),
    /can be null/,
  ],
  ['sites', 'user_id int references users, team_id int references teams', anyOf('user', 'team')],
  ['templates', 'team_id int references teams', 'team', /nobody's.*where\(\)/],
  [
    'mixed',
    'note_id int not null references notes, project_id int not null references projects',
    'private',
    /paths disagree: note_id .* a user, but project_id .* a team/,
  ],
  [
    'transfers',
    'payer int not null references teams, payee int not null references teams',
    'private',
    /nothing says which/,
  ],
  ['plans', 'name text, edited_by int references users', 'private', /No column or foreign key/],
  ['prices', 'plan_id int not null references plans', 'private'],
  ['hens', 'egg_id int, project_id int not null references projects', toProject],
  ['eggs', 'hen_id int not null references hens', through({ hen_id: 'hens.id' })],
  ['yin', 'yang_id int not null', 'private'],
  ['yang', 'yin_id int not null references yin', 'private'],
  ['billing.invoices', 'team_id int not null, unique (team_id, id)', 'team'],
  [
    'lines',
    'invoice int not null references billing.invoices',
    through({ invoice: 'billing.invoices.id' }),
  ],
] as const

const database = await emptyDatabase(t)
const kysely = database.connect()
await run(
  kysely,
  `create schema billing;
  ${CASES.map(([table, columns]) => `create table ${table} (id int primary key, ${columns});`).join('\n')}
  alter table hens add foreign key (egg_id) references eggs;
  alter table yin add foreign key (yang_id) references yang;
  create view open_issues as select * from issues;
  create table events (team_id int not null) partition by hash (team_id);
  create table events_0 partition of events for values with (modulus 1, remainder 0);
  create table kysely_migration (name text);
  insert into users values (1), (2);
  insert into teams values (1, 1), (2, 2);
  insert into projects values (1, 1, 1), (2, 2, 2);
  insert into issues values (1, 1), (2, 2);
  insert into comments values (1, 1, 2), (2, 2, 1);
  insert into votes values (1, 1), (2, 2)`,
)
const { tables, reasons } = await inferTables(kysely, { scopes })

await t.test('each table gets a rule and a reason', async (t) => {
  t.strictSame(tables, {
    ...Object.fromEntries(CASES.map(([table, , rule]) => [table, rule])),
    open_issues: 'private',
    events: 'team',
  })
  for (const [table, , , words = /^\S.*\.$/] of CASES) t.match(reasons[table], words, table)
})

await t.test('the owner columns are found without a schemaKey, and under any plugin', async (t) => {
  const plugins = [new CamelCasePlugin()]
  const found = await inferTables(database.connect({ stock: true, plugins }), {
    scopes: { user: { schemaTable: 'users' }, team: { schemaTable: 'public.teams' } },
  })
  t.strictSame(found.tables, { ...tables, carts: 'private' })
  t.strictSame(found.scopes, {
    user: { schemaKey: 'user_id', schemaType: 'integer' },
    team: { schemaKey: 'team_id', schemaType: 'integer' },
  })
})

await t.test("a user with the tenant's column is that tenant's too", async (t) => {
  for (const [column, rule] of [
    ['team_id int not null default 1', 'team'],
    ['team_id int', anyOf({ user: 'id' }, 'team')],
    ['last_team_id int', { user: 'id' }],
  ]) {
    const trx = await kysely.startTransaction().execute()
    await run(trx, `alter table users add ${column} references teams`)
    t.strictSame((await inferTables(trx, { scopes })).tables.users, rule, column)
    await trx.rollback().execute()
  }
})

await t.test('scopes that say too little, or name no table, are refused', async (t) => {
  for (const [options, message] of [
    [undefined, /needs a scope with a schemaKey or a schemaTable/],
    [{ scopes: { team: { accessPath: ['id'] } } }, /needs a scope/],
    [{ scopes: { team: { schemaTable: 'taems' } } }, /"taems", which does not exist/],
    [{ scopes: { team: { schemaTable: 'events' } } }, /no primary key of one column/],
  ]) {
    await t.rejects(inferTables(kysely, options), { code: 'FST_SCOPES_DATABASE_OPTION', message })
  }
})

await t.test('the rules can be enforced as they are', async (t) => {
  await protectTables(kysely, { scopes, tables })
  const db = scopeDatabase(kysely, { scopes, tables, rowLevelSecurity: true })
  await db.verify()
  t.same(await run(db.for({ team: 2, user: 1 }), 'select id from votes'), [{ id: 2 }])
})

await t.test('500 tables, in chains of 20 parents', async (t) => {
  const kysely = (await emptyDatabase(t)).connect()
  const parentOf = (n) => (n % 20 === 0 ? 'teams' : `t${n - 1}`)
  await run(kysely, 'create table teams (id int primary key)')
  for (let n = 0; n < 500; n += 50) {
    const creations = Array.from({ length: 50 }, (_, i) => n + i).map(
      (n) => `create table t${n} (id int primary key, up int not null references ${parentOf(n)})`,
    )
    await run(kysely, creations.join(';'))
  }
  const { tables } = await inferTables(kysely, { scopes: { team: { schemaTable: 'teams' } } })
  const expected = Array.from({ length: 500 }, (_, n) => [
    `t${n}`,
    n % 20 === 0 ? 'team' : through({ up: `${parentOf(n)}.id` }),
  ])
  t.strictSame(tables, { teams: { team: 'id' }, ...Object.fromEntries(expected) })
})
