import { sql } from 'kysely'
import { run } from '../support/database.js'
import { until } from '../support/lock-two.js'
import { ada, failure, idsIn } from './tracker.js'

const into = (db, table, values) => db.insertInto(table).values(values)
const change = (db, table, id, values) => db.updateTable(table).set(values).where('id', '=', id)
const many = (project) =>
  Array.from({ length: 20_000 }, (_, n) => ({ id: 10 + n, title: 'a', project_id: project(n) }))

/** By error, and the column that it names. */
const REFUSED = {
  'FOREIGN_OWNER issues.project_id': [
    (db) => into(db, 'issues', { id: 7, project_id: 3 }),
    (db) => into(db, 'issues', { id: 7, project_id: 99 }),
    (db) => into(db, 'issues', { id: 7 }),
    (db) =>
      into(db, 'issues', [
        { id: 7, project_id: 1 },
        { id: 8, project_id: sql`1 + 2` },
      ]),
    (db) =>
      into(
        db,
        'issues',
        many((n) => (n < 19_999 ? 1 : 3)),
      ),
    (db) =>
      into(
        db,
        'issues',
        many((n) => n + 1),
      ),
    (db) =>
      db
        .insertInto('issues')
        .columns(['id', 'project_id'])
        .expression(sql`select 7 + n, n from generate_series(1, 3) n`),
    (db) => db.insertInto('issues').expression(sql`select 7, 3, 'a'`),
    (db) =>
      db
        .mergeInto('issues')
        .using('projects', (on) => on.on(sql`false`))
        .whenNotMatched()
        .thenInsertValues({ id: sql`projects.id + 7`, project_id: sql`projects.id + 1` }),
    (db) =>
      db
        .with('made', (qb) => into(qb, 'projects', { id: 9 }).returning('id'))
        .insertInto('issues')
        .values({ id: 7, project_id: sql`(select id from made)` }),
  ],
  'FOREIGN_OWNER parts.template_id': [(db) => into(db, 'parts', { id: 7, template_id: 3 })],
  'FOREIGN_OWNER websites.team_id': [
    (db) => into(db, 'websites', { id: 7, user_id: 'ada', team_id: 2 }),
    (db) => into(db, 'websites', { id: 7 }),
  ],
  'FOREIGN_OWNER templates.org_id': [(db) => into(db, 'templates', { id: 7, org_id: null })],
  'FOREIGN_OWNER board_members.board_id': [
    (db) => into(db, 'board_members', { board_id: 2, user_id: 'ada' }),
  ],
  'OWNER_UPDATE issues.project_id': [
    (db) => change(db, 'issues', 1, { project_id: 3 }),
    (db) => change(db, 'issues', 1, { project_id: null }),
    (db) => db.updateTable('issues').set({ project_id: sql`project_id + 1` }),
    (db) =>
      into(db, 'issues', { id: 1, project_id: 1 }).onConflict((oc) =>
        oc.column('id').doUpdateSet({ project_id: 3 }),
      ),
  ],
  'OWNER_UPDATE websites.team_id': [
    (db) => change(db, 'websites', 1, { team_id: 2 }),
    (db) => change(db, 'websites', 2, { team_id: null }),
  ],
  'OWNER_UPDATE websites.user_id': [(db) => change(db, 'websites', 2, { user_id: 'eve' })],
  'OWNER_UPDATE parts.template_id': [(db) => change(db, 'parts', 1, { template_id: 3 })],
  'READ_ONLY organizations': [(db) => change(db, 'organizations', 1, { slug: 'a' })],
}

