import { CamelCasePlugin, sql } from 'kysely'

const copy = (db, columns, select) =>
  db.insertInto('post_tags').columns(columns).expression(select).returningAll()
const merge = (db) => db.mergeInto('posts as p').using('comments as c', 'c.id', 'p.id')
const mergeOnPost = (db) =>
  db
    .mergeInto('posts')
    .using(db.selectFrom('comments').select('post_id').distinct().as('c'), (join) =>
      join.on(sql`c.post_id = posts.id or false`),
    )

/** As with the reads. On the oracle, the owner columns default to the scope's ids. */
export const writes = {
  'update to the own id': (db) => db.updateTable('posts').set({ org_id: '1', score: 7 }),
  'update to the value it has': (db) =>
    db.updateTable('posts').set({ org_id: sql`org_id`, score: 7 }),
  'upsert of a whole row': (db) =>
    db
      .insertInto('posts')
      .values({ id: 1, org_id: 1, title: 'x' })
      .onConflict((oc) =>
        oc.column('id').doUpdateSet((eb) => ({ org_id: eb.ref('excluded.org_id'), title: 'x' })),
      ),
  insert: (db) => db.insertInto('posts').values({ id: 6, title: 'six' }).returningAll(),
  'insert that names its own owner': (db) =>
    db.insertInto('post_tags').values([{ org_id: 1 }, { org_id: '1' }, { org_id: 1n }]),
  'insert of uneven rows': (db) =>
    db
      .insertInto('posts')
      .values([{ id: 6, org_id: 1, title: sql`'a'` }, { id: 7, title: 'b', score: 1 }, { id: 8 }]),
  'insert of default values': (db) => db.insertInto('posts').defaultValues().returningAll(),
  'insert of a raw default owner': (db) => db.insertInto('posts').values({ org_id: sql`DEFAULT` }),
  'insert under two scopes': (db) => db.insertInto('drafts').values({ id: 9 }).returningAll(),
  'insert through a view': (db) => db.insertInto('published').values({ id: 6, score: 1 }),
  'insert with subqueries, one the owner': (db) =>
    db.insertInto('posts').values((eb) => ({
      org_id: eb.selectFrom('drafts').select('org_id'),
      score: eb.selectFrom('posts').select(eb.fn.max('score').as('top')),
    })),
  'insert with CamelCasePlugin': (db) =>
    db
      .withPlugin(new CamelCasePlugin())
      .insertInto('postTags')
      .values({ orgId: 1, tagName: 'x' })
      .returningAll(),
  'insert … select with a typed parameter': (db) =>
    copy(db, ['tag_name', 'added'], (eb) =>
      eb
        .selectFrom('posts')
        .select(['title', eb.val('2026-02-03').as('added')])
        .orderBy(sql`1`),
    ).clearReturning(),
  'insert … select distinct': (db) =>
    copy(db, ['tag_name'], db.selectFrom('drafts').select('title').distinct()),
  'insert … select of a union': (db) =>
    copy(
      db,
      ['tag_name'],
      db.selectFrom('drafts').select('title').union(db.selectFrom('drafts').select('title')),
    ),
  'insert … select distinct under two scopes': (db) =>
    db
      .insertInto('drafts')
      .columns(['id'])
      .expression(db.selectFrom('posts').select('id').distinct()),
  'insert … select of the owner': (db) =>
    copy(db, ['org_id', 'tag_name'], (eb) =>
      eb
        .selectFrom('posts')
        .select(['org_id', eb.fn.max('title').as('t')])
        .groupBy('org_id')
        .orderBy('org_id'),
    ),
  'insert … select of the owner as a value': (db) =>
    copy(db, ['org_id'], (eb) => eb.selectFrom('drafts').select(eb.val(1).as('org_id'))),
  'insert … select *': (db) =>
    copy(db, ['id', 'org_id', 'tag_name', 'added'], db.selectFrom('post_tags').selectAll()),
  'insert … select without columns': (db) =>
    db.insertInto('drafts').expression(db.selectFrom('drafts').selectAll()).returningAll(),
  'insert of raw values': (db) => copy(db, ['tag_name'], sql`values ('a'), ('b')`),
  upsert: (db) =>
    db
      .insertInto('posts')
      .values([
        { id: 6, title: 'one', score: 7 },
        { id: 7, title: 'SECRET four' },
      ])
      .onConflict((oc) =>
        oc
          .columns(['org_id', 'title'])
          .doUpdateSet((eb) => ({ score: eb.ref('excluded.score'), slug: 'x' }))
          .where(sql`posts.score = 1 or false`),
      )
      .returningAll(),
  'upsert that does nothing': (db) =>
    db
      .insertInto('posts')
      .values({ id: 1 })
      .onConflict((oc) => oc.doNothing()),
  'update of every row': (db) =>
    db.updateTable('posts').set({ score: sql`score + 1`, slug: sql`default` }),
  'update of a foreign row': (db) =>
    db.updateTable('posts').set('title', 'x').where('id', '=', 4).returningAll(),
  'update with a raw or': (db) =>
    db.updateTable('posts as p').set({ score: 5 }).where(sql`id = 5 or id = 1`),
  'update of sql.table': (db) => db.updateTable(sql.table('posts').as('p')).set({ score: 4 }),
  'delete from sql.id': (db) => db.deleteFrom(sql.id('archive', 'posts').as('p')),
  'update of a raw column list': (db) =>
    db.updateTable('posts').set(sql`(score, plan_id)`, sql`(1, 2)`),
  'update from a subquery': (db) =>
    db.updateTable('posts').set((eb) => ({
      score: eb
        .selectFrom('comments')
        .select(eb.fn.countAll().as('n'))
        .whereRef('post_id', '=', 'posts.id'),
    })),
  'update … from with joins': (db) =>
    db
      .updateTable('posts')
      .from('comments as c')
      .leftJoin('comments as r', 'r.id', 'c.parent_id')
      .set({ score: 9 })
      .whereRef('c.post_id', '=', 'posts.id')
      .where('r.id', 'is', null)
      .returning('posts.id'),
  'update of a table that a CTE shadows': (db) =>
    db
      .with('posts', (q) => q.selectFrom('plans').select('id'))
      .updateTable('posts')
      .set({ score: 3 }),
  'delete of every row': (db) => db.deleteFrom('comments').returningAll(),
  'delete … using': (db) =>
    db.deleteFrom('posts').using('comments').whereRef('comments.post_id', '=', 'posts.id'),
  'writes in CTEs': (db) =>
    db
      .with('gone', (q) => q.deleteFrom('comments').where('parent_id', '=', 11).returning('body'))
      .with('bumped', (q) => q.updateTable('posts').set({ score: 2 }).returning('id'))
      .with('kept', (q) => copy(q, ['tag_name'], q.selectFrom('gone').select('body')))
      .selectFrom(['kept', 'bumped'])
      .select(['kept.tag_name', 'kept.org_id', 'bumped.id']),
  'a write inside a raw statement': (db) => ({
    execute: async () =>
      (
        await sql`with gone as (${db.deleteFrom('drafts').returningAll()}) select * from gone`.execute(
          db,
        )
      ).rows,
  }),
  'merge that inserts': (db) =>
    merge(db)
      .whenNotMatched()
      .thenInsertValues((eb) => ({ id: eb.ref('c.id'), title: eb.ref('c.body') }))
      .returningAll(),
  'merge that inserts the source owner': (db) =>
    merge(db)
      .whenNotMatchedAnd(sql`c.id = 11 or c.id = 14`)
      .thenInsertValues((eb) => ({ id: eb.ref('c.id'), org_id: eb.ref('c.org_id') })),
  'merge that updates': (db) =>
    mergeOnPost(db).whenMatched().thenUpdateSet({ score: 8, slug: null }),
  'merge that deletes what the source lacks': (db) =>
    mergeOnPost(db)
      .whenMatched()
      .thenDoNothing()
      .whenNotMatchedBySourceAnd(sql`posts.id = 5 or posts.id = 2`)
      .thenUpdateSet({ score: 8 })
      .whenNotMatchedBySource()
      .thenDelete(),
}

