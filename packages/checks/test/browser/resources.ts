import pg from 'pg'
import { findFaults, followMailedLink, openProfile, press, signUp } from './profile.js'

const ISSUES = '/orgs/initech/issues'
const API = `/api${ISSUES}`

export const link = (page, name) => page.getByRole('link', { name, exact: true })
const heading = (page, name) => page.getByRole('heading', { name, exact: true })

export async function send(page, method, url, data?) {
  const response = await page.request.fetch(url, { method, data })
  if (!response.ok()) throw new Error(`${method} ${url}: ${await response.text()}`)
  return response.status() === 204 ? undefined : (await response.json()).data
}

/** Opens a live page, and waits for the fetch that follows the opening of its stream. */
export async function watch(page, url) {
  await page.goto(url)
  // The document's own record, since the tab's events include the last fetch of the page before.
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some((entry) => entry.initiatorType === 'fetch'),
  )
}

/** The example's issues, for two members of one organization and the owner of another. */
export async function checkResources(t, site) {
  const [ann, ben, eve] = await Promise.all([1, 2, 3].map(() => openProfile(t, site)))
  await signUp(ann, 'ann@initech.example')
  await signUp(ben, 'ben@initech.example')
  await signUp(eve, 'eve@hooli.example')
  await send(ann, 'POST', '/api/orgs', { name: 'Initech', slug: 'initech' })
  await send(eve, 'POST', '/api/orgs', { name: 'Hooli', slug: 'hooli' })
  const invitation = { email: 'ben@initech.example', role: 'member' }
  await send(ann, 'POST', '/api/orgs/initech/invitations', invitation)
  await followMailedLink(ben, invitation.email)
  await press(ben, 'Accept invitation')
  const project = await send(ann, 'POST', '/api/orgs/initech/projects', { name: 'Reports' })
  const evesProject = await send(eve, 'POST', '/api/orgs/hooli/projects', { name: 'Nucleus' })
  const create = (title) => send(ann, 'POST', API, { project_id: project.id, title, body: 'Text' })

  await t.test(
    "members see each other's issues appear, and an outsider sees nothing",
    async (t) => {
      await watch(eve, '/orgs/hooli/issues')
      let fetches = 0
      eve.on('request', (request) => request.resourceType() === 'fetch' && fetches++)

      for (const [writer, reader, title] of [
        [ann, ben, 'From <b>Ann</b>'],
        [ben, ann, 'From Ben'],
      ]) {
        await watch(reader, ISSUES)
        await writer.goto(`${ISSUES}/new`)
        await writer.getByLabel('Project').selectOption('Reports')
        await writer.getByLabel('Title').fill(title)
        await writer.getByLabel('Body').fill('Hello')
        await press(writer, 'Save issue')
        await link(reader, title).waitFor()
      }

      // Events keep their order, so any of the others' would have caused a fetch before this one's.
      await send(eve, 'POST', '/api/orgs/hooli/issues', {
        project_id: evesProject.id,
        title: 'From Eve',
      })
      await link(eve, 'From Eve').waitFor()
      t.equal(fetches, 1)
      t.equal(await eve.locator('tbody tr').count(), 1)
      t.equal((await eve.goto(ben.url())).status(), 404)
    },
  )

  await t.test('an anonymous visitor logs in, and comes back', async (t) => {
    const page = await openProfile(t, site)
    await page.goto('/notes/new')
    t.match(page.url(), '/users/log-in')
    await signUp(page, 'nat@initech.example')
    t.match(page.url(), /\/notes\/new$/)
  })

  await t.test('the list and the show page follow updates and deletions', async (t) => {
    const { id } = await create('Draft')
    await watch(ann, ISSUES)
    await watch(ben, `${ISSUES}/${id}`)
    await link(ann, 'Draft').focus()
    await ben.locator('summary', { hasText: 'Delete' }).click()

    await send(ann, 'PATCH', `${API}/${id}`, { title: 'Final' })
    await Promise.all([link(ann, 'Final').waitFor(), heading(ben, 'Final').waitFor()])
    t.equal(await ann.locator(':focus').textContent(), 'Final', 'the focus stays')
    t.ok(await ben.getByRole('button', { name: 'Yes, delete' }).isVisible(), 'so does a question')

    await send(ann, 'DELETE', `${API}/${id}`)
    await link(ann, 'Final').waitFor({ state: 'detached' })
    await heading(ben, 'This issue has been deleted').waitFor()
    t.equal(await link(ben, 'Edit').count(), 0)
    t.same(await findFaults(ben), [])
  })

  await t.test('text being typed survives an update, which survives the save', async (t) => {
    const { id } = await create('Shared')
    await ben.goto(`${ISSUES}/${id}/edit`)
    await ben.getByLabel('Body').fill('Half a sent')
    await send(ann, 'PATCH', `${API}/${id}`, { title: 'Renamed' })
    await ben.keyboard.type('ence')
    await press(ben, 'Save issue')
    t.has(await send(ann, 'GET', `${API}/${id}`), { title: 'Renamed', body: 'Half a sentence' })
  })

  await t.test('so does text in a form that was added to a live page', async (t) => {
    const withInput = async (route) => {
      const response = await route.fetch()
      const body = (await response.text()).replace('</h1>', '</h1><input aria-label="Search">')
      await route.fulfill({ response, body })
    }
    await ben.route(`**${ISSUES}`, withInput)
    await watch(ben, ISSUES)
    await ben.getByLabel('Search').fill('Half a')
    await create('Meanwhile')
    await link(ben, 'Meanwhile').waitFor()
    await ben.keyboard.type(' word')
    t.equal(await ben.getByLabel('Search').inputValue(), 'Half a word')
    await ben.unrouteAll({ behavior: 'wait' })
  })

  await t.test('a burst of changes costs few fetches', async (t) => {
    await watch(ben, ISSUES)
    let fetches = 0
    const burst = Promise.all(Array.from({ length: 30 }, (_, n) => create(`Burst ${n}`)))
    // The first is held until the burst is over, however slow the machine.
    await ben.route(`**${ISSUES}`, async (route) => {
      fetches++
      await burst
      await route.continue()
    })
    await ben
      .getByRole('link', { name: /^Burst/ })
      .nth(29)
      .waitFor()
    t.ok(fetches < 10, `${fetches} fetches`)
    await ben.unrouteAll({ behavior: 'wait' })
  })

  await t.test('a hidden tab gives its connection back, and catches up when shown', async (t) => {
    const setHidden = (value) =>
      ben.evaluate(`Object.defineProperty(document, 'hidden', { value: ${value}, configurable: true })
        document.dispatchEvent(new Event('visibilitychange'))`)
    await watch(ben, ISSUES)
    const closed = ben.waitForEvent('requestfailed', (request) => request.url().endsWith('/events'))
    await setHidden(true)
    await closed
    await create('While hidden')
    await setHidden(false)
    await t.resolves(link(ben, 'While hidden').waitFor())
  })

  await t.test('the list catches up after the server has lost its listener', async (t) => {
    const client = new pg.Client(site.databaseUrl)
    await client.connect()
    t.teardown(() => client.end())
    await watch(ben, ISSUES)
    await client.query("update issues set title = 'Unannounced' where title = 'From Ben'")
    const { rowCount } = await client.query(`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and application_name = '@fastify-scopes/live'`)
    t.ok(rowCount)
    await link(ben, 'Unannounced').waitFor()
  })

  // From here on requests fail on purpose, which the browser reports.
  ben.removeAllListeners('console')

  await t.test('a page that cannot connect says so, and then catches up', async (t) => {
    await ben.route('**/events', (route) => route.fulfill({ status: 503 }))
    await ben.goto(ISSUES)
    await ben.getByText('Reconnecting').waitFor()
    await ben.unrouteAll()
    await ben.getByText('Reconnecting').waitFor({ state: 'hidden' })
    await create('Back again')
    await t.resolves(link(ben, 'Back again').waitFor())
  })

  await t.test('axe finds no serious fault', async (t) => {
    const { id } = await create('Accessible')
    const pages = [ISSUES, `${ISSUES}/${id}`, `${ISSUES}/${id}/edit`, '/orgs/initech/comments/new']
    for (const url of [...pages, '/notes']) {
      await ann.goto(url)
      t.same(await findFaults(ann), [], url)
    }
  })

  await t.test('losing access empties the page', async (t) => {
    const { id } = await create('Confidential')
    await watch(ben, `${ISSUES}/${id}`)
    const member = await send(ben, 'GET', '/api/users/me')
    await send(ann, 'DELETE', `/api/orgs/initech/members/${member.id}`)
    await heading(ben, 'You no longer have access').waitFor()
    t.notMatch(await ben.content(), 'Confidential')

    ann.removeAllListeners('console')
    await watch(ann, ISSUES)
    await send(ann, 'DELETE', '/api/users/log-out')
    await heading(ann, 'You no longer have access').waitFor()
    t.notMatch(await ann.content(), 'Confidential')
  })
}
