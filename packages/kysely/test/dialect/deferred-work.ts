import { bothLocks, run, snapshot } from '../support/database.js'
import { acme, rival, SEED } from '../support/schema.js'

const ROUTINES = `
  create procedure tidy() language plpgsql as $$ begin commit; update posts set title = 'x' || id; end $$;
  create procedure rename(inout done int) language plpgsql
    as $$ begin update posts set title = 'x' || id; get diagnostics done = row_count; end $$;
  create function mark() returns trigger language plpgsql
    as $$ begin update posts set meta = coalesce(meta, '[]') || to_jsonb(new.id); return null; end $$;
  create constraint trigger mark after insert on comments initially deferred
    for each row when (new.body = 'mark') execute function mark();
  create function answered() returns trigger language plpgsql as $$ begin
    if not exists (select from comments where parent_id = new.id) then raise 'unanswered'; end if;
    return null; end $$;
  create constraint trigger answered after insert on comments initially deferred
    for each row when (new.body = 'question') execute function answered();
  alter table post_tags add comment_id int references comments deferrable initially deferred`

export async function testDeferredWork(t, { owner, connect }) {
  await run(owner, ROUTINES)
  const comment = (handle, id, body = 'mark', more = {}) =>
    handle
      .insertInto('comments')
      .values({ id, body, ...more })
      .execute()

  for (const setLocal of [false, true]) {
    const kysely = connect({ setLocal })
    const own = bothLocks(kysely).for(acme)
    await run(owner, SEED)
    const before = await snapshot(owner)
    await t.rejects(run(own, 'call tidy()'), { code: '2D000' }, 'a procedure cannot commit')
    t.same(await snapshot(owner), before)
    t.same(await run(own, 'call rename(null)'), [{ done: 3 }])
    t.same((await snapshot(owner)).foreign, before.foreign)

    /** The comments whose triggers reached each organization's posts. */
    const marksAfter = async (work) => {
      await run(owner, `${SEED}; update posts set meta = null`)
      await kysely.transaction().execute((trx) => {
        const db = bothLocks(trx)
        return work(db.for(acme), db.for(rival), trx)
      })
      const rows = await run(owner, 'select meta from posts where id in (1, 4) order by id')
      return rows.map(({ meta }) => meta)
    }
    const cases = {
      'an unscoped read follows': [
        [[21], null],
        async (a, _, trx) => [await comment(a, 21), await run(trx, 'select')],
      ],
      'an unscoped write follows': [
        [[21, 22], [22]],
        async (a, _, trx) => [await comment(a, 21), await comment(trx, 22)],
      ],
      'scopes take turns': [
        [[21, 23], [22]],
        async (a, b) => [await comment(a, 21), await comment(b, 22), await comment(a, 23)],
      ],
      'another scope only reads': [
        [[21], null],
        async (a, b) => [await comment(a, 21), await run(b, 'select')],
      ],
      'a later turn is rolled back': [
        [[21], null],
        async (a, b, trx) => {
          await comment(a, 21)
          await run(trx, 'savepoint s')
          await comment(b, 22)
          await run(trx, 'rollback to s')
        },
      ],
      'an unscoped statement asks for them': [
        [[21], null],
        async (a, _, trx) => [
          await comment(a, 21),
          await run(trx, 'set constraints all immediate'),
        ],
      ],
      'a check still waits for its own scope': [
        [null, null],
        async (a, _, trx) => {
          await comment(a, 21, 'question')
          await run(trx, 'select')
          await comment(a, 22, 'answer', { parent_id: 21 })
        },
      ],
      'a key still waits for the commit': [
        [null, null],
        async (a, _, trx) => {
          await a.insertInto('post_tags').values({ comment_id: 21 }).execute()
          await comment(trx, 21, 'late')
        },
      ],
    }
    for (const [name, [marks, work]] of Object.entries(cases)) {
      t.same(await marksAfter(work), marks, name)
    }
  }
}
