import { sql } from 'kysely'
import { person } from '../support/rows.js'
import { columns, listIssues, SORTED } from '../support/tracker.js'

const MAX_ROWS_READ = 200

const FILTERS = [
  ['by_title', { title: 'a7' }],
  ['by_state', { state: 'stale' }],
  ['by_points', { points: 7 }],
  ['by_points', { points: [7, 8] }],
  ['by_points', { points: null }],
  ['by_points', { 'points.gte': 7, 'points.lte': 9 }],
  ['by_views', { views: '9007199254740999' }],
  ['by_weight', { weight: 0.5 }],
  ['by_price', { price: '2.5' }],
  ['by_price', { 'price.lte': '5' }],
  ['by_due', { due: '2030-02-03' }],
  ['by_alarm', { alarm: '14:30' }],
  ['by_seen_at', { 'seen_at.lte': '2030-01-31T14:30Z' }],
  ['by_assignee_id', { assignee_id: person(7) }],
  ['words_of_body', { q: 'word1999' }],
  ['words_of_title', { q: 'word1999' }],
]

/** The builder, which also keeps the plan of each statement that it runs. */
function explaining(query, plans: object[]) {
  const execute = async () => {
    const [row] = await query.explain('json', sql`analyze`)
    plans.push(row['QUERY PLAN'][0].Plan)
    return query.execute()
  }
  return new Proxy(query, {
    get: (_, name) =>
      name === 'execute' ? execute : (...args) => explaining(query[name](...args), plans),
  })
}

const nodesOf = (plan) => [plan, ...(plan.Plans ?? []).flatMap(nodesOf)]

export async function testPlans(t, { db }) {
  async function check(t, index: string, options: object) {
    // A page is bounded in one way if its large columns are all texts, and in another if not.
    const texts = columns.filter((it) => it !== 'extra')
    await checkSelect(t, index, options, (query) => query.clearSelect().select(texts))
    return checkSelect(t, index, options, (query) => query)
  }

  async function checkSelect(t, index: string, options: object, select) {
    const plans = []
    const page = await listIssues(db, 4, options, (query) => explaining(select(query), plans))
    const nodes = plans.flatMap(nodesOf)
    const read = nodes.map((node) => node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0))
    const isUsed = nodes.some((node) => node['Index Name'] === index)
    const name = `${JSON.stringify(options).slice(0, 60)} reads a few rows of ${index}`
    t.ok(isUsed && Math.max(...read) <= MAX_ROWS_READ, name, { plans })
    return page
  }

  await t.test('filters and searches use their index', async (t) => {
    for (const [index, options] of FILTERS) await check(t, index, options)
  })

  await t.test('a sort uses its index on the first page and far on', async (t) => {
    for (const name of ['id', ...SORTED]) {
      const index = name === 'id' ? 'issues_pkey' : `by_${name}`
      for (const sort of [name, `-${name}`]) {
        let cursor = (await check(t, index, { sort, limit: 5 })).nextCursor
        await check(t, index, { sort, cursor })
        for (let page = 0; page < 3; page++) {
          cursor = (await listIssues(db, 4, { sort, cursor, limit: 200 })).nextCursor
        }
        await check(t, index, { sort, cursor })
      }
    }
  })
}
