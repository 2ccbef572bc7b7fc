import { pageThrough, person } from '../support/rows.js'
import { SORTED } from '../support/tracker.js'

const encode = (value: unknown) => Buffer.from(JSON.stringify(value)).toString('base64url')

export async function testSorting(t, { call, idsOf }) {
  await t.test('the pages of a sort are the rows of one ordered query', async (t) => {
    for (const name of ['id', 'created_at', ...SORTED]) {
      for (const [sign, way] of [
        ['', 'asc'],
        ['-', 'desc'],
      ]) {
        const expected = await idsOf(1, 'true', `${name} ${way}, id ${way}`)
        // Each value has ten rows: one size ends its pages within them, and the other at their edge.
        for (const limit of [7, 10]) {
          const query = `sort=${sign}${name}&limit=${limit}`
          t.strictSame(await pageThrough(call, `/1/issues?${query}`), expected, query)
        }
      }
    }
  })

  await t.test('a sort keeps its filter and its search past the nulls', async (t) => {
    t.strictSame(
      await pageThrough(call, '/1/issues?sort=points&state=closed&q=a&limit=1'),
      await idsOf(1, "state = 'closed' and title like 'a%'", 'points, id'),
    )
  })

  await t.test('a cursor that the list did not give is a 422', async (t) => {
    const cursorOf = async (sort) => (await call(`/1/issues?limit=1&sort=${sort}`)).nextCursor
    const id = person(1)
    for (const [sort, cursor] of [
      ['id', 'x'],
      ['id', '%00'],
      ['id', await cursorOf('points')],
      ['points', await cursorOf('id')],
      ['points', await cursorOf('-points')],
      ['points', await cursorOf('weight')],
      ['points', encode(['points', 'x', id])],
      ['points', encode(['points', 1, 'x'])],
      ['points', encode(['points', 1])],
      ['points', encode(null)],
      ['points', encode({ length: 3 })],
      ['title', encode(['title', null, id])],
      ['title', encode(['title', 'a\0', id])],
      ['seen_at', encode(['seen_at', '2030-02-30T00:00:00Z', id])],
    ]) {
      const { status, errors } = await call(`/1/issues?sort=${sort}&cursor=${cursor}`)
      t.strictSame(
        [status, errors],
        [422, { cursor: ['must be the nextCursor of an earlier page'] }],
      )
    }
  })

  await t.test("another organization's cursor is only a place among one's own rows", async (t) => {
    const { data, nextCursor } = await call('/2/issues?sort=points&limit=15')
    const page = await call(`/1/issues?sort=points&limit=200&cursor=${nextCursor}`)
    const after = `(points, id) > (${data[14].points}, '${data[14].id}') or points is null`
    t.strictSame(
      page.data.map(({ id }) => id),
      await idsOf(1, after, 'points, id'),
    )
  })
}
