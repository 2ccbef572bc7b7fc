import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { generate, makeApp } from './make-app.js'
import { checkOrigins } from './origins.js'
import { followMailedLink, openProfile, press, signUp } from './profile.js'
import { link, watch } from './resources.js'
import { startServer } from './server.js'

const EMAIL = 'ida@hosts.example'

/** A generated app whose prefix was replaced by a host. Chromium sends *.localhost to loopback. */
export async function checkHosts(t, { browser }) {
  const app = makeApp(t, 'hosts', ['auth', 'organizations', 'live Post title --scope organization'])
  const config = join(app, 'scopes.config.ts')
  const hosted = "routeHost: ':org.app.localhost'"
  writeFileSync(config, readFileSync(config, 'utf8').replace("routePrefix: '/orgs/:org'", hosted))
  for (const command of ['json', 'live'])
    generate(app, `${command} Task title --scope organization`)

  const [front, spare] = await Promise.all([serveBlankPage(t), serveBlankPage(t)])
  const { port } = spare.address()
  await once(spare.close(), 'close')
  const at = (name: string) => `http://${name}.localhost:${port}`
  const frontAt = (name: string) => `http://${name}.localhost:${front.address().port}`
  const fronts = { sameSite: frontAt('front.app'), crossSite: frontAt('elsewhere') }
  await startServer(t, app, {
    PORT: String(port),
    BASE_URL: at('app'),
    TRUSTED_ORIGINS: Object.values(fronts).join(', '),
  })
  const site = { browser, origin: at('app') }
  const ida = await openProfile(t, site)
  await signUp(ida, EMAIL)

  await t.test('a new organization opens on its host, with its menu', async (t) => {
    for (const slug of ['globex', 'acme']) {
      await ida.goto('/orgs/new')
      await ida.getByLabel('Name', { exact: true }).fill(slug)
      await ida.locator('[name=slug]').fill(slug)
      await press(ida, 'Create organization')
      t.equal(ida.url(), `${at(`${slug}.app`)}/`)
      t.match(await ida.locator('.flash').textContent(), 'Organization created')
    }
    const menu = ida.getByRole('navigation', { name: 'Main' })
    await menu.getByRole('link', { name: 'Members' }).click()
    await ida.waitForURL(`${at('acme.app')}/members`)
    t.equal(await menu.locator('[aria-current]').textContent(), 'Members')
    await ida.locator('.switcher summary').click()
    await link(ida, 'globex').click()
    await ida.waitForURL(`${at('globex.app')}/`)
    t.equal((await ida.goto(at('nobody.app'))).status(), 404)
    await link(ida, 'Go to the home page').click()
    await ida.waitForURL(`${at('app')}/`)
  })

  await t.test('live pages follow the forms of their host', async (t) => {
    const tabs = { post: await ida.context().newPage(), task: await ida.context().newPage() }
    for (const [name, tab] of Object.entries(tabs)) await watch(tab, `${at('acme.app')}/${name}s`)
    for (const [name, tab] of Object.entries(tabs)) {
      await ida.goto(`${at('acme.app')}/${name}s/new`)
      await ida.getByLabel('Title').fill('First')
      await press(ida, `Save ${name}`)
      await t.resolves(link(tab, 'First').waitFor())
    }
    for (const tab of Object.values(tabs)) await tab.close()
  })

  await t.test('a mailed log-in returns to the page on its host', async (t) => {
    await press(ida, 'Log out')
    await ida.goto(`${at('globex.app')}/tasks?sort=-id`)
    await ida.getByLabel('Email').fill(EMAIL)
    await ida.locator('button[value=link]').click()
    await ida.waitForURL(/link-sent/)
    await followMailedLink(ida, EMAIL)
    await press(ida, 'Log in')
    t.equal(ida.url(), `${at('globex.app')}/tasks?sort=-id`)
  })

  await checkOrigins(t, ida, { ...fronts, stranger: frontAt('stranger'), at, email: EMAIL })
}

async function serveBlankPage(t) {
  const server = createServer((_request, response) => {
    response.setHeader('content-type', 'text/html').end('<title>Front end</title>')
  })
  t.teardown(() => server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}
