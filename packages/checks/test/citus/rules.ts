import { Kysely, sql } from 'kysely'
import pg from 'pg'
import {
  access,
  addOwnerColumn,
  allOf,
  auditDatabase,
  distributeTables,
  protectTables,
  ScopedPostgresDialect,
  scopeDatabase,
  through,
  where,
} from '../../../kysely/dist/index.js'

const scopes = { org: { accessPath: ['org'], schemaKey: 'org_id', schemaTable: 'orgs' } }
const code = 'FST_SCOPES_CANNOT_DISTRIBUTE'

/** Tables and rules that the generator does not write. */
export async function checkRules(t, url: string): Promise<void> {
  const pool = new pg.Pool({ connectionString: url }).on('error', () => {})
  const kysely = new Kysely<never>({ dialect: new ScopedPostgresDialect({ pool }) })
  t.teardown(() => kysely.destroy())
  const run = (text: string) => sql.raw(text).execute(kysely)
  const declare = async (more: object) => {
    const tables = { orgs: access({ read: { org: 'id' } }), posts: 'org', ...more }
    await protectTables(kysely, { scopes, tables })
    return scopeDatabase(kysely, { scopes, tables, rowLevelSecurity: true })
  }
  await run(`create table orgs (id int primary key);
    create table posts (org_id int not null references orgs, id int, parent_id int, primary key (org_id, id),
      foreign key (org_id, parent_id) references posts on delete set null (parent_id));
    insert into orgs values (1), (2); insert into posts values (1, 1, null), (1, 2, 1), (2, 3, null)`)

  await t.test('a table without its owner column is refused, until it has one', async (t) => {
    await run(`alter table posts add constraint posts_id_key unique (id);
      create table replies (id int, post_id int not null references posts (id)); insert into replies values (1, 1)`)
    const from = through({ post_id: 'posts.id' })
    const before = await declare({ replies: from })
    for (const dryRun of [true, false]) {
      await t.rejects(distributeTables(before, { dryRun }), {
        code,
        message: /public.replies has no owner column.*addOwnerColumn/,
      })
    }
    await addOwnerColumn(kysely, 'replies', { org: 'org_id' }, { from })
    await t.rejects(distributeTables(await declare({ replies: 'org' })), {
      message: /"posts_id_key" of public.posts lacks org_id.*triggers of addOwnerColumn/s,
    })
    await run(
      'drop table replies; drop schema fastify_scopes cascade; alter table posts drop constraint posts_id_key',
    )
  })

  await t.test('so is what Citus could not enforce', async (t) => {
    const post = 'org_id int not null, post_id int, foreign key (org_id, post_id) references posts'
    const linked = allOf('org', through({ org_id: 'posts.org_id', post_id: 'posts.id' }))
    for (const [columns, rule, message] of [
      [post, 'private', /would not lie on one node/],
      [post, linked, /leads through another table/],
      [
        'org_id int not null, secret int references secrets',
        'org',
        /Declare public.secrets 'shared'/,
      ],
    ] as const) {
      await run(`create table secrets (id int primary key); create table others (${columns})`)
      await t.rejects(distributeTables(await declare({ others: rule })), { code, message })
      await run('drop table others, secrets')
    }
  })

  await t.test('a step that fails leaves everything as it was', async (t) => {
    await run(`create table others (org_id int not null, post_id int,
      foreign key (org_id, post_id) references posts on update cascade)`)
    await t.rejects(distributeTables(await declare({ others: 'org' })), {
      code,
      message: /This step failed/,
    })
    t.same((await run('select from pg_dist_partition')).rows, [])
    await run('drop table others')
  })

  await t.test(
    'partitions, a write rule of its own, and a key to the same table work',
    async (t) => {
      await run(`create table logs (org_id int not null references orgs, id int, open boolean, primary key (org_id, id)) partition by range (id);
      create table logs_all partition of logs default; insert into logs values (1, 1, true), (1, 2, false), (2, 3, true)`)
      const logs = access({ read: 'org', write: allOf('org', where({ open: true })) })
      const before = await declare({ logs })
      const results = await Promise.all([distributeTables(before), distributeTables(before)])
      t.same(
        results.map((steps) => steps.length > 0).sort(),
        [false, true],
        'two callers take turns',
      )

      const db = await declare({ logs })
      t.same((await auditDatabase(db)).findings, [], 'it can be protected again')
      const raw = async (text: string) => (await sql.raw(text).execute(db.for({ org: 1 }))).rows
      t.same(await raw('delete from logs returning id'), [{ id: 1 }])
      await t.rejects(raw('insert into logs values (1, 4, false)'))
      await raw('delete from posts where id = 1')
      t.same(await raw('select id, parent_id from posts'), [{ id: 2, parent_id: null }])
    },
  )
}
