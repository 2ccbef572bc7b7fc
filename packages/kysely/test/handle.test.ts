import { CompiledQuery, Kysely, sql } from 'kysely'
import t from 'tap'
import { scopeDatabase } from '../src/index.js'
import { checkAsKysely } from './handle/as-kysely.js'
import { bothLocks, lockOne, run, seededDatabase, snapshot } from './support/database.js'
import { acme, rival, SEED, scopes, tables } from './support/schema.js'

const { owner, connect } = await seededDatabase(t)
const kysely = connect()
const OWN = [1, 2, 3]
const code = (name) => ({ code: `FST_SCOPES_${name}` })
const posts = (from) => from.selectFrom('posts').select('id').orderBy('id')
const idsIn = (rows) => rows.map(({ id }) => id)
const ids = async (query) => idsIn(await query.execute())
const idsOn = async (handle, compiled) => idsIn((await handle.executeQuery(compiled)).rows)
const add = (handle, id) => handle.insertInto('posts').values({ id, title: `post ${id}` })

t.test('bad options are refused with the remedy', async (t) => {
  const declaring = (declared) => ({ scopes, tables: { posts: declared } })
  const cases = [
    [undefined, /needs the scopes option/],
    [{ scopes }, /needs the tables option/],
    [{ scopes, tables: ['posts'] }, /needs the tables option/],
    [{ scopes, tables: new Map([['posts', 'user']]) }, /needs the tables option/],
    [{ scopes, tables, rls: true }, /no option "rls"/],
    [{ scopes, tables, rowLevelSecurity: 'false' }, /true or false/],
    [{ scopes, tables, onUnscoped: 'log' }, /must be a function/],
    [{ scopes: { shared: scopes.user }, tables: {} }, /cannot be named "shared"/],
    [{ scopes, tables: { 'a.b.c': 'shared' } }, /table or schema.table/],
    [{ scopes, tables: { '': 'shared' } }, /table or schema.table/],
    [declaring('org'), /unknown scope "org". Use one of: user, organization/],
    [declaring('constructor'), /unknown scope/],
    [declaring({ team: 'team_id' }), /unknown scope "team"/],
    [declaring({ user: undefined }), /needs a column name/],
    ...[{}, [], null, undefined, false].map((it) => [declaring(it), /Declare table "posts"/]),
    [{ ...declaring('user'), scopes: { user: { accessPath: ['id'] } } }, /no schemaKey/],
    [{ ...declaring('user'), scopes: { user: { schemaKey: 'id' } } }, /needs an accessPath/],
  ]
  const refusal = (message) => ({ ...code('DATABASE_OPTION'), message })
  for (const [options, message] of cases) {
    t.throws(() => scopeDatabase(kysely, options), refusal(message), String(message))
  }
  t.throws(() => lockOne(undefined), refusal(/needs a Kysely instance/))
  t.throws(() => bothLocks(owner), refusal(/needs ScopedPostgresDialect/))
  const handle = lockOne(kysely).for(acme)
  t.throws(() => lockOne(handle), refusal(/was given a handle/))
  const inTransaction = handle.transaction().execute(async (trx) => lockOne(trx))
  await t.rejects(inTransaction, refusal(/was given a handle/))
})

t.test('db.unscoped needs a reason and reports it', async (t) => {
  const reasons = []
  const onUnscoped = (reason) => {
    if (reason === 'whim') throw new Error('not allowed')
    reasons.push(reason)
  }
  const db = scopeDatabase(kysely, { scopes, tables, rowLevelSecurity: true, onUnscoped })
  for (const reason of [undefined, '', ' ', 1]) {
    t.throws(() => db.unscoped(reason), code('MISSING_REASON'))
  }
  t.throws(() => db.unscoped('whim'), /not allowed/)
  t.strictSame(await ids(posts(db.for(acme))), OWN)
  t.strictSame(await ids(posts(db.unscoped('billing'))), [1, 2, 3, 4, 5])
  t.strictSame(reasons, ['billing'])
})

