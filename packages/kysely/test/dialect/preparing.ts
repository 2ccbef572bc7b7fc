import { sql } from 'kysely'
import { protectTable } from '../../src/index.js'
import { run } from '../support/database.js'
import { BY_ORG, secure } from '../support/lock-two.js'
import { acme, rival } from '../support/schema.js'

/** A column's old and new type, and a value that the old one would take for another. */
const RETYPINGS = [
  ['timestamp', 'timestamptz', '2026-03-01 12:00+05', '2026-01-01'],
  ['date', 'timestamp', '2026-03-01 12:30', '2026-01-01'],
  ['real', 'float8', 123456789, 1],
  ['int', 'text', '007', 1],
  ['uuid', 'text', 'A0000000-0000-4000-8000-00000000000A', 'B0000000-0000-4000-8000-00000000000A'],
  ['jsonb', 'json', '{"b":1,  "a":2}', '{}'],
]

async function repeat(times, work) {
  for (let count = 0; count < times; count++) await work()
}

export async function testPreparing(t, { owner, connect }) {
  const kysely = connect({ max: 1 })
  const plansOf = async (text) => {
    const [row] = await run(
      kysely,
      `select coalesce(sum(generic_plans), 0)::int as generic, coalesce(sum(custom_plans), 0)::int as custom
        from pg_prepared_statements where statement like '${text}'`,
    )
    return row
  }
  async function table(name, columns) {
    await run(owner, `create table ${name} (org_id int, ${columns})`)
    await protectTable(owner, name, BY_ORG)
    return secure(kysely, { [name]: BY_ORG })
  }

  await t.test('an enum is replaced', async (t) => {
    await run(owner, "create type mood as enum ('sad')")
    const own = (await table('moods', 'mood mood')).for(acme)
    const add = (mood) => own.insertInto('moods').values({ mood }).returning('mood').execute()
    const find = (mood) =>
      own.selectFrom('moods').select('org_id').where('mood', '=', mood).execute()
    await repeat(8, async () => [await add('sad'), await find('sad'), await find(null)])
    await run(
      owner,
      `alter type mood rename to old; create type mood as enum ('sad', 'glad');
        alter table moods alter mood type mood using mood::text::mood; drop type old`,
    )
    t.same(await add('glad'), [{ mood: 'glad' }])
    t.same([await find(null), await find('glad')], [[], [{ org_id: 1 }]])
  })

  for (const [index, [from, to, value, usual]] of RETYPINGS.entries()) {
    await t.test(`${from} becomes ${to}`, async (t) => {
      const name = `retyped_${index}`
      const own = (await table(name, `value ${from}`)).for(acme)
      const add = (it) => own.insertInto(name).values({ value: it }).execute()
      await repeat(8, () => add(usual))
      t.ok((await plansOf(`insert into "${name}"%`)).custom > 0, 'it is prepared')
      await run(owner, `delete from ${name}; alter table ${name} alter value type ${to}`)
      await add(value)
      await owner.insertInto(name).values({ value }).execute()
      const [ours, stock] = await run(owner, `select value::text from ${name} order by org_id`)
      t.same(ours, stock)
    })
  }

  await t.test('a literal is read at each run', async (t) => {
    const own = secure(kysely, { posts: BY_ORG }).for(acme)
    for (const literal of ["'now'", '$$ NOW $$']) {
      const query = sql`select ${sql.raw(literal)}::timestamptz = now() as fresh, ${1}::int`
      await repeat(8, async () => t.equal((await query.execute(own)).rows[0].fresh, true))
    }
  })

  await t.test('a large tenant among small ones gets its own plan', async (t) => {
    const db = await table('skewed', 'id int')
    await run(
      owner,
      `insert into skewed select n, n from generate_series(2, 20000) as n;
        insert into skewed select 1, n from generate_series(1, 500) as n;
        create index on skewed (org_id); analyze skewed`,
    )
    const queries = {
      'select count(%from "skewed" as%': (handle) =>
        handle
          .selectFrom('skewed as a')
          .innerJoin('skewed as b', 'a.id', 'b.id')
          .select((eb) => eb.fn.countAll().as('n'))
          .execute(),
      'select count(%from skewed%': (handle) =>
        sql`select count(*) from skewed a join skewed b using (id) where id > ${0}`.execute(handle),
    }
    for (const [text, query] of Object.entries(queries)) {
      await repeat(20, () => query(db.for(acme)))
      t.equal((await plansOf(text)).generic, 0, 'when it comes first')
      await repeat(20, () => query(db.for(rival)))
      const shared = await plansOf(text)
      t.ok(shared.generic + shared.custom >= 20, 'small ones share a statement')
      await repeat(5, () => query(db.for(acme)))
      t.same(await plansOf(text), shared, 'when it comes after them')
    }
  })

  await t.test('a statement that keeps us waiting is planned each time', async (t) => {
    const sleep = (ms) => sql`select pg_sleep(${ms}::int / 1000.0)`.execute(kysely)
    await repeat(6, () => sleep(0))
    await sleep(500)
    const plans = await plansOf('select pg_sleep%')
    await sleep(0)
    t.same(await plansOf('select pg_sleep%'), plans)
  })
}
