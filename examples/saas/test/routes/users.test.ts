import '../support/database.js'
import t from 'tap'
import { userAuth } from '../../src/accounts/user-auth.js'
import { users } from '../../src/accounts/users.js'
import { kysely } from '../../src/db/connection.js'
import { registerAndLogInUser, uniqueUserEmail, userScopeFixture } from '../support/accounts.js'
import { buildTestApp } from '../support/app.js'
import { type Client, createClient } from '../support/client.js'
import { mailedToken } from '../support/mailbox.js'
import { follow, postForm, submitForm } from '../support/pages.js'

const REGISTER = '/users/register'
const LOG_IN = '/users/log-in'
const SETTINGS = '/users/settings'

const app = await buildTestApp(t)

async function emailOf(client: Client): Promise<string | undefined> {
  return (await client.get('/api/users/me')).json().data?.email
}

async function logInByLink(client: Client, email: string) {
  await submitForm(client, LOG_IN, LOG_IN, { email })
  const link = `${LOG_IN}/${await mailedToken(app, email)}`
  return submitForm(client, link, link)
}

t.test('registers, and logs in once by the button behind the mailed link', async (t) => {
  const client = createClient(app)
  if (!userAuth.registration) return t.equal((await client.get(REGISTER)).statusCode, 404)
  const email = uniqueUserEmail()
  t.match(await submitForm(client, REGISTER, REGISTER, { email: '<b>' }), {
    statusCode: 422,
    body: 'value="&lt;b&gt;"',
  })
  await submitForm(client, REGISTER, REGISTER, { email })

  const link = `${LOG_IN}/${await mailedToken(app, email)}`
  await client.get(link)
  t.equal(await emailOf(client), undefined)
  await submitForm(client, link, link)
  t.equal(await emailOf(client), email)

  const late = createClient(app)
  t.match((await follow(late, await submitForm(late, link, link))).body, 'used or expired')
})

t.test('sets a password, logs out, and logs in with it', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  const { email } = scope.user
  const password = 'a long enough password'
  const save = (password: string) =>
    submitForm(client, SETTINGS, `${SETTINGS}/password`, { password })
  t.match(await save('short'), { statusCode: 422, body: 'must have at least 12' })
  await save(password)
  await submitForm(client, SETTINGS, '/users/log-out')
  t.equal(await emailOf(client), undefined)

  t.equal(
    (await submitForm(client, LOG_IN, LOG_IN, { email, password: 'a guess' })).statusCode,
    401,
  )
  t.equal((await postForm(client, LOG_IN, { email, password })).statusCode, 403, 'no CSRF token')
  const { cookies } = await submitForm(client, LOG_IN, LOG_IN, {
    email,
    password,
    remember_me: 'true',
  })
  t.ok(cookies.find(({ name }) => name === 'session')?.expires, 'is remembered')
  t.equal(await emailOf(client), email)
})

t.test('a new password is told to the owner, and can revoke all API tokens', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  await users.createApiToken(scope.user, { name: 'Backups' })
  const fields = { password: 'a long enough password', revoke_api_tokens: 'true' }
  await submitForm(client, SETTINGS, `${SETTINGS}/password`, fields)

  t.same(await users.listApiTokens(scope.user), [])
  t.match((await app.mailer.mailbox())[0], { to: scope.user.email, subject: /password/ })
})

t.test('a large form is refused unread', async (t) => {
  const { client } = await registerAndLogInUser(app)
  for (const action of [LOG_IN, `${SETTINGS}/email`, `${SETTINGS}/delete`]) {
    const response = await submitForm(client, LOG_IN, action, { email: 'long'.repeat(2000) })
    t.equal(response.statusCode, 413)
    t.notMatch(response.body, 'longlong')
  }
})

t.test('a visitor is sent to log in and back, but never to another site', async (t) => {
  const { email } = (await userScopeFixture()).user
  const client = createClient(app)
  t.equal((await client.get(SETTINGS)).headers.location, LOG_IN)
  t.equal((await logInByLink(client, email)).headers.location, SETTINGS)

  for (const path of ['//other.example', '/\\other.example', 'https://other.example']) {
    client.cookies.set('return-user', path)
    t.equal((await logInByLink(client, email)).headers.location, '/')
  }
})

t.test('settings ask for a recent log-in', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  await kysely
    .updateTable('users_tokens')
    .set({ created_at: new Date(Date.now() - 60 * 60 * 1000) })
    .where('user_id', '=', scope.user.id)
    .execute()

  const refused = await submitForm(client, LOG_IN, `${SETTINGS}/password`, {
    password: 'a long enough password',
  })
  t.equal(refused.headers.location, LOG_IN)
  t.notOk(await users.hasPassword(scope.user))
  t.equal((await client.get(SETTINGS)).headers.location, LOG_IN)
  t.equal((await logInByLink(client, scope.user.email)).headers.location, SETTINGS)
})

t.test('changes the address once the new one is confirmed', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  const email = uniqueUserEmail()
  await submitForm(client, SETTINGS, `${SETTINGS}/email`, { email })

  const link = `/users/email/confirm/${await mailedToken(app, email)}`
  await client.get(link)
  t.equal(await emailOf(client), scope.user.email)
  await submitForm(client, link, link)
  t.equal(await emailOf(client), email)
  t.match((await follow(client, await submitForm(client, link, link))).body, 'used or expired')
})

t.test('shows an API token once, and lets only its owner revoke it', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  const other = await registerAndLogInUser(app)
  const { body } = await submitForm(client, SETTINGS, `${SETTINGS}/tokens`, {
    name: 'Backups',
    days: '30',
  })
  const script = createClient(app, { authorization: `Bearer ${body.match(/fst_[\w-]+/)}` })
  t.notMatch((await client.get(SETTINGS)).body, 'fst_')

  const [created] = await users.listApiTokens(scope.user)
  const revoke = `${SETTINGS}/tokens/${created?.id}/delete`
  t.equal((await submitForm(other.client, SETTINGS, revoke)).statusCode, 404)
  t.equal(await emailOf(script), scope.user.email)
  await submitForm(client, SETTINGS, revoke)
  t.equal(await emailOf(script), undefined)
})

t.test('deletes the account once its address is typed', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  const { id, email } = scope.user
  const page = `${SETTINGS}/delete`
  t.equal((await submitForm(client, page, page, { email: uniqueUserEmail() })).statusCode, 422)
  t.equal(await emailOf(client), email)

  t.match(
    (await follow(client, await submitForm(client, page, page, { email }))).body,
    'is deleted',
  )
  t.equal(await users.findUser(id), null)
})
