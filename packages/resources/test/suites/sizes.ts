import { faultOf, loadPage, readList } from '@fastify-scopes/resources'
import * as field from '@fastify-scopes/resources/fields'
import { CamelCasePlugin, sql } from 'kysely'
import { pageThrough } from '../support/rows.js'
import { columns, IssueList, listIssues, scopeOf } from '../support/tracker.js'

const MIB = 1024 * 1024

/** Organization 6 has 200 texts of 1 MB, 7 has as much JSON, and 8 has rows of several sizes. */
export function fillWithLargeRows(pool) {
  return pool.query(`
    insert into issues (org_id, title, body)
      select 6, 'Large', repeat('é', 500000) from generate_series(1, 200);
    insert into issues (org_id, title, extra)
      select 7, 'Large', jsonb_build_array(repeat('x', 1000000)) from generate_series(1, 200);
    insert into issues (org_id, title, points, body)
      select 8, 'Mixed', case when n <= 7 then n end, repeat('x', size * ${MIB / 2})
      from unnest(array[1, 5, 0, null, 2, 2, 4, 1, 3, 0, 3, 4]) with ordinality as sizes (size, n)`)
}

/** The select, and what Postgres has sent for it. */
function counting() {
  const seen = { queries: 0, rows: 0, bytes: 0 }
  const plugin = {
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      seen.queries++
      seen.bytes += Buffer.byteLength(JSON.stringify(result.rows))
      seen.rows += result.rows.length
      return result
    },
  }
  return { seen, wrap: (query) => query.withPlugin(plugin) }
}

export async function testPageSizes(t, { db, call, idsOf }) {
  await t.test('a page ends at 2 MiB, and Postgres sends no row beyond it', async (t) => {
    for (const org of [6, 7]) {
      const { seen, wrap } = counting()
      const { data, nextCursor } = await listIssues(db, org, { limit: 200 }, wrap)
      const ids = (await idsOf(org)).slice(0, 3)
      t.strictSame([data.map(({ id }) => id), nextCursor, seen.rows], [ids, ids[2], 3])
      t.strictSame(Object.keys(data[0]).length, columns.length, 'the rows have no other columns')
    }
    const { data, nextCursor } = await call('/6/issues?limit=200&q=large&sort=-title')
    t.strictSame([data.length, data[2].body.length, typeof nextCursor], [3, 500_000, 'string'])
  })

  await t.test('texts alone cost a second query only if one is large', async (t) => {
    for (const [org, queries, rows] of [
      [1, 1, 50],
      [6, 2, 3],
    ]) {
      const { seen, wrap } = counting()
      const query = db.for(scopeOf(org)).selectFrom('issues').select(['id', 'body as body'])
      const { data } = await readList(IssueList, {}).page('issues', wrap(query))
      t.strictSame([seen.queries, data.length], [queries, rows])
      t.strictSame(data, await query.orderBy('id').limit(rows).execute())
      t.ok(seen.bytes < 2 * MIB + 1_000_000)
    }
  })

  await t.test('Postgres does not read the rows beyond it either', async (t) => {
    const read = sql`nextval('rows_read')`
    await sql`create sequence rows_read; grant all on rows_read to public`.execute(
      db.unscoped('test'),
    )
    t.teardown(() => sql`drop sequence rows_read`.execute(db.unscoped('test')))
    await listIssues(db, 7, { limit: 200 }, (query) => query.select(read.as('read')))
    const { rows } = await sql`select last_value::int from rows_read`.execute(db.unscoped('test'))
    t.ok(rows[0].last_value < 10)
  })

  await t.test('short pages hold every row once, in each order, and none is empty', async (t) => {
    const textsAlone = async (path) => {
      const options = Object.fromEntries(new URLSearchParams(path.split('?')[1]))
      const query = db.for(scopeOf(8)).selectFrom('issues').select(['id', 'points', 'body'])
      return { status: 200, ...(await readList(IssueList, options).page('issues', query)) }
    }
    const orders = { id: 'id', points: 'points, id', '-points': 'points desc, id desc' }
    for (const [sort, order] of Object.entries(orders)) {
      for (const [limit, list] of [1, 2, 3, 200].flatMap((it) => [
        [it, call],
        [it, textsAlone],
      ])) {
        const checked = async (path) => {
          const page = await list(path)
          const sizes = page.data.map(({ body }) => body?.length ?? 0)
          const before = sizes.slice(0, -1).reduce((a, b) => a + b, 0)
          const isFull = sizes.length === limit || before + sizes.at(-1) >= 2 * MIB
          if (sizes.length === 0 || before >= 2 * MIB || (page.nextCursor && !isFull)) {
            t.fail(`${path} gave ${sizes}`)
          }
          return page
        }
        const ids = await pageThrough(checked, `/8/issues?sort=${sort}&limit=${limit}`)
        t.strictSame(ids, await idsOf(8, 'true', order))
      }
    }
  })

  await t.test('whatever is selected counts, under any name', async (t) => {
    const issues = db.for(scopeOf(6)).selectFrom('issues')
    const selects = [
      issues.selectAll(),
      issues.selectAll('issues'),
      issues.select(['id', 'body as own_name']),
      issues.select(['id', sql`array[body]`.as('longTexts')]).withPlugin(new CamelCasePlugin()),
    ]
    for (const query of selects) {
      const { data } = await readList(IssueList, {}).page('issues', query)
      t.equal(data.length, 3)
    }
    const { data } = await readList(IssueList, {}).page('issues', issues.select(['id', 'title']))
    t.equal(data.length, 50, 'and nothing else does')
  })
}

