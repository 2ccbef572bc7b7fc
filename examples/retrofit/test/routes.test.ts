import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import t from 'tap'
import { createTestApp } from './support/test-app.js'

const { app, db, createMember } = await createTestApp(t)
const ada = await createMember('ada', 'acme')
const bob = await createMember('bob', 'globex')
const POSTS = '/api/orgs/acme/posts'
const post = { title: 'Plans', body: 'Secret' }

const send = ({ headers }, method, url, payload?) => app.inject({ method, url, headers, payload })
const sendRaw = (payload, type = 'application/json') =>
  send({ headers: { ...ada.headers, 'content-type': type } }, 'POST', '/api/notes', payload)

for (const [path, bobsPath, fields, change] of [
  ['/api/notes', '/api/notes', { text: "Zoë's 🙂'); --" }, { text: 'Changed' }],
  [POSTS, '/api/orgs/globex/posts', post, { title: 'Changed' }],
  ['/api/cart', '/api/cart', { product: 'tea', quantity: 2 }, { quantity: 3 }],
] as const) {
  t.test(`${path} serves a row to its owner alone`, async (t) => {
    const created = await send(ada, 'POST', path, fields)
    const { id } = created.json().data
    const url = `${path}/${id}`
    t.equal(created.statusCode, 201)
    t.equal(created.headers.location, url)
    t.type(id, 'string')

    const missing = await send(bob, 'GET', `${bobsPath}/999999`)
    for (const method of ['GET', 'PATCH', 'PUT', 'DELETE']) {
      for (const other of [id, 'abc', '%00', '-1', '1.0', '9'.repeat(19), 'x'.repeat(300)]) {
        const payload = method.startsWith('P') ? change : undefined
        const { statusCode, body } = await send(bob, method, `${bobsPath}/${other}`, payload)
        t.same([statusCode, body], [404, missing.body], `${method} ${other.slice(0, 20)}`)
      }
    }
    t.strictSame((await send(bob, 'GET', bobsPath)).json(), { data: [], nextCursor: null })
    t.strictSame((await send(ada, 'GET', path)).json().data, [{ id, ...fields }])

    const changed = { data: { id, ...fields, ...change } }
    t.strictSame((await send(ada, 'PATCH', url, change)).json(), changed)
    t.strictSame((await send(ada, 'GET', url)).json(), changed)
    const typed = { headers: { ...ada.headers, 'content-type': 'application/json' } }
    t.equal((await send(typed, 'DELETE', url)).statusCode, 204)
    t.equal((await send(ada, 'GET', url)).statusCode, 404)
  })
}

t.test('health needs no log-in and starts no session', async (t) => {
  const response = await app.inject('/health')
  t.same([response.statusCode, response.json(), response.cookies], [200, { status: 'ok' }, []])
})

t.test('notes and posts need a valid token', async (t) => {
  for (const headers of [{}, { authorization: 'Bearer wrong' }, { authorization: ada.token }]) {
    for (const url of ['/api/notes', POSTS]) {
      const response = await send({ headers }, 'POST', url, {})
      t.same([response.statusCode, response.headers['www-authenticate']], [401, 'Bearer'])
    }
  }
})

t.test('a token is stored as its hash', async (t) => {
  const tokens = db.unscoped('test').selectFrom('user_tokens').selectAll()
  const user_id = ada.scope.user.id
  t.same(await tokens.where('user_id', '=', user_id).execute(), [
    { user_id, hash: createHash('sha256').update(ada.token).digest() },
  ])
})

t.test('a foreign, missing or malformed organization is the same 404', async (t) => {
  const foreign = await send(bob, 'GET', POSTS)
  for (const slug of ['acme', 'nowhere', 'a%00b', 'x'.repeat(300)]) {
    const { statusCode, body } = await send(bob, 'POST', `/api/orgs/${slug}/posts`, post)
    t.same([statusCode, body], [404, foreign.body])
  }
})

t.test('members share posts but not notes, and only an owner deletes', async (t) => {
  const cy = await createMember('cy', 'acme', 'member')
  const { location } = (await send(ada, 'POST', POSTS, post)).headers
  await send(ada, 'POST', '/api/notes', { text: 'Mine' })
  t.same((await send(cy, 'GET', '/api/notes')).json().data, [])
  t.equal((await send(cy, 'DELETE', location)).statusCode, 403)
  t.has((await send(cy, 'PATCH', location, {})).json(), { data: post })

  const memberships = db.unscoped('test').deleteFrom('memberships')
  await memberships.where('user_id', '=', cy.scope.user.id).execute()
  t.equal((await send(cy, 'GET', location)).statusCode, 404, 'a removed member is refused')
})

