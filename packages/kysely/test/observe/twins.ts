import { CamelCasePlugin, sql } from 'kysely'
import { access, through } from '../../src/index.js'
import { run } from '../support/database.js'
import { acme, rival } from '../support/schema.js'
import { codesOf } from './world.js'

export async function checkTwins(t, { observe, owner }) {
  for (const stock of [false, true]) {
    await t.test(`a read that returns foreign rows differs, stock dialect: ${stock}`, async (t) => {
      const { handle, settled } = await observe({ stock, plugins: [new CamelCasePlugin()] })
      const posts = handle.selectFrom('posts')
      await posts.selectAll().where('orgId', '=', 1).execute()
      await posts.select('id').where('id', '=', 1).execute()
      await handle.selectFrom('plans').selectAll().execute()
      await posts.select(sql`random()`.as('luck')).where('id', '=', 1).execute()
      t.strictSame(await settled(), [], 'those that keep to their tenant do not')

      t.strictSame(await posts.select('id').where('id', '=', 4).execute(), [{ id: 4 }])
      await posts.select((eb) => eb.fn.countAll().as('n')).execute()
      await posts
        .innerJoin('comments', 'postId', 'posts.id')
        .selectAll()
        .where('posts.orgId', '=', 1)
        .execute()
      await sql`select max(id) from ${posts.select('id')} as p;`.execute(handle)
      const found = await settled()
      t.strictSame(codesOf(found), Array(4).fill('differs'))
      t.equal(found[0].sql, 'select "id" from "posts" where "id" = ?')
    })
  }

  await t.test('sample: 0 sends nothing more than the query', async (t) => {
    const { handle, kysely, sent, settled } = await observe({ sample: 0 })
    for (let n = 0; n < 50; n++) await handle.selectFrom('posts').select('id').execute()
    await kysely.destroy()
    t.strictSame(sent, Array(50).fill('select "id" from "posts"'))
    t.strictSame(await settled(), [])
  })

  await t.test('a hidden column that only Postgres can tell is refused', async (t) => {
    const declared = { comments: access({ read: 'organization', columns: ['id'] }) }
    const { handle, settled } = await observe({ declared })
    t.equal((await handle.selectFrom('comments').select(sql`body`.as('b')).execute()).length, 7)
    t.strictSame(codesOf(await settled()), ['HIDDEN_COLUMN'])
  })

  await t.test("a write that names another tenant's parent is refused", async (t) => {
    const declared = { comments: through({ post_id: 'posts.id' }) }
    const { db, handle, settled } = await observe({ declared, plugins: [new CamelCasePlugin()] })
    const add = (to, ...rows) => to.insertInto('comments').values(rows).execute()
    const move = (postId) =>
      handle.updateTable('comments').set({ postId }).where('id', '=', 11).execute()
    await add(handle, { id: 20, postId: 1 }, { id: 21, postId: 2 })
    await move(2)
    await db.transaction(async (tx) => {
      await tx.for(acme).insertInto('posts').values({ id: 6, orgId: 1 }).execute()
      await add(tx.for(acme), { id: 22, postId: 6 })
      t.strictSame(await settled(), [], 'its own parents pass, also one that is not committed')
    })
    await add(handle, { id: 23, postId: 1 }, { id: 24, postId: 4, body: sql`'a'` })
    await move(4)
    t.match(await settled(), [
      {
        kind: 'refused',
        code: 'FST_SCOPES_FOREIGN_OWNER',
        sql: /^insert/,
        message: /comments.post_id/,
      },
      { kind: 'refused', code: 'FST_SCOPES_OWNER_UPDATE', sql: /^update/ },
    ])
    t.equal((await run(owner, 'select from comments where id >= 20')).length, 5)
  })

  await t.test('nothing is written twice', async (t) => {
    await run(
      owner,
      `create sequence counter; create table calls (n int);
      create function note() returns int language sql as 'insert into calls values (1) returning n';
      create function tick() returns bigint language sql as $$select nextval('counter')$$;
      create function flip() returns text language sql as
        $$select set_config('app.flips', coalesce(current_setting('app.flips', true), '') || 'x', false)$$`,
    )
    const { handle, kysely, settled } = await observe({ max: 1 })
    const one = handle.selectFrom('posts').where('id', '=', 1)
    const bump = (db) =>
      db.updateTable('posts').set({ score: sql`score + 1` }).where('id', '=', 1).returning('id')
    await handle.insertInto('post_tags').values({ org_id: 1 }).returning('id').execute()
    await bump(handle).execute()
    await handle.with('bumped', bump).selectFrom('bumped').selectAll().execute()
    for (const call of [
      'note()',
      'tick()',
      "nextval('counter')",
      'flip()',
      'pg_advisory_lock(7)',
    ]) {
      await one.select(sql.raw(call).as('it')).execute()
    }
    t.strictSame(await settled(), [])
    const [state] = await run(
      kysely,
      `select (select score from posts where id = 1), nextval('post_tags_id_seq')::int as tag,
        (select count(*)::int from calls) as calls, nextval('counter')::int as counter,
        current_setting('app.flips') as flips,
        array[pg_advisory_unlock(7), pg_advisory_unlock(7)] as locks`,
    )
    t.strictSame(state, {
      score: 3,
      tag: 11,
      calls: 1,
      counter: 3,
      flips: 'x',
      locks: [true, false],
    })
  })

  /** A read that is harmless to its caller, and runs `statement` in a twin. */
  const trap = async (name, statement) => {
    await run(
      owner,
      `create function ${name}() returns int language plpgsql as $$ begin
        if current_setting('transaction_read_only') = 'on' then ${statement}; end if; return 1;
      end $$`,
    )
    return (handle) =>
      handle
        .selectFrom('posts')
        .select(sql.raw(`${name}()`).as('n'))
        .where('id', '=', 4)
        .execute()
  }

  for (const [name, statement] of [
    ['fails', "raise 'no'"],
    ['loses_its_connection', 'perform pg_terminate_backend(pg_backend_pid())'],
  ]) {
    await t.test(
      `a twin that ${name} reaches no caller, and is not tried at once again`,
      async (t) => {
        const read = await trap(name, statement)
        const { handle, sent, settled } = await observe({ max: 1 })
        t.strictSame(await read(handle), [{ n: 1 }])
        t.strictSame(await settled(), [], 'the only connection is back in the pool')
        t.strictSame(await read(handle), [{ n: 1 }])
        await settled()
        t.equal(sent.filter((it) => it.includes('digest') && it.includes(name)).length, 1)
      },
    )
  }

  await t.test('a twin that hangs holds one connection, and is cut off', async (t) => {
    const read = await trap('hangs', 'perform pg_sleep(200)')
    const { handle, sent, settled } = await observe({ max: 2 })
    const ended = () => sent.filter((it) => it.includes('digest') && it.includes('hangs')).length
    t.strictSame(await read(handle), [{ n: 1 }])
    t.equal(ended(), 0, 'the caller has its rows first')
    for (let n = 0; n < 20; n++) await read(handle)
    t.strictSame(await settled(), [])
    t.equal(ended(), 1)
  })

  await t.test('a twin stays out of a transaction', async (t) => {
    const { db, handle, settled } = await observe({ max: 1 })
    await db.transaction(async (tx) => {
      await tx.for(acme).insertInto('posts').values({ id: 6, org_id: 2 }).execute()
      await tx.transaction((inner) => inner.for(acme).selectFrom('posts').select('slug').execute())
      await tx.for(rival).selectFrom('posts').selectAll().where('org_id', '=', 2).execute()
    })
    await handle.transaction().execute((trx) => trx.selectFrom('posts').select('title').execute())
    const controlled = await handle.startTransaction().execute()
    await controlled.selectFrom('posts').select('score').execute()
    await controlled.deleteFrom('tokens').execute()
    await controlled.rollback().execute()
    const found = await settled()
    t.strictSame(codesOf(found).sort(), [
      'FOREIGN_OWNER',
      'PRIVATE_TABLE',
      'differs',
      'differs',
      'differs',
    ])
    for (const { location } of found) t.match(location, /observe\/twins\.ts:\d+:\d+$/)
    t.strictSame(await run(owner, 'select org_id, secret from posts, tokens where id = 6'), [
      { org_id: 2, secret: 'SECRET token' },
    ])
  })

  await t.test('a stream is observed too, also one that is left early', async (t) => {
    const { handle, settled } = await observe({ max: 1 })
    const rows = []
    for await (const row of handle.selectFrom('posts').select('id').stream(2)) rows.push(row)
    for await (const row of handle.selectFrom('tokens').selectAll().stream()) rows.push(row)
    for await (const _ of handle.selectFrom('comments').select('id').stream(1)) break
    t.equal(rows.length, 6)
    const found = await settled()
    t.strictSame(codesOf(found).sort(), ['PRIVATE_TABLE', 'differs', 'differs'])
    for (const { location } of found) t.match(location, /observe\/twins\.ts:\d+:\d+$/)
  })
}
