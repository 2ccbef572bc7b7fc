import { pageThrough, person } from '../support/rows.js'
import { listIssues } from '../support/tracker.js'

const FILTERS = {
  'title=a': "title = 'a'",
  'title=+a+b+': "title = 'a b'",
  'title=null': "title = 'null'",
  'body=word1': "body = 'word1'",
  'state=closed': "state = 'closed'",
  'state=closed&state=stale': "state = 'closed'",
  'urgent=true': 'urgent',
  'urgent=false': 'not urgent',
  'urgent=null': 'urgent is null',
  'points=0': 'points = 0',
  'points=-2&points=1&points=null': 'points in (-2, 1) or points is null',
  'points.gte=0': 'points >= 0',
  'points.gte=-1&points.lte=0': 'points between -1 and 0',
  'views=9007199254740993': 'views = 9007199254740993',
  'views.lte=9007199254740993': 'views <= 9007199254740993',
  'weight=0.30000000000000004': 'points = 1',
  'weight.gte=2e-1': 'weight >= 0.2',
  'price=2.5': 'price = 2.5',
  'price.gte=7.50': 'price >= 7.5',
  'due=2030-01-31': "due = '2030-01-31'",
  'due.lte=2030-02-01': "due <= '2030-02-01'",
  'alarm=14:30': "alarm = '14:30'",
  'alarm.gte=14:30:00.000003': 'points >= 1',
  'seen_at=2030-01-31T14:30Z': 'points = -2',
  'seen_at=2030-01-31T15:30:00.000001%2B01:00': 'points = -1',
  'seen_at.lte=2030-01-31T15:30:00.000001+01:00': 'points <= -1',
  'seen_at.gte=2030-01-31+13:30:00.000002-0100': 'points >= 0',
  [`assignee_id=${person(1)}&assignee_id=null`]: 'points = -1 or points is null',
  'state=open&points.gte=0&urgent=true': "state = 'open' and points >= 0 and urgent",
  'state=&points.gte=&q=&sort=': 'true',
  'title=+&q=+': 'true',
}

const REFUSED = {
  'stauts=open': { stauts: ["is not a parameter of this list. Did you mean 'state'?"] },
  'point.gte=1': { 'point.gte': ["is not a parameter of this list. Did you mean 'points.gte'?"] },
  'zzzzzzzzzzzz=1': { zzzzzzzzzzzz: ['is not a parameter of this list'] },
  'state=opne': { state: ['must be one of "open", "closed", "stale"'] },
  'state=null': { state: ['must be one of "open", "closed", "stale"'] },
  'points.gte=null': { 'points.gte': ['must not be null'] },
  'q=a&q=b': { q: ['must be given once, as text'] },
  [Array(201).fill('points=1').join('&')]: { points: ['takes at most 200 values'] },
}

const BAD = [
  ...['org_id=2', 'secret=x', 'extra=1', 'title.gte=a', 'constructor=1', '__proto__=1'],
  ...['points=1.5', 'points=2147483648', 'points=0x10', 'points.gte=1&points.gte=2', 'urgent=1'],
  ...['views=9223372036854775808', 'weight=1e999', 'weight=NaN', 'price=19,90', 'title=a%00'],
  ...['due=2030-02-30', 'alarm=24:00', 'seen_at=2030-01-31T14:30', 'assignee_id=7'],
  ...['sort=body', 'sort=secret', 'sort=--id', 'sort=id&sort=title', 'limit=0', 'limit=201'],
]

export async function testFilters(t, { call, db, idsOf }) {
  await t.test('a filter gives what its condition does', async (t) => {
    for (const [query, where] of Object.entries(FILTERS)) {
      const expected = await idsOf(1, where)
      t.ok(expected.length > 0, `some row has ${where}`)
      t.strictSame(await pageThrough(call, `/1/issues?limit=9&${query}`), expected, query)
    }
  })

  await t.test('code passes values, nulls and arrays', async (t) => {
    const ids = async (options) => (await listIssues(db, 1, options)).data.map(({ id }) => id)
    t.strictSame(await ids({ points: 0, urgent: undefined }), await idsOf(1, 'points = 0'))
    t.strictSame(await ids({ body: null }), await idsOf(1, 'body is null'))
    t.strictSame(await ids({ urgent: [false, null] }), await idsOf(1, 'urgent is not true'))
    t.strictSame(await ids({ points: [] }), [])
  })

  await t.test('a bad parameter is a 422 that names it', async (t) => {
    for (const [query, errors] of Object.entries(REFUSED)) {
      const answer = await call(`/1/issues?${query}`)
      t.strictSame([answer.status, answer.errors], [422, errors], query.slice(0, 30))
    }
    for (const query of BAD) {
      const { status, errors = {} } = await call(`/1/issues?${query}`)
      t.strictSame([status, Object.keys(errors)], [422, [query.split('=')[0]]], query)
    }
  })
}
