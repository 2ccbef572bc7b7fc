import {
  accounts,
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
import { age, pool, rows, whileLocked } from '../support/database.js'

export async function logInSuite(t) {
  const app = await buildApp(t)

  t.test('registering mails a link that confirms the address and logs in once', async (t) => {
    const email = newEmail()
    const client = browser(app, { host: 'other.example', 'x-forwarded-host': 'other.example' })
    const registered = await client.post('register', { email: `  ${email.toUpperCase()}\n` })
    t.equal(registered.statusCode, 202)
    t.same(registered.cookies, [])
    t.match(await mailTo(app, email), [
      { subject: 'Welcome', text: /at https:\/\/app\.example\/users\/log-in\/fst_[\w-]{43}$/ },
    ])
    t.equal((await accounts.findUser(email)).confirmed_at, null)

    const token = await mailedToken(app, email)
    await client.get(`/users/log-in/${token}`)
    t.equal(await client.status(), 401, 'fetching the link does nothing')
    const response = await client.post('log-in', { token })
    const { id, confirmed_at } = await accounts.findUser(email)
    t.strictSame(response.json(), { data: { id, email, confirmed_at: confirmed_at.toJSON() } })
    t.equal(response.headers['cache-control'], 'no-store')
    t.same((await client.get('me')).json(), response.json())
    t.equal(outcome(await browser(app).post('log-in', { token })), '401 INVALID_LINK')
  })

  t.test('a link lasts 15 minutes', async (t) => {
    const user = await newUser()
    const first = await accounts.createLogInToken(user)
    const second = await accounts.createLogInToken(user)
    await age(user, '14 minutes 50 seconds')
    t.equal((await browser(app).post('log-in', { token: first })).statusCode, 200)
    await age(user, '11 seconds')
    t.equal(outcome(await browser(app).post('log-in', { token: second })), '401 INVALID_LINK')
  })

  t.test('of many who use a link at once, one gets in', async (t) => {
    const token = await accounts.createLogInToken(await newUser())
    const tries = Array.from({ length: 12 }, () => browser(app).post('log-in', { token }))
    const statuses = (await Promise.all(tries)).map(({ statusCode }) => statusCode)
    t.same(statuses.sort(), [200, ...Array(11).fill(401)])
  })

  t.test('known and unknown addresses get the same reply', async (t) => {
    const { email } = await newUser()
    for (const path of ['log-in/link', 'register']) {
      const stranger = newEmail()
      const known = await browser(app).post(path, { email })
      const unknown = await browser(app).post(path, { email: stranger })
      t.same([known.statusCode, known.body], [202, unknown.body])
      t.same({ ...known.headers, date: 0 }, { ...unknown.headers, date: 0 })
      t.equal((await mailTo(app, stranger)).length, path === 'register' ? 1 : 0)
    }
    t.same(
      (await mailTo(app, email)).map(({ subject }) => subject),
      ['Log in', 'Log in'],
    )
  })

  t.test('the reply is sent before the address is looked up', async (t) => {
    const email = newEmail()
    const holder = await pool.connect()
    await holder.query('begin; lock table users')
    t.equal((await browser(app).post('register', { email })).statusCode, 202)
    t.equal((await browser(app).post('log-in/link', { email: newEmail() })).statusCode, 202)
    await holder.query('commit')
    holder.release()
    t.equal((await mailTo(app, email)).length, 1)
  })

  t.test('a password logs in, and every kind of miss looks alike', async (t) => {
    const { email, id } = await newUser({ password: 'caf\u00e9 with a long name' })
    const [{ hashed_password }] = await rows('select * from users where id = $1', id)
    t.match(hashed_password, /^\$argon2id\$v=19\$m=19456,t=2,p=1\$/)
    const client = browser(app)
    const password = 'cafe\u0301 with a long name'
    await client.post('log-in', { email: ` ${email.toUpperCase()}`, password })
    t.equal(await client.status(), 200)

    const bodies = new Set()
    for (const address of [email, newEmail(), (await newUser()).email]) {
      const response = await browser(app).post('log-in', { email: address, password: 'wrong' })
      t.equal(outcome(response), '401 WRONG_PASSWORD')
      bodies.add(response.body)
    }
    t.equal(bodies.size, 1)
  })

  t.test('nothing put on an unconfirmed account works, then or after', async (t) => {
    const email = newEmail()
    t.equal((await browser(app).post('register', { email, password: PASSWORD })).statusCode, 422)
    const user = await newUser({ email, password: PASSWORD })
    const squatter = await logIn(app, user)
    await rows('update users set confirmed_at = null where id = $1', user.id)
    const tryPassword = () => browser(app).post('log-in', { email, password: PASSWORD })

    t.equal(outcome(await tryPassword()), '401 WRONG_PASSWORD')
    t.equal(await squatter.status(), 401)
    await t.rejects(accounts.createApiToken(user, { name: 'x' }), { code: /UNCONFIRMED_USER/ })
    await logIn(app, user)
    t.equal(outcome(await tryPassword()), '401 WRONG_PASSWORD')
    t.equal(await squatter.status(), 401)
  })

  t.test('logging in again keeps a browser remembered, for that user alone', async (t) => {
    const [user, other] = [await newUser({ password: PASSWORD }), await newUser()]
    const byPassword = { email: user.email, password: PASSWORD }
    const linkOf = async (user) => ({ token: await accounts.createLogInToken(user) })
    async function staysRemembered(again, meanwhile) {
      const client = await logIn(app, user, { remember_me: true })
      await age(user, '1 hour')
      await meanwhile?.(client)
      const { statusCode, cookies } = await client.post('log-in', await again())
      t.equal(statusCode, 200)
      return cookies[0].expires !== undefined
    }
    t.ok(await staysRemembered(() => byPassword))
    t.ok(await staysRemembered(() => ({ ...byPassword, remember_me: false })), 'an empty checkbox')
    t.ok(await staysRemembered(() => linkOf(user)))
    t.notOk(await staysRemembered(() => linkOf(other)))
    t.notOk(
      await staysRemembered(
        () => byPassword,
        (client) => client.delete('log-out'),
      ),
    )
    t.notOk(
      await staysRemembered(
        () => byPassword,
        () => accounts.revokeCredentials(user),
      ),
    )
  })

  t.test('a log-in that races a change of password or address loses', async (t) => {
    const user = await newUser({ password: PASSWORD })
    const byPassword = await whileLocked(
      user,
      () => browser(app).post('log-in', { email: user.email, password: PASSWORD }),
      "update users set hashed_password = 'another' where id = $1",
    )
    t.equal(outcome(byPassword), '401 WRONG_PASSWORD')

    const token = await accounts.createLogInToken(user)
    const byLink = await whileLocked(
      user,
      () => browser(app).post('log-in', { token }),
      "update users set email = 'new.' || email where id = $1",
    )
    t.equal(outcome(byLink), '401 INVALID_LINK')
  })
}
