import t from 'tap'
import { allOf, anyOf, eraseScope, exportScope, through, where } from '../src/index.js'
import { ERASING } from './lifecycle/erasing.js'
import { EXPORTING } from './lifecycle/exporting.js'
import { WITHOUT_CITUS } from './lifecycle/without-citus.js'
import { collect, createWorld, idsOf } from './lifecycle/world.js'
import { ada, createTracker } from './rules/tracker.js'

const timeout = 60_000
const tracker = await createTracker(t)
const world = await createWorld(t)

/** Not the global template, the read-only tables, nor the boards, which take a user's id too. */
const OWNED = {
  hooks: [1],
  memberships: ['ada', 'bob'],
  projects: [1, 2],
  templates: [1],
  websites: [2],
  issues: [1, 2],
  parts: [1],
  comments: [101],
}
const SET_UPS = {
  'the stock dialect': [false, { stock: true }],
  'the rewrite': [false, {}],
  'both locks': [true, {}],
}

for (const [name, [rowLevelSecurity, options]] of Object.entries(SET_UPS)) {
  t.test(`each kind of rule, under ${name}`, { timeout }, async (t) => {
    await tracker.reset()
    const db = tracker.open({ rowLevelSecurity }, tracker.connect({ ...options, max: 1 }))
    const before = (await tracker.dump()).flatMap(Object.values)
    await db.for(ada).selectFrom('projects').selectAll().execute()

    const ids = await idsOf(db, 'organization', ada)
    t.same(ids, OWNED)
    const chains = [
      ['projects', 'issues', 'comments'],
      ['templates', 'parts'],
    ]
    for (const chain of chains)
      t.same(
        Object.keys(ids).filter((it) => chain.includes(it)),
        chain,
      )
    t.same(await idsOf(db, 'user', ada), { websites: [1] })
    const rows = await collect(exportScope(db, 'organization', ada))
    t.strictSame(rows.find(({ table }) => table === 'hooks').row, { id: 1, url: 'a' })

    const counts = Object.entries(OWNED).map(([table, { length }]) => [table, length])
    t.same(await eraseScope(db, 'organization', ada), Object.fromEntries(counts))
    t.same(await idsOf(db, 'organization', ada), {})
    const after = (await tracker.dump()).flatMap(Object.values)
    t.equal(after.length, before.length - rows.length)
    t.same(
      after.filter((row) => !before.includes(row)),
      [],
      'no other row has changed',
    )
    t.same(await eraseScope(db, 'user', ada), { websites: 1 })
  })
}

t.test('a row that matches whoever asks is not owned', { timeout }, async (t) => {
  const db = await world.open(
    `create table pages (id int primary key, org_id int, user_id text, open boolean);
    create table edits (id int, page_id int); create table drafts (like pages); create table pairs (like pages);
    create table shares (page_id int, org_id int); create table shared (id int);
    insert into pages values (1, 1, 'ada', false), (2, 2, 'ada', true), (3, 1, null, true), (4, null, null, true);
    insert into edits select id, id from pages; insert into drafts table pages; insert into pairs table pages;
    insert into shares values (2, 1), (2, 1), (3, 2); insert into shared values (2), (3)`,
    {
      pages: anyOf('organization', where({ open: true })),
      edits: through({ page_id: 'pages.id' }),
      drafts: allOf(anyOf('organization', 'user', where({ org_id: null })), where({ open: true })),
      pairs: { organization: 'org_id', user: 'user_id' },
      shares: 'private',
      shared: through({ id: 'shares.page_id' }, 'organization'),
    },
  )
  t.same(await idsOf(db, 'organization', ada), {
    pages: [1, 3],
    edits: [1, 3],
    drafts: [3],
    shared: [2],
  })
  t.same(await eraseScope(db, 'user', ada), { drafts: 1 })
  t.same(await eraseScope(db, 'organization', ada), { pages: 2, edits: 2, drafts: 1, shared: 1 })
})

for (const [name, check] of Object.entries({ ...EXPORTING, ...ERASING, ...WITHOUT_CITUS })) {
  t.test(name, { timeout }, (t) => check(t, world))
}