/** Each must throw this code and change nothing, whichever locks are on. */
export const refused = {
  FOREIGN_OWNER: {
    'a value': (db) => db.insertInto('posts').values({ org_id: 2 }),
    null: (db) => db.insertInto('comments').values({ id: 1, org_id: null }),
    'one row of several': (db) =>
      db.insertInto('post_tags').values([{ tag_name: 'a' }, { org_id: 2 }]),
    'the second of two scopes': (db) => db.insertInto('drafts').values({ author_id: 'bob' }),
    'a literal': (db) => db.insertInto('posts').values({ org_id: sql.lit(2) }),
    'an expression': (db) => db.insertInto('posts').values({ org_id: sql`1 + 1` }),
    'a selected column': (db) => copy(db, ['org_id'], db.selectFrom('plans').select('id')),
    'a union': (db) =>
      copy(
        db,
        ['org_id'],
        db.selectFrom('posts').select('org_id').union(db.selectFrom('plans').select('id')),
      ),
    'no columns named': (db) =>
      db.insertInto('post_tags').expression(sql`select 7, 2, 'x', current_date`),
    'a merge': (db) =>
      merge(db)
        .whenNotMatched()
        .thenInsertValues((eb) => ({ id: eb.ref('c.id'), org_id: eb.ref('c.id') })),
    'camel case': (db) =>
      db.withPlugin(new CamelCasePlugin()).insertInto('postTags').values({ orgId: 2 }),
  },
  OWNER_UPDATE: {
    update: (db) => db.updateTable('posts').set({ org_id: 2 }),
    'to null': (db) => db.updateTable('posts').set({ org_id: null }),
    'to its default': (db) => db.updateTable('posts').set({ org_id: sql`default` }),
    'an expression': (db) => db.updateTable('posts').set({ org_id: sql`org_id + id % 2` }),
    'a reference': (db) => db.updateTable('posts').set('org_id', 2),
    'a raw column list': (db) => db.updateTable('posts').set(sql`(score, ORG_ID)`, sql`(1, 2)`),
    upsert: (db) =>
      db
        .insertInto('posts')
        .values({ id: 1 })
        .onConflict((oc) => oc.column('id').doUpdateSet({ org_id: 2 })),
    merge: (db) => merge(db).whenMatched().thenUpdateSet({ org_id: 2 }),
  },
  SHARED_TABLE_WRITE: {
    insert: (db) => db.insertInto('plans').values({ id: 9 }),
    update: (db) => db.updateTable('plans as p').set({ name: 'x' }),
    'delete in a CTE': (db) =>
      db
        .with('x', (q) => q.deleteFrom('plans').returningAll())
        .selectFrom('x')
        .selectAll(),
    merge: (db) =>
      db.mergeInto('plans').using('posts', 'posts.id', 'plans.id').whenMatched().thenDelete(),
  },
  PRIVATE_TABLE: {
    read: (db) => db.selectFrom('plans').crossJoin('tokens').selectAll(),
    write: (db) => db.deleteFrom('tokens'),
  },
  UNDECLARED_TABLE: {
    read: (db) => db.selectFrom('undeclared').selectAll(),
    "a shared table's name in another schema": (db) => db.selectFrom('archive.plans').selectAll(),
    'a name that objects inherit': (db) => db.selectFrom('constructor').selectAll(),
    'a later CTE': (db) =>
      db
        .with('a', (q) => q.selectFrom('undeclared').selectAll())
        .with('undeclared', (q) => q.selectFrom('plans').selectAll())
        .selectFrom('a')
        .selectAll(),
  },
  SCHEMA_CHANGE: {
    drop: (db) => db.schema.dropTable('comments'),
    view: (db) => db.schema.createView('leak').as(db.selectFrom('posts').selectAll()),
  },
  UNSUPPORTED_QUERY: {
    'a later kind of node': (db) =>
      db.selectFrom('posts').select({ toOperationNode: () => ({ kind: 'NewNode' }) }),
    'a later clause': (db) =>
      db
        .selectFrom('posts')
        .selectAll()
        .withPlugin({
          transformQuery: ({ node }) => ({ ...node, qualify: sql`true`.toOperationNode() }),
          transformResult: async ({ result }) => result,
        }),
    'two targets': (db) => db.deleteFrom(['posts', 'comments']),
    "MySQL's replace": (db) => db.replaceInto('posts').values({ id: 4 }),
  },
  MALFORMED_SQL: {
    'a bracket closed early': (db) => db.deleteFrom('posts').where(sql`false) or (true`),
    'a comment left open': (db) =>
      db.updateTable('posts').set({ score: sql`1) /*` }).returning(sql`*/ id`.as('id')),
    'a quote left open': (db) =>
      db.selectFrom('posts').select(sql`'`.as('a')).orderBy(sql`' from posts`),
    'two minus signs': (db) => db.updateTable('posts').set((eb) => ({ score: eb.neg(eb.lit(-1)) })),
  },
}
