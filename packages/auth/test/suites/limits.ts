import rateLimit from '@fastify/rate-limit'
import {
  browser,
  buildApp,
  logIn,
  mailedToken,
  mailTo,
  newEmail,
  newUser,
  outcome,
  PASSWORD,
} from '../support/app.js'
import { rows } from '../support/database.js'

const two = { max: 2, timeWindow: 60_000 }

async function statuses(count, request) {
  const responses = await Promise.all(Array.from({ length: count }, (_, index) => request(index)))
  return responses.map(({ statusCode }) => statusCode).sort()
}

export async function limitsSuite(t) {
  const options = {
    auth: { limits: { passwordPerAccount: two, mailPerAccount: two } },
    // The app's own limiter, in memory and admitting everyone, must not take the place of ours.
    before: (app) => app.register(rateLimit, { allowList: () => true }),
  }
  const apps = [await buildApp(t, options), await buildApp(t, options)]
  const [app] = apps

  t.test('an IP address has 30 log-ins a minute, over all instances', async (t) => {
    const attempt = (index, remoteAddress = `2001:db8::${index + 1}`) =>
      apps[index % 2].inject({
        method: 'POST',
        url: '/api/users/log-in',
        payload: { token: 'wrong' },
        headers: { 'x-forwarded-for': `192.0.2.${index}` },
        remoteAddress,
      })
    t.same(await statuses(32, attempt), [...Array(30).fill(401), 429, 429])
    const refused = await attempt(0)
    t.equal(outcome(refused), '429 RATE_LIMITED')
    t.ok(refused.headers['retry-after'] > 0 && refused.headers['retry-after'] <= 60)
    t.equal((await attempt(0, '2001:db8:1::1')).statusCode, 401)
    await rows("update rate_limits set expires_at = expires_at - interval '1 minute'")
    t.equal((await attempt(0)).statusCode, 401)
  })

  t.test('a caller is one, however a trusted proxy writes its address', async (t) => {
    const limits = { logInPerIp: { max: 1, timeWindow: 60_000 } }
    const proxied = await buildApp(t, { server: { trustProxy: '10.0.0.0/8' }, auth: { limits } })
    for (const spellings of [
      [
        '203.0.113.7:51234',
        '203.0.113.7:51235',
        '203.0.113.7',
        '"203.0.113.7:80"',
        '::ffff:203.0.113.7',
        '::ffff:203.0.113.7:51236',
        '[::FFFF:cb00:7107]:1',
        '198.51.100.1, 203.0.113.7:2',
      ],
      ['203.0.113.8:51234', '203.0.113.8:_hidden'],
      [
        '[2001:db8:7::1]:51234',
        '[2001:DB8:7::2]',
        '2001:db8:7::3',
        '2001:db8:7::1:51235',
        '2001:db8:7:0:0:0:0:1:443',
        '[2001:db8:7::1%eth0]:1',
        '2001:db8:7::1%2',
      ],
      ['[2001:db8:8::1]:51234', '2001:0db8:0008::1'],
      ['unknown', 'unknown:51234', '_a1', '[]:1'],
    ]) {
      const seen = []
      for (const address of spellings) {
        const client = browser(proxied, { 'x-forwarded-for': address })
        seen.push((await client.post('log-in', { token: 'wrong' })).statusCode)
      }
      t.same(
        seen,
        spellings.map((_, index) => (index === 0 ? 401 : 429)),
        spellings[0],
      )
    }
  })

  t.test('the spellings of an international address share its limits', async (t) => {
    const emails = ['bücher', 'xn--bcher-kva', 'ｂücher'].map((name) => `limited@${name}.example`)
    const post = (path, more) => (index) =>
      browser(app).post(path, { email: emails[index], ...more })
    t.same(await statuses(3, post('log-in', { password: 'wrong' })), [401, 401, 429])
    t.same(await statuses(3, post('register')), [202, 202, 429])
  })

  t.test('an IP address has 30 mails a minute', async (t) => {
    const client = browser(app)
    const ask = (index) =>
      client.post(index % 2 ? 'register' : 'log-in/link', { email: newEmail() })
    t.same(await statuses(31, ask), [...Array(30).fill(202), 429])
  })

  t.test('limits per account hold from any IP address, for known and unknown alike', async (t) => {
    for (const email of [(await newUser()).email, newEmail()]) {
      const post = (path, more) => (index) =>
        browser(apps[index % 2]).post(path, { email: index ? email : email.toUpperCase(), ...more })
      t.same(await statuses(3, post('log-in', { password: 'wrong' })), [401, 401, 429])
      t.same(await statuses(3, post('log-in/link')), [202, 202, 429])
      t.same(await statuses(3, post('register')), [202, 202, 429])
    }
  })

  t.test('a stranger who uses up the limits leaves the owner a way in', async (t) => {
    const { email } = await newUser({ password: PASSWORD })
    await statuses(3, () => browser(app).post('log-in', { email, password: 'wrong' }))
    await statuses(3, () => browser(app).post('log-in/link', { email }))
    const owner = browser(app)
    t.equal((await owner.post('log-in', { email, password: PASSWORD })).statusCode, 429)
    t.equal((await mailTo(app, email)).length, 2)
    t.equal((await owner.post('log-in', { token: await mailedToken(app, email) })).statusCode, 200)
    t.equal((await owner.put('password', { password: PASSWORD })).statusCode, 200)
  })

  t.test('address changes are limited by sender and by recipient', async (t) => {
    const client = await logIn(app, await newUser())
    t.same(await statuses(3, () => client.put('email', { email: newEmail() })), [202, 202, 429])
    const email = newEmail()
    const change = async () => (await logIn(app, await newUser())).put('email', { email })
    t.same(await statuses(3, change), [202, 202, 429])
  })
}
