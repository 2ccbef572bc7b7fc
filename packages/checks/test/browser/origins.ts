import type { Page } from 'playwright-core'

/** What a page's script gets from `fetch` with cookies. */
function call(page: Page, method: string, url: string, data?: object) {
  const headers = data && { 'content-type': 'application/json' }
  const init = { method, headers, body: JSON.stringify(data), credentials: 'include' } as const
  return page.evaluate(
    ([url, init]) =>
      fetch(url, init).then(
        async (it) => ({
          status: it.status,
          location: it.headers.get('location'),
          body: await it.text(),
        }),
        () => ({ status: 'blocked' }),
      ),
    [url, init] as const,
  )
}

/** Front ends on other origins call the app of `checkHosts`, in a browser that is logged in there. */
export async function checkOrigins(t, profile: Page, { sameSite, crossSite, stranger, at, email }) {
  // A tab of its own, since a blocked call is an error on the console.
  const page = await profile.context().newPage()
  const tasks = `${at('acme.app')}/api/tasks`
  const users = `${at('app')}/api/users`

  await t.test('a trusted origin uses every method, and reads refusals and streams', async (t) => {
    await page.goto(sameSite)
    await page.evaluate(`new Promise((opened, failed) => {
      const source = new EventSource('${tasks}/events', { withCredentials: true })
      window.heard = new Promise((hear) => source.addEventListener('created', (it) => hear(it.data)))
      Object.assign(source, { onopen: opened, onerror: failed })
    })`)
    const created = await call(page, 'POST', tasks, { title: 'From afar' })
    const { id } = JSON.parse(created.body).data
    t.equal(`http:${created.location}`, `${tasks}/${id}`)
    t.match(await page.evaluate('window.heard'), String(id))
    for (const method of ['PUT', 'PATCH']) {
      t.equal((await call(page, method, `${tasks}/${id}`, { title: method })).status, 200)
    }
    t.equal((await call(page, 'POST', tasks, {})).status, 422)
    t.equal((await call(page, 'DELETE', `${tasks}/${id}`)).status, 204)
    t.equal((await call(page, 'GET', `${at('acme.app')}/tasks/new`)).status, 'blocked')
  })

  await t.test('one on another site logs in for itself, and lends that to nobody', async (t) => {
    await page.goto(crossSite)
    t.equal((await call(page, 'GET', tasks)).status, 401)
    await call(page, 'POST', `${users}/log-in/link`, { email })
    await profile.goto('/dev/mailbox')
    const mailed = await profile.getByRole('article').first().getByRole('link').getAttribute('href')
    const token = mailed.split('/').at(-1)
    t.equal((await call(page, 'POST', `${users}/log-in`, { token })).status, 200)
    t.equal((await call(page, 'POST', tasks, { title: 'Across sites' })).status, 201)

    const open = (await page.context().cookies()).filter(({ sameSite }) => sameSite !== 'Lax')
    t.same(
      open.map(({ partitionKey }) => partitionKey),
      ['http://elsewhere.localhost'],
    )

    t.equal((await call(page, 'DELETE', `${users}/log-out`)).status, 204)
    t.equal((await call(page, 'GET', tasks)).status, 401)
  })

  await t.test("a stranger and another tenant's host neither read nor write", async (t) => {
    // The app's own pages have a policy that would stop these calls before they left.
    await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
    for (const origin of [stranger, at('globex.app')]) {
      await page.goto(`${origin}/blank`)
      t.equal((await call(page, 'GET', tasks)).status, 'blocked')
      t.equal((await call(page, 'POST', tasks, { title: 'Planted' })).status, 'blocked')
      await page.setContent(`<form method="post" action="${tasks}"><button>Send</button></form>`)
      const [response] = await Promise.all([page.waitForResponse(tasks), page.click('button')])
      t.match(await response.json(), { code: 'FST_SCOPES_AUTH_CROSS_SITE_WRITE' })
    }
  })
}
