import {
  accounts,
  bearer,
  browser,
  buildApp,
  logIn,
  newUser,
  outcome,
  revocations,
} from '../support/app.js'
import { age, countQueries, dump, rows } from '../support/database.js'

export async function apiTokensSuite(t) {
  const app = await buildApp(t)

  t.test('a bearer of another shape costs no query', async (t) => {
    for (const token of [`fst_key_${'a'.repeat(43)}`, 'eyJ.a.b', '']) {
      const status = async () => t.equal(await browser(app, bearer(token)).status(), 401)
      t.equal(await countQueries(status), 0)
    }
  })

  t.test('a token is shown once, listed, and revoked by its owner alone', async (t) => {
    const user = await newUser()
    const client = await logIn(app, user)
    const created = await client.post('tokens', { name: ' Deploy <b> ' })
    const { token, ...listed } = created.json().data
    t.equal(created.statusCode, 201)
    t.hasStrict(listed, { name: 'Deploy <b>', expires_at: null })
    const script = browser(app, bearer(token))
    t.strictSame((await script.get('tokens')).json(), { data: [listed] })
    const { credential } = (await script.get('/user')).json()
    t.same(credential, { id: listed.id, kind: 'api', expiresAt: null })

    const stranger = await logIn(app, await newUser())
    t.same((await stranger.get('tokens')).json(), { data: [] })
    const ownSession = (await stranger.get('/user')).json().credential.id
    for (const id of [listed.id, ownSession, 'nonsense', '%00']) {
      t.equal(outcome(await stranger.delete(`tokens/${id}`)), '404 TOKEN_NOT_FOUND')
    }
    t.equal((await client.delete(`tokens/${listed.id}`)).statusCode, 204)
    t.equal(await script.status(), 401)
    t.same(revocations.at(-1), { userId: user.id, credentialIds: [listed.id], inside: true })
  })

  t.test('a bearer request takes one query, and leaves the session alone', async (t) => {
    const user = await newUser()
    const { token } = await accounts.createApiToken(user, { name: 'x' })
    await age(user, '400 days')
    const client = await logIn(app, await newUser())
    const before = await dump()
    const queries = await countQueries(async () => {
      const response = await client.get('me', undefined, { authorization: `bearer  ${token}` })
      t.same([response.json().data.id, response.cookies], [user.id, []])
    })
    t.equal(queries, 1)
    t.equal(await dump(), before)
  })

  t.test('a bad bearer token never falls back on the cookie', async (t) => {
    const user = await newUser()
    const client = await logIn(app, user)
    const sessionId = (await client.get('/user')).json().credential.id
    for (const token of ['', 'wrong', sessionId, await accounts.createLogInToken(user)]) {
      t.equal((await client.get('me', undefined, bearer(token))).statusCode, 401)
    }
    t.equal((await client.get('me', undefined, { authorization: 'Basic YTpi' })).statusCode, 200)
  })

  t.test('a token is no log-in link, and log-out revokes it', async (t) => {
    const { token } = await accounts.createApiToken(await newUser(), { name: 'x' })
    t.equal(outcome(await browser(app).post('log-in', { token })), '401 INVALID_LINK')
    const script = browser(app, bearer(token))
    t.equal(await script.status(), 200)
    const response = await script.delete('log-out')
    t.same([response.statusCode, response.cookies], [204, []])
    t.equal(await script.status(), 401)
  })

  t.test('expired tokens stop working, and are deleted when a server starts', async (t) => {
    const user = await newUser()
    const client = await logIn(app, user)
    const expires_at = new Date(Date.now() + 3_600_000).toJSON()
    const { data } = (await client.post('tokens', { name: 'brief', expires_at })).json()
    t.equal(data.expires_at, expires_at)
    await client.post('tokens', { name: 'lasting', expires_at: null })
    await accounts.createLogInToken(user)
    t.equal(await browser(app, bearer(data.token)).status(), 200)

    await age(user, '15 days')
    t.equal(await browser(app, bearer(data.token)).status(), 401)
    t.same(
      (await accounts.listApiTokens(user)).map(({ name }) => name),
      ['lasting'],
    )
    await rows('update rate_limits set expires_at = now()')
    const server = await buildApp(t)
    await server.listen({ port: 0, host: '127.0.0.1' })
    await server.close()
    const left = await rows('select name from users_tokens where user_id = $1', user.id)
    t.same(left, [{ name: 'lasting' }])
    t.same(await rows('select key from rate_limits'), [])
  })

  t.test('an account holds 100 tokens, also under a race', async (t) => {
    const user = await newUser()
    await rows(
      "insert into users_tokens (user_id, kind, name) select $1, 'api', n from generate_series(1, 98) n",
      user.id,
    )
    const client = await logIn(app, user)
    const tries = Array.from({ length: 4 }, () => client.post('tokens', { name: 'x' }))
    t.same(
      (await Promise.all(tries)).map(({ statusCode }) => statusCode).sort(),
      [201, 201, 409, 409],
    )
  })
}
