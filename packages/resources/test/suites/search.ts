import { listIssues } from '../support/tracker.js'

export const TEXTS = [
  ['Log-in fails', 'The server answers 500'],
  ["O'Brien's report", 'Write to ada@example.com'],
  ['Crème brûlée', null],
  ['Server is slow', 'See https://example.com/a?b=c&d and C:\\temp'],
  ['東京 office', 'x '.repeat(600_000)],
]

const FINDS = {
  server: [0, 3],
  SERV: [0, 3],
  'server fails': [0],
  '  slow\tserver\0': [3],
  'log-in': [0],
  'log-i': [0],
  "o'brien": [1],
  'ada@example.com': [1],
  crème: [2],
  東京: [4],
  'https://example.com/a?b=c&d': [3],
  '!server': [0, 3],
  'fails | slow': [],
  '"server"': [0, 3],
  'server \ud83d': [0, 3],
  erver: [],
  '&': [],
  '': [0, 1, 2, 3, 4],
}

const ODD = [
  ...[
    "'",
    "''",
    '\\',
    "a\\'",
    "a':*",
    ':*',
    'a:*:*',
    'a <-> b',
    '(a',
    'a&|!b',
    '%',
    '_',
    '$1',
    '?',
  ],
  ...[
    '\0',
    '\udc00',
    '🙂',
    '<b>a</b>',
    '&amp;',
    "a.b/c'd\\",
    '²',
    'null',
    "'); drop table issues; --",
  ],
  ...['a'.repeat(1_000_000), 'a '.repeat(100_000), '𝒜'.repeat(5000), `${' '.repeat(1999)}𝒜`],
]

export async function testSearch(t, { call, db }) {
  const titlesOf = async (q) => (await listIssues(db, 3, { q })).data.map(({ title }) => title)

  await t.test('each word starts a word in one of the columns', async (t) => {
    for (const [q, rows] of Object.entries(FINDS)) {
      const expected = rows.map((row) => TEXTS[row][0])
      t.strictSame((await titlesOf(q)).sort(), expected.sort(), JSON.stringify(q))
    }
    t.strictSame((await call('/1/issues?q=server')).data, [], "and no other's row is found")
  })

  await t.test('any text is a search', async (t) => {
    for (const q of ODD) await t.resolves(titlesOf(q), JSON.stringify(q.slice(0, 20)))
    for (const q of ['%00', '%ED%A0%BD', '%FF', '%', 'a'.repeat(8000)]) {
      t.equal((await call(`/3/issues?q=${q}`)).status, 200, q.slice(0, 20))
    }
  })
}
