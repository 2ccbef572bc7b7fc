// Runs in the app on today's packages, and fails unless all that store.ts wrote still serves.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { sql } from 'kysely'
import { withDatabase } from '../scripts/with-database.js'
import { Scope } from '../src/accounts/index.js'
import { buildApp } from '../src/app.js'
import { db } from '../src/db/index.js'
import { pendingMigrations } from '../src/db/migrate.js'
import { readEnv } from '../src/env.js'
import { createClient } from '../test/support/client.js'

const tenants = JSON.parse(readFileSync('stored.json', 'utf8'))
/** What a note has gained since, if its resource has grown. */
const added = JSON.parse(process.argv[2] ?? '{}')

await withDatabase(async (url) => {
  assert.deepEqual(await pendingMigrations(url), [])
  await db.verify()
  const app = await buildApp(readEnv('test'))
  try {
    for (const [index, { slug, logIn, post, note, token, link, cookies }] of tenants.entries()) {
      const clients = {
        session: createClient(app),
        token: createClient(app, { authorization: `Bearer ${token}` }),
        password: createClient(app),
        link: createClient(app),
      }
      for (const name of Object.keys(cookies)) clients.session.cookies.set(name, cookies[name])
      await clients.password.post('/api/users/log-in', logIn)
      await clients.link.post('/api/users/log-in', { token: link })

      const posts = `/api/orgs/${slug}/posts`
      for (const [way, client] of Object.entries(clients)) {
        const read = async (path: string) => ({ [way]: (await client.get(path)).json().data })
        assert.deepEqual(await read(posts), { [way]: [post] })
        assert.deepEqual(await read('/api/notes'), { [way]: [{ ...note, ...added }] })
        assert.equal((await client.get(`${posts}/${tenants[1 - index].post.id}`)).statusCode, 404)
      }

      // Only the stored role and policies scope raw SQL.
      const mine = db.for(await Scope.for({ user: logIn.email, org: slug }))
      assert.deepEqual((await sql`select id from posts`.execute(mine)).rows, [{ id: post.id }])
      const written = await clients.token.post(posts, { title: 'New', body: 'After the upgrade' })
      assert.equal(written.statusCode, 201)
      console.log(`Reopened ${slug}`)
    }
  } finally {
    await app.close()
  }
})
