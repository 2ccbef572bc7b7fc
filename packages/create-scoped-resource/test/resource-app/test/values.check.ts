import './support/database.js'
import { sql } from 'kysely'
import t from 'tap'
import { db } from '../src/db/index.js'
import { buildTestApp } from './support/app.js'
import { logInSession } from './support/session-scope.js'

process.env.TZ = 'Pacific/Kiritimati'
process.env.PGOPTIONS = '-c TimeZone=America/St_Johns -c DateStyle=SQL,DMY'

const app = await buildTestApp(t)
const { client } = await logInSession(app)
const nested = (depth: number): string => '['.repeat(depth) + ']'.repeat(depth)
const send = (payload: string | Buffer, type = 'application/json') =>
  client.inject({ method: 'POST', url: '/api/samples', payload, headers: { 'content-type': type } })

const EXACT = {
  string: ['', 'é  é', '😀'.repeat(255), `'"\\{a,b}`, 'NULL'],
  text: ['a\r\nb'.repeat(10_000), ' é  ', '\ufeff'],
  integer: [0, -(2 ** 31), 2 ** 31 - 1],
  bigint: ['0', '9007199254740993', '-9223372036854775808', '9223372036854775807'],
  float: [0.1 + 0.2, 5e-324, Number.MAX_VALUE, -1e21],
  decimal: ['0.00', '-0.10', '12345678901234567890.123456789012345678900'],
  boolean: [true, false],
  date: ['0001-01-01', '1582-10-10', '1994-12-31', '2024-02-29', '9999-12-31'],
  time: ['00:00:00', '23:59:59.999999'],
  datetime: ['0001-01-01T00:00:00.000Z', '1850-03-04T05:06:07.120Z', '9999-12-31T23:59:59.999999Z'],
  uuid: ['00000000-0000-0000-0000-000000000000'],
  json: [
    'text',
    '{}',
    0,
    false,
    [],
    [1, null, ['é']],
    { a: { b: null } },
    1e300,
    JSON.parse(nested(64)),
  ],
  binary: ['', 'AA==', Buffer.alloc(300, 0xfb).toString('base64')],
  enum: ['plain', "it's", '`$' + '{x}\\', 'é, "b"'],
}

const BAD = {
  string: [1, true, {}, ['a'], 'a\0', '\ud800', 'a'.repeat(256), `${'a'.repeat(254)} a`],
  text: [1, 'a\0', 'a\udc00'],
  integer: ['1', 1.5, 2 ** 31, -(2 ** 31) - 1, true, ''],
  bigint: [1, '', '01', '-0', '1.0', ' 1', '1\n', '9223372036854775808', '-9223372036854775809'],
  float: ['1.5', 'NaN', false],
  decimal: [1.5, 'NaN', '1e3', '1,5', '.5', '-0.0', '9'.repeat(1001)],
  boolean: ['true', 0, 1],
  date: ['2023-02-29', '2024-02-30', '2024-13-01', '0000-01-01', '1/2/2024', 'today', 20240101],
  time: ['24:00:00', '12', '12:00:60', '12:00:00Z', '12:00:00.1234567'],
  datetime: [
    ...['2024-02-30T00:00:00Z', '2024-01-01T00:00:00', '2024-01-01', '2016-12-31T23:59:60Z'],
    ...['2024-01-01T00:00:00.1234567Z', '2024-01-01T00:00:00+16:00', '0001-01-01T00:00:00+01:00'],
  ],
  uuid: ['1', '0'.repeat(32), 'urn:uuid:00000000-0000-0000-0000-000000000000'],
  json: ['\0', { '\0': 1 }, [{ a: '\ud800' }], JSON.parse(nested(65))],
  binary: ['AA', 'A===', 'AB==', '-_-_', 'AA==\n', [0]],
  enum: ['', 'Plain', 1],
}

