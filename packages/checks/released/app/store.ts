// Runs in the app on the released packages, and writes what reopen.ts must find.
import { writeFileSync } from 'node:fs'
import { withDatabase } from '../scripts/with-database.js'
import { organizations, Scope, users } from '../src/accounts/index.js'
import { buildApp } from '../src/app.js'
import * as blog from '../src/blog/index.js'
import { readEnv } from '../src/env.js'
import * as notebook from '../src/notebook/index.js'
import { createClient } from '../test/support/client.js'

await withDatabase(async () => {
  const app = await buildApp(readEnv('test'))

  async function storeTenant(slug: string) {
    const logIn = { email: `${slug}@example.com`, password: `the password of ${slug}` }
    const user = await users.createUser(logIn)
    await organizations.create(Scope.forUser(user), { name: slug, slug })
    const scope = await Scope.for({ user: logIn.email, org: slug })
    const post = await blog.createPost(scope, { title: `Post of ${slug}`, body: 'Zoë 🙂' })
    const note = await notebook.createNote(scope, { title: `Note of ${slug}` })
    const browser = createClient(app)
    const answer = await browser.post('/api/users/log-in', logIn)
    if (answer.statusCode !== 200) throw new Error(`Cannot log in: ${answer.body}`)
    const { token } = await users.createApiToken(user, { name: 'Kept' })
    const link = await users.createLogInToken(user)
    return { slug, logIn, post, note, token, link, cookies: Object.fromEntries(browser.cookies) }
  }

  try {
    const tenants = [await storeTenant('acme'), await storeTenant('globex')]
    writeFileSync('stored.json', JSON.stringify(tenants))
  } finally {
    await app.close()
  }
})
