// Runs in the upgraded app, which has added the role `viewer`, on what store.ts wrote.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { withDatabase } from '../scripts/with-database.js'
import { buildApp } from '../src/app.js'
import { readEnv } from '../src/env.js'
import { createClient } from '../test/support/client.js'

const [acme, globex] = JSON.parse(readFileSync('stored.json', 'utf8'))

await withDatabase(async () => {
  const app = await buildApp(readEnv('test'))
  try {
    const [owner, other] = [createClient(app), createClient(app)]
    await owner.post('/api/users/log-in', acme.logIn)
    await other.post('/api/users/log-in', globex.logIn)
    const path = `/api/orgs/${acme.slug}`
    const invited = await owner.post(`${path}/invitations`, {
      email: 'eva@example.com',
      role: 'viewer',
    })
    assert.equal(invited.statusCode, 201)

    const { token } = (await owner.post(`${path}/keys`, { name: 'Reports', role: 'viewer' })).json()
      .data
    const script = createClient(app, { authorization: `Bearer ${token}` })
    const post = `${path}/posts/${acme.post.id}`
    assert.equal((await script.get(post)).statusCode, 200)
    assert.equal((await script.delete(post)).statusCode, 403)
    assert.ok((await owner.get(`${path}/export`)).body.includes(acme.post.id))

    assert.equal((await owner.delete('/api/users/me')).statusCode, 204)
    assert.equal((await script.get(post)).statusCode, 401)
    const theirs = await other.get(`/api/orgs/${globex.slug}/posts/${globex.post.id}`)
    assert.deepEqual(theirs.json().data, globex.post)
    console.log(`Closed ${acme.slug}`)
  } finally {
    await app.close()
  }
})
