import {
  accounts,
  bearer,
  browser,
  buildApp,
  logIn,
  mailedToken,
  mails,
  mailTo,
  newEmail,
  newUser,
  outcome,
  PASSWORD,
  revocations,
} from '../support/app.js'
import { age, whileLocked } from '../support/database.js'

const GUARDED = [
  ['put', 'password', { password: PASSWORD }],
  ['put', 'email', { email: 'guarded@example.com' }],
  ['post', 'email/confirm', { token: 'fst_unknown' }],
  ['post', 'tokens', { name: 'x' }],
]

export async function settingsSuite(t) {
  const app = await buildApp(t)

  t.test('changes need a log-in within 10 minutes, which a bearer token never is', async (t) => {
    const user = await newUser()
    const client = await logIn(app, user)
    await age(user, '9 minutes 50 seconds')
    const { token } = (await client.post('tokens', { name: 'x' })).json().data
    for (const [method, path, body] of GUARDED) {
      t.equal((await browser(app)[method](path, body)).statusCode, 401)
      t.equal(
        outcome(await client[method](path, body, bearer(token))),
        '403 RECENT_LOG_IN_REQUIRED',
      )
    }
    t.equal((await client.put('password', { password: PASSWORD })).statusCode, 200)
    await age(user, '11 seconds')
    for (const [method, path, body] of GUARDED) {
      t.equal(outcome(await client[method](path, body)), '403 RECENT_LOG_IN_REQUIRED')
    }
  })

  t.test('a session that is revoked during a change changes nothing', async (t) => {
    const user = await newUser()
    for (const [method, path, body] of GUARDED) {
      const client = await logIn(app, user)
      const revoke = 'delete from users_tokens where user_id = $1'
      const response = await whileLocked(user, () => client[method](path, body), revoke)
      t.equal(outcome(response), '401 NOT_LOGGED_IN')
    }
  })

  t.test('a password change ends every other session, copy and link', async (t) => {
    const user = await newUser({ password: 'the earlier password' })
    const client = await logIn(app, user, { remember_me: true })
    const [other, copy] = [await logIn(app, user), client.copy()]
    const bystander = await logIn(app, await newUser())
    const link = await accounts.createLogInToken(user)
    const apiToken = (await accounts.createApiToken(user, { name: 'x' })).token
    const email = newEmail()
    await other.put('email', { email })
    const ids = []
    for (const each of [client, other]) ids.push((await each.get('/user')).json().credential.id)

    const response = await client.put('password', { password: PASSWORD })
    t.match(response.cookies, [{ expires: Date }])
    const statuses = [client, other, copy, bystander].map((each) => each.status())
    t.same(await Promise.all(statuses), [200, 401, 401, 200])
    t.same(revocations.at(-1).credentialIds.sort(), ids.sort())
    t.equal(outcome(await browser(app).post('log-in', { token: link })), '401 INVALID_LINK')
    const token = await mailedToken(app, email)
    t.equal((await client.post('email/confirm', { token })).statusCode, 422)
    t.equal(await browser(app, bearer(apiToken)).status(), 200)

    const tryPassword = (password) => browser(app).post('log-in', { email: user.email, password })
    t.equal((await tryPassword('the earlier password')).statusCode, 401)
    t.equal((await tryPassword(PASSWORD)).statusCode, 200)
  })

  t.test('a password change is told to the owner, and can revoke all API tokens', async (t) => {
    const passwordChanged = (details) => ({ subject: 'Own', text: JSON.stringify(details) })
    const own = await buildApp(t, { auth: { mails: { ...mails, passwordChanged } } })
    const [user, other] = [await newUser(), await newUser()]
    const [mine, theirs] = await Promise.all(
      [user, other].map((owner) => accounts.createApiToken(owner, { name: 'x' })),
    )
    const statuses = () =>
      Promise.all([mine, theirs].map(({ token }) => browser(app, bearer(token)).status()))
    const change = async (app, more) =>
      (await logIn(app, user)).put('password', { password: PASSWORD, ...more })

    t.equal((await change(app, { revoke_api_tokens: 'true' })).statusCode, 422)
    await change(app)
    t.match(await mailTo(app, user.email), { length: 1, 0: { subject: /password was changed/ } })
    t.same(await statuses(), [200, 200])

    await change(own, { revoke_api_tokens: true })
    t.same(await statuses(), [401, 200])
    t.ok(revocations.at(-1).credentialIds.includes(mine.id))
    const [{ text }] = await mailTo(own, user.email)
    t.match(JSON.parse(text), { user: { id: user.id }, revokedApiTokens: true })
    t.notMatch(text, 'argon2')
    t.equal(
      (await change(await buildApp(t, { mailer: {} }))).statusCode,
      200,
      'with no mail server',
    )
  })

  t.test('a password has 12 to 128 characters', async (t) => {
    const client = await logIn(app, await newUser())
    const statuses = []
    for (const length of [11, 12, 128, 129, 1000, 100_000]) {
      statuses.push((await client.put('password', { password: '🔑'.repeat(length) })).statusCode)
    }
    t.same(statuses, [422, 200, 200, 422, 422, 413])
  })

  t.test('a new address counts once its link is used, by that user alone', async (t) => {
    const user = await newUser()
    const client = await logIn(app, user)
    const oldLink = await accounts.createLogInToken(user)
    const [mistyped, email] = [newEmail(), newEmail()]
    await client.put('email', { email: mistyped })
    t.equal((await client.put('email', { email: email.toUpperCase() })).statusCode, 202)
    t.match(await mailTo(app, email), [{ text: 'https://app.example/users/email/confirm/fst_' }])
    t.equal((await client.get('me')).json().data.email, user.email)

    const token = await mailedToken(app, email)
    const confirm = (client, token) => client.post('email/confirm', { token })
    t.equal((await confirm(client, await mailedToken(app, mistyped))).statusCode, 422)
    t.equal((await confirm(client, oldLink)).statusCode, 422)
    t.equal((await confirm(await logIn(app, await newUser()), token)).statusCode, 422)
    t.equal(outcome(await browser(app).post('log-in', { token })), '401 INVALID_LINK')
    t.equal((await confirm(client, token)).json().data.email, email)
    t.same((await confirm(client, token)).json().errors, { token: ['is invalid, used or expired'] })
    t.equal(outcome(await browser(app).post('log-in', { token: oldLink })), '401 INVALID_LINK')
  })

  t.test('the link to a new address lasts a day', async (t) => {
    const [user, email] = [await newUser(), newEmail()]
    await (await logIn(app, user)).put('email', { email })
    await age(user, '1 day')
    const token = await mailedToken(app, email)
    t.equal((await (await logIn(app, user)).post('email/confirm', { token })).statusCode, 422)
  })

  t.test('only the reader of its mail learns that an address is taken', async (t) => {
    const client = await logIn(app, await newUser())
    const { email } = await newUser()
    const free = await client.put('email', { email: newEmail() })
    const taken = await client.put('email', { email })
    t.same([taken.statusCode, taken.body], [202, free.body])
    const response = await client.post('email/confirm', { token: await mailedToken(app, email) })
    t.same(response.json().errors, { email: ['is already taken'] })
  })
}
