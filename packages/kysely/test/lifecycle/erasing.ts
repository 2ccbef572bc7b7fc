import { eraseScope } from '../../src/index.js'
import { failure } from '../rules/tracker.js'
import { run } from '../support/database.js'
import { until } from '../support/lock-two.js'
import { acme } from '../support/schema.js'

const schemaWith = (action) => `create table posts (id int primary key, org_id int);
  create table likes (org_id int, post_id int references posts on delete ${action});
  insert into posts values (1, 1), (2, 2); insert into likes values (1, 1), (1, 2)`
const TABLES = { posts: 'organization', likes: 'organization' }
const REFUSAL = failure(
  'CANNOT_ERASE',
  'public.likes has rows.*public.posts by "likes_post_id_fkey"',
)
const erase = (db) => eraseScope(db, 'organization', acme)

export const ERASING = {
  async "a key from another's row refuses the erasure"(t, { open, sql, dump }) {
    const actions = [
      'cascade',
      'set null',
      'set default',
      'restrict',
      'no action deferrable initially deferred',
    ]
    for (const action of actions) {
      const db = await open(schemaWith(action), TABLES)
      for (const owner of [2, null]) {
        await sql(`insert into likes values (${owner}, 1)`)
        const before = await dump('posts', 'likes')
        await t.rejects(erase(db), REFUSAL, `${action}, owned by ${owner}`)
        t.same(await dump('posts', 'likes'), before)
        await sql('delete from likes where org_id is distinct from 1')
      }
      t.same(await erase(db), { posts: 1, likes: 2 })
      t.same(await dump('posts', 'likes'), ['posts(2,2)'])
    }
  },

  async 'so does one from a table that no scope owns'(t, { open }) {
    for (const rule of [{}, { likes: 'private' }, { likes: 'shared' }]) {
      const db = await open(schemaWith('cascade'), { posts: 'organization', ...rule })
      await t.rejects(erase(db), REFUSAL)
      await db.transaction(async (tx) => {
        await t.rejects(erase(tx), REFUSAL)
        await tx.unscoped('test').deleteFrom('likes').execute()
        t.same(await erase(tx), { posts: 1 }, 'the transaction goes on')
      })
    }
  },

  async 'and one within a table, or to the table of a partition'(t, { open }) {
    const tree = await open(
      `create table posts (id int primary key, org_id int, parent_id int references posts on delete cascade);
      insert into posts values (1, 1, null), (2, 2, 1)`,
      { posts: 'organization' },
    )
    await t.rejects(erase(tree), failure('CANNOT_ERASE', 'public.posts has rows'))
    const parted = await open(
      `create table posts (id int primary key, org_id int) partition by range (id);
      create table current partition of posts default;
      create table likes (post_id int references posts on delete cascade);
      insert into posts values (1, 1); insert into likes values (1)`,
      { current: 'organization' },
    )
    await t.rejects(erase(parted), failure('CANNOT_ERASE', 'public.likes has rows'))
  },

  async 'and a table whose rows cannot be seen'(t, { open }) {
    const db = await open(
      `${schemaWith('cascade')}; alter table likes enable row level security, force row level security`,
      { posts: 'organization' },
    )
    await t.rejects(erase(db), failure('DATABASE_OPTION', 'likes'))
  },

  async 'a trigger that keeps a row or throws undoes it all'(t, { open, dump }) {
    const triggers = [
      ['return null', failure('CANNOT_ERASE', 'public.posts kept rows')],
      ['raise no_data_found', { code: 'P0002' }],
    ]
    for (const [body, error] of triggers) {
      const db = await open(
        `${schemaWith('cascade')}; create function keep() returns trigger language plpgsql as 'begin ${body}; end';
        create trigger keep before delete on posts for each row execute function keep()`,
        TABLES,
      )
      await t.rejects(erase(db), error)
      t.equal((await dump('posts', 'likes')).length, 4)
    }
  },

  async 'a write that is under way is waited for'(t, { open, other, sql }) {
    for (const write of ['insert into likes values (2, 1)', 'update likes set org_id = 2']) {
      const db = await open(schemaWith('cascade'), TABLES)
      const trx = await other.startTransaction().execute()
      await run(trx, write)
      const refused = t.rejects(erase(db), REFUSAL, write)
      const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
      await until(async () => (await sql(waiting)).length > 0)
      await trx.commit().execute()
      await refused
    }
  },

  async 'rows that come after the check are checked too'(t, { open, connect, sql, dump }) {
    let late = []
    // Kysely waits for its log, so each write comes right before a delete.
    const log = async ({ query }) => {
      if (query.sql.startsWith('savepoint') && late.length > 0) await sql(late.shift())
    }
    const db = await open(schemaWith('cascade'), TABLES, connect({ log }))
    late = ['insert into posts values (3, 1); insert into likes values (2, 3)']
    await t.rejects(erase(db), REFUSAL)
    await sql('delete from likes where org_id = 2')
    late = [4, 5, 6, 7, 8].map((id) => `insert into posts values (${id}, 1)`)
    await t.rejects(erase(db), failure('CANNOT_ERASE', 'keep being added to public.posts'))
    late = ['insert into posts values (9, 1)']
    t.same(await erase(db), { posts: 8, likes: 2 })
    t.same(await dump('posts', 'likes'), ['posts(2,2)'])
  },
}
