import { Readable } from 'node:stream'
import { browser, buildApp, logIn, mailTo, newUser, outcome } from '../support/app.js'

const JSON_TYPE = { 'content-type': 'application/json' }

export async function inputSuite(t) {
  const app = await buildApp(t)
  const client = await logIn(app, await newUser())
  const faults = async (path, body) => (await client.post(path, body)).json().errors

  t.test('every bad field is named, and nothing is coerced', async (t) => {
    const response = await client.post('log-in', {
      email: ['a@b.example'],
      password: 123,
      remember_me: 'true',
      id: 1,
    })
    t.equal(outcome(response), '422 INVALID_INPUT')
    t.same(response.json().errors, {
      email: ['must be a string'],
      password: ['must be a string'],
      remember_me: ['must be true or false'],
      id: ['is not a field that can be set'],
    })
    t.same(await faults('log-in', {}), { email: ['is required'], password: ['is required'] })
    t.same(await faults('log-in', { token: null }), { token: ['must be a string'] })
  })

  t.test('an address is one mailbox, and nothing else', async (t) => {
    for (const email of [
      'ada',
      'ada@example',
      'ada@example.com, eve@example.com',
      'Ada <ada@example.com>',
      '"a"@example.com',
      'ada@example.com\r\nBcc: eve@example.com',
      '=?utf-8?q?eve?=@example.com',
      'a..b@example.com',
      'a\0@example.com',
      'a\ud800@example.com',
      `${'a'.repeat(250)}@example.com`,
      `a@${'a.'.repeat(120)}-`,
    ]) {
      t.same(Object.keys(await faults('register', { email })), ['email'], JSON.stringify(email))
    }
    for (const email of ["o'neil+tag@mail.example.com", 'zoë@bücher.example']) {
      await client.post('register', { email: email.toUpperCase().normalize('NFD') })
      t.equal((await mailTo(app, email)).length, 1)
    }
  })

  t.test("a token's name and expiry", async (t) => {
    for (const name of [' ', 'a\0', 'a\nb', '\ud800', 'x'.repeat(101), 7]) {
      t.same(Object.keys(await faults('tokens', { name })), ['name'])
    }
    for (const expires_at of [
      '2020-01-01T00:00:00Z',
      '2999-02-30T00:00:00Z',
      '2999-13-01T00:00:00Z',
      '2999-01-01T25:00:00Z',
      '2999-01-01T00:00:00',
      '2999-01-01',
      '',
      1e13,
    ]) {
      t.same(Object.keys(await faults('tokens', { name: 'x', expires_at })), ['expires_at'])
    }
    const response = await client.post('tokens', {
      name: 'x',
      expires_at: '2999-01-01T02:00:00+02:00',
    })
    t.equal(response.json().data.expires_at, '2999-01-01T00:00:00.000Z')
  })

  t.test('a body has at most 4 KiB, which the longest log-in fits', async (t) => {
    const body = JSON.stringify({ email: 'x'.repeat(4096) })
    for (const path of ['register', 'log-in', 'log-in/link', 'email/confirm', 'tokens']) {
      t.equal((await client.post(path, body, JSON_TYPE)).statusCode, 413, path)
      t.equal(
        (await client.post(path, Readable.from([body]), JSON_TYPE)).statusCode,
        413,
        'in chunks',
      )
    }
    for (const path of ['password', 'email']) {
      t.equal((await client.put(path, body, JSON_TYPE)).statusCode, 413, path)
    }
    const logIn = { email: `${'é'.repeat(242)}@example.com`, password: '🔑'.repeat(128) }
    await newUser(logIn)
    const escaped = JSON.stringify(logIn).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    t.equal((await browser(app).post('log-in', escaped, JSON_TYPE)).statusCode, 200)
  })

  t.test('bodies are JSON objects in UTF-8', async (t) => {
    const status = async (body, headers = JSON_TYPE) =>
      (await browser(app).post('log-in/link', body, headers)).statusCode
    const good = '{"email":"zoë@example.com"}'
    t.equal(await status(`\ufeff${good}`), 202)
    t.equal(await status(Buffer.from(good, 'latin1')), 400)
    t.equal(await status(Buffer.from(good, 'utf16le')), 400)
    t.equal(await status('{"__proto__":{}}'), 400)
    t.equal(await status(good, { 'content-type': 'text/plain' }), 415)
    t.equal(await status(`"${'x'.repeat(2 ** 20)}"`), 413)
    t.equal(await status(undefined, {}), 422)
    for (const body of ['null', '[]', '"x"', `{"email":${'['.repeat(2000)}${']'.repeat(2000)}}`]) {
      t.equal(await status(body), 422)
    }
    t.equal((await browser(app).delete('log-out', undefined, JSON_TYPE)).statusCode, 204)
  })
}