for (const [name, lock] of Object.entries({ 'lock 1': lockOne, 'both locks': bothLocks })) {
  const db = lock(kysely)
  const handle = db.for(acme)
  const inOrganization = (id) => db.for({ organization: { id } })
  const test = (title, body) =>
    t.test(`${name}: ${title}`, async (t) => {
      await run(owner, SEED)
      await body(t)
    })

  test('a missing scope or id is an error, never a dropped filter', async (t) => {
    for (const scope of [undefined, null, '', 1, Promise.resolve(acme)]) {
      t.throws(() => db.for(scope), code('MISSING_SCOPE'))
    }
    const missing = { ...code('MISSING_SCOPE_VALUE'), message: /scope\.organization\.id is/ }
    for (const id of [undefined, null, '', Number.NaN, 1.5, 2 ** 53, true, {}, [1], sql`org_id`]) {
      await t.rejects(posts(inOrganization(id)).execute(), missing)
      await t.rejects(add(inOrganization(id), 6).execute(), missing)
    }
    await t.rejects(posts(db.for({ organization: null })).execute(), missing)
    await t.rejects(inOrganization(1).selectFrom('drafts').select('id').execute(), /"user" scope/)
    t.equal((await db.for({}).selectFrom('plans').select('id').execute()).length, 3)
  })

  test("0 is an id, and 7, 7n and '7' are the same one", async (t) => {
    await add(inOrganization(0), 6).execute()
    t.strictSame(await ids(posts(inOrganization(0))), [6])
    const sevens = [7, 7n, '7']
    const rows = sevens.map((org_id, index) => ({ id: 10 + index, org_id, title: `${index}` }))
    for (const seven of sevens) {
      await inOrganization(seven).insertInto('posts').values(rows).execute()
      t.strictSame(await ids(posts(inOrganization(7))), [10, 11, 12])
      await inOrganization(seven).deleteFrom('posts').execute()
    }
  })

  test('ids are read at for(), and handles do not disturb each other', async (t) => {
    const scope = structuredClone(acme)
    const before = db.for(scope)
    scope.organization.id = 2
    const both = await Promise.all([db.for(scope), before].map((it) => ids(posts(it))))
    t.strictSame(both, [[4, 5], OWN])
  })

  test('a subquery keeps the scope of its handle', async (t) => {
    const around = (outer, inner) => outer.selectFrom(posts(inner).as('p')).select('id')
    t.strictSame(around(handle, handle).compile().parameters, [1])
    for (const inner of [handle, db.for(acme), kysely]) {
      t.strictSame(await ids(around(handle, inner)), OWN)
    }
    t.strictSame(await ids(around(handle, db.for(rival))), [])
    t.strictSame(idsIn((await sql`${posts(db.for(rival))}`.execute(handle)).rows), [])
    await t.rejects(around(kysely, handle).execute(), code('SCOPED_SUBQUERY'))
    await t.rejects(sql`${posts(handle)}`.execute(kysely), code('SCOPED_SUBQUERY'))
    const view = kysely.schema.createView('leak').as(posts(handle))
    await t.rejects(view.execute(), code('SCOPED_SUBQUERY'))
  })

  test('a query compiled elsewhere is scoped again from its tree', async (t) => {
    const before = await snapshot(owner)
    const foreign = db.for(rival)
    t.strictSame(await idsOn(handle, posts(kysely)), OWN)
    t.strictSame(await idsOn(handle, posts(kysely).compile()), OWN)
    t.strictSame(await idsOn(handle, posts(foreign).compile()), [])
    t.strictSame(await idsOn(handle, { ...posts(foreign).compile() }), [])
    t.strictSame(await idsOn(kysely, posts(handle).compile()), OWN)
    await handle.executeQuery(foreign.deleteFrom('posts').compile())
    await t.rejects(idsOn(handle, add(foreign, 6).compile()), code('FOREIGN_OWNER'))
    const secrets = kysely.selectFrom('tokens').selectAll().compile()
    await t.rejects(idsOn(handle, secrets), code('PRIVATE_TABLE'))
    t.strictSame(await snapshot(owner), before)
  })

  test('a compiled query runs alike on any handle of its scope', async (t) => {
    const queries = [
      handle.selectFrom('posts as p').fullJoin('comments as c', 'c.post_id', 'p.id').selectAll('c'),
      handle.withSchema('public').selectFrom('drafts').select('id'),
    ]
    for (const query of queries) {
      const { rows } = await db.for(acme).executeQuery(query.compile())
      t.strictSame(rows, await query.execute())
    }
    const copy = handle
      .insertInto('post_tags')
      .columns(['org_id', 'tag_name'])
      .expression(handle.selectFrom('posts').select(['org_id', 'title']))
    t.equal((await db.for(acme).executeQuery(copy.compile())).numAffectedRows, 3n)
  })

  test('compiled text that does not match its tree is raw SQL', async (t) => {
    const text = 'select id from posts order by id'
    const cases = [
      [CompiledQuery.raw(text), OWN],
      [CompiledQuery.raw('select id from posts where id in ($1, $2)', [1, 4]), [1]],
      [{ ...kysely.selectFrom('plans').select('id').compile(), sql: text }, OWN],
      [{ ...posts(handle).compile(), parameters: [2] }, []],
    ]
    for (const [compiled, expected] of cases) {
      if (lock === lockOne) await t.rejects(idsOn(handle, compiled), code('RAW_SQL'))
      else t.strictSame(await idsOn(handle, compiled), expected)
    }
    t.strictSame(await idsOn(handle, CompiledQuery.raw('select $1::int as id', [9])), [9])
  })

  test('no member of Kysely leads back to an unscoped instance', async (t) => {
    const inert = { transformQuery: (it) => it.node, transformResult: async (it) => it.result }
    const read = (from) => ids(posts(from))
    const copies = ['withoutPlugins', 'withTables', '$extendTables', '$omitTables', '$pickTables']
    const ways = {
      ...Object.fromEntries(copies.map((it) => [it, () => read(handle[it]())])),
      withPlugin: () => read(handle.withPlugin(inert)),
      withSchema: () => read(handle.withSchema('public')),
      with: () => read(handle.with('a', posts).withoutPlugins()),
      withRecursive: () => read(handle.withRecursive('a', posts).withPlugin(inert)),
      selectFrom: () => ids(posts(handle).clearWhere().withPlugin(inert)),
      connection: () => handle.connection().execute((it) => read(it.withoutPlugins())),
      transaction: () => handle.transaction().execute((it) => read(it.withoutPlugins())),
      getExecutor: async () =>
        idsIn((await sql`${posts(kysely)}`.withPlugin(inert).execute(handle)).rows),
    }
    const testedElsewhere = `schema introspection startTransaction executeQuery selectNoFrom
      insertInto replaceInto updateTable deleteFrom mergeInto`
    const runNoQuery = 'constructor dynamic case fn destroy isTransaction'
    const members = [Kysely, Object.getPrototypeOf(Kysely)].flatMap(({ prototype }) =>
      Object.getOwnPropertyNames(prototype),
    )
    const accounted = `${testedElsewhere} ${runNoQuery}`.split(/\s+/)
    for (const member of new Set(members.filter((it) => !accounted.includes(it)))) {
      t.strictSame(await ways[member]?.(), OWN, member)
    }
    await t.rejects(handle.introspection.getTables(), code('UNDECLARED_TABLE'))
    const replace = handle.replaceInto('posts').values({ id: 4 })
    await t.rejects(replace.execute(), code('UNSUPPORTED_QUERY'))
  })

  test('compile, explain and stream are scoped', async (t) => {
    t.match(posts(handle).where('id', '>', 0).compile(), {
      sql: 'where "posts"."org_id" = $1 and ("id" > $2)',
      parameters: [1, 0],
    })
    t.match(JSON.stringify(await posts(handle).explain('json')), /org_id = 1/)
    const streamed = []
    for await (const row of posts(handle).stream(2)) streamed.push(row)
    t.strictSame(idsIn(streamed), OWN)
    const foreign = handle.insertInto('posts').values({ id: 6, org_id: sql`1 + 1` })
    await t.rejects(foreign.returning('id').stream().next(), code('FOREIGN_OWNER'))
  })

  test('a transaction is scoped, and keeps its settings and its outcome', async (t) => {
    const serializable = handle.transaction().setIsolationLevel('serializable')
    await serializable.execute(async (trx) => {
      await add(trx, 6).execute()
      t.match(await run(trx, 'show transaction_isolation'), [{ transaction_isolation: /^serial/ }])
    })
    const failing = serializable.execute(async (trx) => {
      await add(trx, 7).execute()
      await trx.deleteFrom('plans').execute()
    })
    await t.rejects(failing, code('SHARED_TABLE_WRITE'))
    t.strictSame(await ids(posts(handle)), [...OWN, 6])
  })

  test('a controlled transaction is scoped across savepoints', async (t) => {
    const trx = await handle.startTransaction().execute()
    const saved = await trx.savepoint('before').execute()
    await add(saved, 6).execute()
    await t.rejects(add(saved, 6).execute(), { code: '23505' })
    const restored = await saved.rollbackToSavepoint('before').execute()
    await add(restored, 7).execute()
    const released = await restored.releaseSavepoint('before').execute()
    t.strictSame(await ids(posts(released.withoutPlugins())), [...OWN, 7])
    await trx.commit().execute()
    await t.rejects(posts(trx).execute(), /already committed/)
    t.strictSame(await ids(posts(handle)), [...OWN, 7])
  })

  test('scopeDatabase over a transaction mixes scopes and unscoped work in it', async (t) => {
    const mix = async (trx) => {
      const inner = lock(trx)
      await add(inner.for(acme), 6).execute()
      await add(inner.for(rival), 7).execute()
      t.strictSame(await ids(posts(inner.unscoped('test'))), [1, 2, 3, 4, 5, 6, 7])
      t.strictSame(await ids(posts(inner.for(acme))), [...OWN, 6])
      throw new Error('undo')
    }
    await t.rejects(kysely.transaction().execute(mix), /undo/)
    const controlled = await kysely.startTransaction().execute()
    await t.rejects(mix(controlled), /undo/)
    await controlled.rollback().execute()
    t.strictSame(await ids(posts(kysely)), [1, 2, 3, 4, 5])
  })

  test('schema changes and unknown nodes are refused, and leave no state', async (t) => {
    const { schema } = handle
    for (const change of [
      schema.createTable('mine').addColumn('id', 'integer'),
      schema.alterTable('posts').dropColumn('org_id'),
      schema.dropTable('drafts'),
      schema.createView('mine').as(posts(handle)),
      schema.refreshMaterializedView('mine'),
      schema.withoutPlugins().dropSchema('archive'),
    ]) {
      await t.rejects(change.execute(), code('SCHEMA_CHANGE'))
    }
    const future = { expressionType: undefined, toOperationNode: () => ({ kind: 'FutureNode' }) }
    const shadowing = handle.with('posts', (qb) => qb.selectFrom('plans').select('id'))
    await t.rejects(posts(shadowing).where(future).execute(), {
      ...code('UNSUPPORTED_QUERY'),
      message: /FutureNode/,
    })
    t.strictSame(await ids(posts(handle)), OWN, 'posts is a table again')
  })
}

t.test('asKysely is the same handle under a plain type', checkAsKysely)