export async function checkWriting(t, { db, hasRowSecurity, owner, dump, reset }) {
  const mine = db.for(ada)
  const before = await dump()
  for (const [name, builds] of Object.entries(REFUSED)) {
    const [code, column] = name.split(' ')
    for (const [index, build] of builds.entries()) {
      await t.rejects(build(mine).execute(), failure(code, column), `${name} ${index}`)
      const { sql: text, parameters } = build(owner).compile()
      // Row security alone lets a row follow a parent that its statement has made.
      if (!hasRowSecurity || text.startsWith('with')) continue
      const raw = { ...sql.raw(text).compile(owner), parameters }
      await t.rejects(mine.executeQuery(raw), failure(code, column), 'and so in raw SQL')
    }
  }
  const touches = [
    mine.updateTable('templates').set({ name: 'a' }).where('id', '>', 1),
    mine.deleteFrom('parts').where('id', '>', 1),
  ]
  for (const query of touches)
    t.strictSame(await query.returning('id').execute(), [], 'a global row is passed over')
  if (hasRowSecurity)
    t.strictSame(await run(mine, 'delete from parts where id > 1 returning id'), [])
  t.strictSame(await dump(), before, 'nothing changed')

  await t.test('lawful writes', async (t) => {
    t.teardown(reset)
    const written = (query) => query.returningAll().executeTakeFirstOrThrow()
    t.match(await written(change(mine, 'issues', 1, { project_id: 2 })), { project_id: 2 })
    t.match(await written(into(mine, 'comments', { issue_id: 1 })), { issue_id: 1 })
    t.match(await written(into(mine, 'templates', { id: 7 })), { org_id: 1 })
    t.match(await written(into(mine, 'websites', { id: 7, team_id: 1 })), { user_id: null })
    t.strictSame(await written(into(mine, 'hooks', { id: 7, url: 'c' })), { id: 7, url: 'c' })
    await into(mine, 'board_members', { board_id: 1, user_id: 'eve' }).execute()
    for (const [table, id] of [
      ['websites', 2],
      ['issues', 2],
      ['projects', 1],
      ['templates', 1],
    ]) {
      const row = await mine.selectFrom(table).selectAll().where('id', '=', id).executeTakeFirst()
      t.strictSame(
        await written(change(mine, table, id, { ...row })),
        row,
        `a whole row of ${table}`,
      )
      if (table === 'websites') continue
      t.strictSame(
        await written(into(mine, table, row).onConflict((oc) => oc.column('id').doUpdateSet(row))),
        row,
      )
    }
    await into(
      mine,
      'projects',
      Array.from({ length: 20 }, (_, n) => ({ id: 10 + n })),
    ).execute()
    await into(
      mine,
      'issues',
      many((n) => 10 + (n % 20)),
    ).execute()
    t.equal((await idsIn(mine, 'issues')).length, 20_002)

    await mine
      .mergeInto('websites')
      .using(sql`(values (1), (2))`.as(sql`s (id)`), 's.id', 'websites.id')
      .whenMatchedAnd('s.id', '=', 1)
      .thenUpdateSet({ team_id: sql`s.id` })
      .whenMatched()
      .thenUpdateSet({ user_id: sql`lower('ADA')`, team_id: null })
      .execute()
    t.match(
      await run(owner, 'select * from websites order by id limit 2'),
      [
        { user_id: 'ada', team_id: 1 },
        { user_id: 'ada', team_id: null },
      ],
      'each action of a merge stores its own values',
    )

    await run(owner, 'create sequence turn; grant usage on sequence turn to public')
    const once = await written(
      into(mine, 'issues', { id: 7, project_id: sql`nextval('turn')::int + 1` }),
    )
    t.equal(once.project_id, 2, 'the value that is checked is the one that is stored')
    await run(owner, 'drop sequence turn')
  })

  const inserts = {
    builder: (handle) => into(handle, 'comments', { issue_id: 1 }).execute(),
    ...(hasRowSecurity && {
      raw: (handle) => run(handle, 'insert into comments (issue_id) values (1)'),
    }),
  }
  for (const [name, insert] of Object.entries(inserts)) {
    await t.test(`a grandparent that is given away meanwhile: ${name}`, async (t) => {
      t.teardown(reset)
      const mover = await db.unscoped('test').startTransaction().execute()
      await run(mover, 'update projects set org_id = 2 where id = 1')
      const refused = t.rejects(insert(mine), failure('FOREIGN_OWNER', 'comments.issue_id'))
      await until(
        async () =>
          (
            await run(
              owner,
              'select from pg_locks join pg_stat_activity using (pid) where not granted and datname = current_database()',
            )
          ).length > 0,
      )
      await mover.commit().execute()
      await refused
    })
  }
}