t.test('a cart needs no log-in, and holds a product once', async (t) => {
  const item = { product: 'jam', quantity: 1 }
  const first = await send({ headers: {} }, 'POST', '/api/cart', item)
  t.equal(first.statusCode, 201)
  const visitor = { headers: { cookie: String(first.headers['set-cookie']).split(';')[0] } }
  const again = await send(visitor, 'POST', '/api/cart', item)
  t.same([again.statusCode, again.json().errors], [422, { product: ['is already in the cart'] }])
  t.equal((await send(bob, 'POST', '/api/cart', item)).statusCode, 201)
})

t.test('bad fields are a 422 that names each, and nothing is coerced', async (t) => {
  const notText = ['must not hold a NUL character or a lone surrogate']
  for (const [url, payload, errors] of [
    [POSTS, {}, { title: ['is required'], body: ['is required'] }],
    [POSTS, { title: 7, body: null }, { title: ['must be a string'], body: ['must be a string'] }],
    [POSTS, { title: 'a\0b', body: '\ud83d' }, { title: notText, body: notText }],
    [
      POSTS,
      { ...post, org_id: bob.scope.organization.id },
      { org_id: ['is not a field that can be set'] },
    ],
    [POSTS, { ...post, toString: 1 }, { toString: ['is not a field that can be set'] }],
    [POSTS, [post], { $: ['must be an object'] }],
    [POSTS, undefined, { $: ['must be an object'] }],
    [
      '/api/cart',
      { product: 'tea', quantity: '2' },
      { quantity: ['must be a whole number from 1 to 999'] },
    ],
    [
      '/api/cart',
      { product: 'tea', quantity: 2 ** 31 },
      { quantity: ['must be a whole number from 1 to 999'] },
    ],
  ]) {
    const response = await send(ada, 'POST', url, payload)
    t.same([response.statusCode, response.json().errors], [422, errors])
  }
})

t.test('a body is JSON in UTF-8, of bounded size', async (t) => {
  const json = '{"text":"café"}'
  t.equal((await sendRaw(Buffer.from(`\ufeff${json}\r\n`))).json().data.text, 'café')
  for (const body of [
    Buffer.from(json, 'latin1'),
    Buffer.from(`\ufeff${json}`, 'utf16le'),
    Buffer.from('{"text":"tea"}', 'utf16le'),
  ]) {
    t.has((await sendRaw(body)).json(), { statusCode: 400, code: 'NOT_UTF8' })
  }
  t.equal((await sendRaw('{"text":')).statusCode, 400)
  t.match((await sendRaw(json, 'text/plain')).json(), {
    statusCode: 415,
    message: /application.json/,
  })
  t.equal((await sendRaw(JSON.stringify({ text: 'x'.repeat(200_000) }))).statusCode, 413)
})

t.test('lists are paged', async (t) => {
  const texts = Array.from({ length: 60 }, (_, index) => `Note ${index}`)
  const insert = db.for(bob.scope).insertInto('notes')
  await insert.values(texts.map((text) => ({ text }))).execute()
  const list = async (query) => (await send(bob, 'GET', `/api/notes?${query}`)).json()

  const first = await list('')
  const second = await list(`cursor=${first.nextCursor}&limit=10`)
  const listed = [...first.data, ...second.data].map((note) => note.text)
  t.same([first.data.length, listed, second.nextCursor], [50, texts, null])
  t.equal((await list('limit=200')).data.length, 60)
  for (const limit of ['0', '201', '1.5', 'all']) {
    t.same((await list(`limit=${limit}`)).errors, {
      limit: ['must be a whole number from 1 to 200'],
    })
  }
  t.same((await list('cursor=x')).errors, { cursor: ['must be the nextCursor of an earlier page'] })
})

t.test('Postgres confines raw SQL to the scope too', async (t) => {
  await send(ada, 'POST', POSTS, post)
  await send(bob, 'POST', '/api/orgs/globex/posts', post)
  const { rows } = await sql`select distinct org_id from posts`.execute(db.for(bob.scope))
  t.same(rows, [{ org_id: bob.scope.organization.id }])
})

t.test('comments and likes belong to whoever has the post', async (t) => {
  const [ours, theirs] = ['acme', 'globex'].map((slug) => `/api/orgs/${slug}/comments`)
  const fields = { post_id: (await send(ada, 'POST', POSTS, post)).json().data.id, text: 'Agreed' }
  const { id } = (await send(ada, 'POST', ours, fields)).json().data
  for (const _ of [1, 2]) t.equal((await send(ada, 'PUT', `${ours}/${id}/like`)).statusCode, 204)

  for (const post_id of [fields.post_id, '999999']) {
    const { errors } = (await send(bob, 'POST', theirs, { ...fields, post_id })).json()
    t.strictSame(errors, { post_id: ['does not exist'] })
  }
  t.equal((await send(bob, 'PUT', `${theirs}/${id}/like`)).statusCode, 404)
  t.strictSame((await send(bob, 'GET', theirs)).json().data, [])
  t.strictSame((await send(ada, 'GET', ours)).json().data, [{ id, ...fields, likes: 1 }])
})
