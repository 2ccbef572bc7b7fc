import '../../support/database.js'
import t from 'tap'
import { logInUser, registerAndLogInUser, uniqueUserEmail } from '../../support/accounts.js'
import { buildTestApp } from '../../support/app.js'
import { createClient } from '../../support/client.js'
import { mailedToken } from '../../support/mailbox.js'

const app = await buildTestApp(t)

t.test('registers, and logs in once by the mailed link', async (t) => {
  const client = createClient(app)
  const email = uniqueUserEmail()
  t.equal((await client.post('/api/users/register', { email })).statusCode, 202)
  t.equal((await client.get('/api/users/me')).statusCode, 401)

  const token = await mailedToken(app, email)
  t.equal((await client.post('/api/users/log-in', { token })).statusCode, 200)
  t.equal((await client.get('/api/users/me')).json().data.email, email)
  t.equal((await createClient(app).post('/api/users/log-in', { token })).statusCode, 401)
})

t.test('logs out, and in again by another link', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  const { email } = scope.user
  t.equal((await client.delete('/api/users/log-out')).statusCode, 204)
  t.equal((await client.get('/api/users/me')).statusCode, 401)

  await client.post('/api/users/log-in/link', { email })
  await client.post('/api/users/log-in', { token: await mailedToken(app, email) })
  t.equal((await client.get('/api/users/me')).json().data.email, email)
})

t.test('a new password logs in, and ends the other sessions', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  const other = await logInUser(app, scope)
  const input = { email: scope.user.email, password: 'a long enough password' }

  t.equal((await client.put('/api/users/password', { password: input.password })).statusCode, 200)
  t.equal((await client.get('/api/users/me')).statusCode, 200)
  t.equal((await other.get('/api/users/me')).statusCode, 401)

  const guess = { ...input, password: 'not the right password' }
  t.equal((await other.post('/api/users/log-in', guess)).statusCode, 401)
  t.equal((await other.post('/api/users/log-in', input)).statusCode, 200)
})

t.test('changes the address once the new one is confirmed', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  const email = uniqueUserEmail()

  t.equal((await client.put('/api/users/email', { email })).statusCode, 202)
  t.equal((await client.get('/api/users/me')).json().data.email, scope.user.email)
  await client.post('/api/users/email/confirm', { token: await mailedToken(app, email) })
  t.equal((await client.get('/api/users/me')).json().data.email, email)
})

t.test('an API token works until it is revoked, and cannot make another', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  const { data } = (await client.post('/api/users/tokens', { name: 'Backups' })).json()
  const script = createClient(app, { authorization: `Bearer ${data.token}` })

  t.equal((await script.get('/api/users/me')).json().data.id, scope.user.id)
  t.equal((await script.post('/api/users/tokens', { name: 'Another' })).statusCode, 403)
  t.equal((await client.delete(`/api/users/tokens/${data.id}`)).statusCode, 204)
  t.equal((await script.get('/api/users/me')).statusCode, 401)
})

t.test('deletes the account, with its sessions and API tokens', async (t) => {
  const { client, scope } = await registerAndLogInUser(app)
  const other = await logInUser(app, scope)
  const { data } = (await client.post('/api/users/tokens', { name: 'Backups' })).json()
  const script = createClient(app, { authorization: `Bearer ${data.token}` })

  t.equal((await script.delete('/api/users/me')).statusCode, 403)
  t.equal((await client.delete('/api/users/me')).statusCode, 204)
  for (const caller of [client, other, script]) {
    t.equal((await caller.get('/api/users/me')).statusCode, 401)
  }
})
