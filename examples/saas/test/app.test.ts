import t from 'tap'
import { buildTestApp } from './support/app.js'
import { createClient } from './support/client.js'

const client = createClient(await buildTestApp(t))

t.test('is healthy while it reaches the database', async (t) => {
  const response = await client.get('/health')
  t.equal(response.statusCode, 200)
  t.same(response.json(), { status: 'ok' })
})

t.test('takes a path with a slash at its end', async (t) => {
  t.equal((await client.get('/health/')).statusCode, 200)
})

t.test('keeps a long address out of its headers', async (t) => {
  const { headers } = await client.get(`/docs/static/index.html?${'x'.repeat(3500)}`)
  t.ok(JSON.stringify(headers).length < 4096)
})

t.test('describes its routes', async (t) => {
  const document = await client.get('/openapi.json')
  t.ok(document.json().paths['/health'])

  const page = await client.get('/docs')
  t.equal(page.statusCode, 200)
  t.match(page.headers['content-security-policy'], "script-src 'self'")
})
