import { CamelCasePlugin, sql } from 'kysely'
import { jsonObjectFrom } from 'kysely/helpers/postgres'
import { through } from '../../src/index.js'
import { run } from '../support/database.js'
import { collect } from '../support/lock-two.js'
import { ada, eve, failure, idsIn } from './tracker.js'

const SEEN = {
  organizations: [1],
  users: ['ada', 'bob'],
  issues: [1, 2],
  comments: [101],
  websites: [1, 2],
  templates: [1, 3],
  parts: [1, 3],
  boards: [1],
}

export async function checkReading(t, { db, hasRowSecurity, open, connect }) {
  const mine = db.for(ada)
  for (const [table, ids] of Object.entries(SEEN)) {
    t.strictSame(await idsIn(mine, table), ids, table)
    if (!hasRowSecurity) continue
    const rows = await run(mine, `select id from ${table} order by id`)
    t.strictSame(
      rows.map(({ id }) => id),
      ids,
      `${table} in raw SQL`,
    )
  }
  t.equal((await mine.selectFrom('board_members').selectAll().execute()).length, 2)
  t.strictSame(await collect(mine.selectFrom('comments').select('id').stream(1)), [{ id: 101 }])
  t.strictSame(
    await mine.selectFrom('users').select('id').where('id', '=', 'bob').forShare().execute(),
    [{ id: 'bob' }],
  )

  await t.test('a scope that lacks an id', async (t) => {
    for (const _ of [1, 2, 3]) {
      t.strictSame(await idsIn(mine, 'websites'), [1, 2])
      t.strictSame(await idsIn(db.for({ user: ada.user }), 'websites'), [1])
      t.strictSame(await idsIn(db.for({ organization: ada.organization }), 'websites'), [2])
      await t.rejects(idsIn(db.for({}), 'websites'), failure('MISSING_SCOPE_VALUE'))
    }
    t.strictSame(await idsIn(db.for({}), 'templates'), [3])
    await t.rejects(idsIn(db.for({ user: ada.user }), 'comments'), failure('MISSING_SCOPE_VALUE'))
  })

  await t.test("no name of the caller's stands in for a parent", async (t) => {
    const forged = mine.with('projects', (qb) =>
      qb.selectNoFrom([sql`3`.as('id'), sql`1`.as('org_id')]),
    )
    t.strictSame(await idsIn(forged, 'issues'), [1, 2])
    t.strictSame(
      await forged
        .selectFrom(['projects', 'comments'])
        .select(['projects.id', 'issue_id'])
        .execute(),
      [{ id: 3, issue_id: 1 }],
    )
    for (const alias of ['projects', 'fastify_scopes_1'])
      t.strictSame(await idsIn(mine, `issues as ${alias}`), [1, 2])
    const inner = mine.selectFrom('issues').select('id')
    for (const query of [
      sql`with projects as (select 3 as id, 1 as org_id) ${inner}`,
      sql`with a as (select), "projects" (id, org_id) as (values (3, 1)) ${inner}`,
      sql`${forged.selectFrom('issues').select(sql`(select id from projects)`.as('id'))}`,
    ]) {
      await t.rejects(query.execute(mine), failure('UNSUPPORTED_QUERY', /CTE called "projects"/))
    }
  })

  await t.test('hidden columns', async (t) => {
    const bob = { id: 'bob', email: 'bob@example.com' }
    const users = (handle = mine) => handle.selectFrom('users').where('users.id', '=', 'bob')
    t.strictSame(await users().selectAll().execute(), [bob])
    t.strictSame(await users(mine.withSchema('public')).selectAll('users').execute(), [bob])
    t.strictSame(await users().select(sql`to_json(users)`.as('it')).execute(), [{ it: bob }])
    t.strictSame(await mine.selectNoFrom(jsonObjectFrom(users().selectAll()).as('it')).execute(), [
      { it: bob },
    ])
    t.strictSame(await mine.updateTable('hooks').set({ url: 'a' }).returningAll().execute(), [
      { id: 1, url: 'a' },
    ])
    const counted = users().leftJoin('memberships', 'user_id', 'users.id').groupBy('users.id')
    t.strictSame(await counted.selectAll('users').select(sql`count(*)::int`.as('n')).execute(), [
      { ...bob, n: 1 },
    ])
    const lawful = [
      mine.withSchema('public').deleteFrom('hooks').where('id', '=', 0).returningAll(),
      mine
        .updateTable('hooks')
        .set({ url: sql`'${sql.raw('theme')}' || now() at time zone 'utc'` })
        .where(sql`id between 7 and 9`)
        .returningAll(),
    ]
    for (const query of lawful) t.strictSame(await query.execute(), [])
    const update = mine.updateTable('hooks').set({ url: 'a' })
    for (const query of [
      users().select('password'),
      users().select('id').where('password', '=', 'hush'),
      users().select('id').orderBy('users.password'),
      users().select(sql`lower(password)`.as('it')),
      update.returning('secret'),
      update.returning(sql`to_json(hooks)`.as('it')),
      update.returning((eb) => eb.fn.toJson('hooks').as('it')),
      update.returning(sql`*`),
      update.returning(sql`${sql.raw('hooks')}.${sql.raw('secret')}`.as('it')),
      update.returning(sql`(select hooks.secret)`.as('it')),
      update.where('secret', '=', 'hush'),
      update.where((eb) =>
        eb.exists(eb.selectFrom('projects').select('id').where('secret', '=', 'hush')),
      ),
      update.set({ secret: 'mine' }),
      mine.updateTable('hooks as h').set({ url: sql.ref('h.secret') }),
      mine.deleteFrom('hooks').using('projects').returningAll(),
      mine.insertInto('hooks').values({ id: 7, secret: 'mine' }),
      mine.insertInto('hooks').expression(sql`select 7, 1, 'a', 'mine'`),
      mine
        .insertInto('hooks')
        .values({ id: 1 })
        .onConflict((oc) => oc.column('id').doUpdateSet({ url: sql`hooks.secret` })),
    ]) {
      await t.rejects(query.execute(), failure('HIDDEN_COLUMN', /a scope sees only id, /))
    }
    await t.rejects(
      run(mine, 'select * from users'),
      failure(hasRowSecurity ? 'HIDDEN_COLUMN' : 'RAW_SQL'),
    )
    const broken = await mine
      .updateTable('hooks')
      .set({ url: '' })
      .execute()
      .catch((error) => error)
    t.equal(broken.code, '23514')
    t.notMatch(JSON.stringify(broken), /hush/)
  })

  await t.test('across', async (t) => {
    t.strictSame(await idsIn(db.across([ada, eve]), 'issues'), [1, 2, 3])
    t.strictSame(
      await idsIn(db.across([ada, eve]), 'boards'),
      [1],
      'ids of two scopes make no third',
    )
    for (const table of Object.keys(SEEN))
      t.strictSame(await idsIn(db.across([]), table), [], table)
    await t.rejects(db.across([ada]).deleteFrom('issues').execute(), failure('READ_ONLY', /across/))
    const smuggled = mine
      .with('x', () => db.across([ada]).deleteFrom('issues'))
      .selectNoFrom(sql`1`.as('a'))
    await t.rejects(smuggled.execute(), failure('READ_ONLY'))
    await t.rejects(run(db.across([ada]), 'select from issues'), failure('RAW_SQL'))
    for (const bad of [ada, undefined, Array(1001).fill(ada)])
      t.throws(() => db.across(bad), failure('DATABASE_OPTION'))
    t.throws(() => db.across([ada, null]), failure('MISSING_SCOPE'))
  })

  await t.test('under CamelCasePlugin', async (t) => {
    const tables = { boards: 'organization', boardMembers: through({ boardId: 'boards.id' }) }
    const camel = open(
      { tables, rowLevelSecurity: false },
      connect({ plugins: [new CamelCasePlugin()] }),
    )
    t.strictSame(await camel.for(eve).selectFrom('boardMembers').selectAll().execute(), [
      { boardId: 3, userId: 'ada' },
    ])
  })
}