t.test("Postgres runs in another time zone and date style than this process's", async (t) => {
  const { rows } = await sql`select timestamptz '2024-01-02Z'::text`.execute(db.unscoped('test'))
  t.strictSame(rows, [{ text: '01/01/2024 20:30:00 NST' }])
})

t.test('every value comes back as it was sent', async (t) => {
  for (const [type, values] of Object.entries(EXACT)) {
    const list = `${type}_list`
    const inputs = [
      ...values.map((value) => ({ [type]: value })),
      ...[values, [], null].map((value) => ({ [list]: value, [type]: null })),
    ]
    const changed = (await client.post('/api/samples', {})).headers.location ?? ''
    for (const input of inputs) {
      const created = (await client.post('/api/samples', input)).headers.location ?? ''
      await client.patch(changed, input)
      for (const url of [created, changed]) {
        const { data } = (await client.get(url)).json()
        for (const name of Object.keys(input)) t.strictSame(data[name], input[name], name)
      }
    }
  }
})

t.test('an instant comes back in UTC', async (t) => {
  const response = await client.post('/api/samples', { datetime: '2024-01-01T00:30:00.0001+05:45' })
  t.equal(response.json().data.datetime, '2023-12-31T18:45:00.000100Z')
})

t.test('a string loses the spaces around it, and a time gains its seconds', async (t) => {
  const input = { string: ' é  ', string_list: [' é  '], time: '12:00', time_list: ['12:00'] }
  t.hasStrict((await client.post('/api/samples', input)).json().data, {
    ...input,
    string: 'é',
    time: '12:00:00',
    time_list: ['12:00:00'],
  })
})

t.test('a bad value is a 422 for its field', async (t) => {
  for (const [type, values] of Object.entries(BAD)) {
    for (const value of [...values]) {
      const response = await client.post('/api/samples', {
        [type]: value,
        [`${type}_list`]: [value],
      })
      t.equal(response.statusCode, 422, `${type} ${JSON.stringify(value).slice(0, 40)}`)
      t.strictSame(Object.keys(response.json().errors), [type, `${type}_list`])
    }
    for (const value of [[null], '{}']) {
      t.equal((await client.post('/api/samples', { [`${type}_list`]: value })).statusCode, 422)
    }
  }
})

t.test('a number that parsing would change is refused', async (t) => {
  for (const number of ['9007199254740993', '1e999', '1e-999', '1.00000000000000000001']) {
    const response = await send(`{"integer":${number},"float":${number},"json":{"a":[${number}]}}`)
    t.strictSame(Object.keys(response.json().errors), ['integer', 'float', 'json'], number)
  }
  const kept = await send('{"integer":1.0E2,"float":0.10000000000000001,"text":"\\"1e-999"}')
  t.hasStrict(kept.json().data, { integer: 100, float: 0.1, text: '"1e-999' })
})

t.test('a body is JSON in UTF-8, of a bounded size', async (t) => {
  t.equal((await send('\ufeff{"text":"é"}')).json().data.text, 'é')
  const cases: [string | Buffer, number][] = [
    [Buffer.from('{"text":"é"}', 'latin1'), 400],
    [Buffer.from('{"text":"a"}', 'utf16le'), 400],
    ['', 400],
    ['{"text":', 400],
    ['{"__proto__":{"text":"a"}}', 400],
    ['null', 422],
    ['[]', 422],
    ['"text"', 422],
    ['{"constructor":1}', 422],
    [`{"json":${nested(400_000)}}`, 422],
    [`{"string":"a${'\\n'.repeat(500_000)}a"}`, 422],
    [`{"float":0.1${'0'.repeat(900_000)}1}`, 422],
    [JSON.stringify({ text: 'a'.repeat(2 ** 20) }), 413],
  ]
  for (const [body, status] of cases) {
    const response = await send(body)
    t.equal(response.statusCode, status, JSON.stringify(String(body).slice(0, 30)))
    t.hasProps(response.json(), ['statusCode', 'code', 'error', 'message'])
  }
  t.equal((await send('{}', 'text/plain')).statusCode, 415)
})