export async function testLoadPage(t) {
  const loaded = []
  const load = async (id) => loaded.push(id) && { id, body: 'x'.repeat(MIB) }
  const pageOf = (ids, nextCursor) => ({ data: [...ids].map((id) => ({ id })), nextCursor })
  t.equal((await loadPage(pageOf('abcd', null), load)).nextCursor, 'b')
  t.strictSame(loaded, ['a', 'b'])
  t.equal((await loadPage(pageOf('cd', null), load)).nextCursor, null)
  t.equal((await loadPage(pageOf('c', 'c'), load)).nextCursor, 'c')
}

export async function testJsonSizes(t, { call, pool }) {
  await t.test('JSON that Postgres would write out as over 2 MiB is refused', async (t) => {
    const post = (item, count) =>
      call('/5/issues', 'POST', `{"title":"JSON","extra":{"a":[${Array(count).fill(item)}]}}`)
    const errors = { extra: ['must be at most 2097152 bytes, with its numbers written in full'] }
    t.hasStrict(await post('1e308', 170_000), { status: 422, errors })
    t.hasStrict(await post('{"a":-5e-324}', 70_000), { status: 422, errors })
    t.equal((await post('1e308', 6000)).status, 200)
    t.equal((await post('1', 520_000)).status, 200)
    t.match(faultOf(field.array(field.json()), Array(7000).fill(1e308)), /at most 2097152 bytes/)
  })

  await t.test('its size is counted to the byte', async (t) => {
    const numbers = [0, -0, -1.5, 1e20, 1e21, -1.25e300, 1e-6, 1e-7, -1.25e-9, 5e-324]
    const others = ['é😀\n\u0001"\\', true, [], {}, [null, [[]]], { é: { b: 1e30, c: [1, 2] } }]
    for (const value of [...numbers, ...others]) {
      const measure = 'select octet_length($1::jsonb::text) as size'
      const [{ size }] = (await pool.query(measure, [JSON.stringify(value)])).rows
      const fits = (maxBytes) => faultOf(field.json({ maxBytes }), value) === undefined
      t.strictSame([fits(size), fits(size - 1)], [true, false], JSON.stringify(value))
    }
  })
}
