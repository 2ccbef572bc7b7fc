import { findFaults, followMailedLink, openProfile, press, signUp } from './profile.js'
import { link, send, watch } from './resources.js'

const ORG = '/orgs/umbrella'
const [KIM, LEE] = ['kim@umbrella.example', 'lee@umbrella.example']
const LONG_TITLE = `${'A title that goes on. '.repeat(8)}${'x'.repeat(76)}End`
const PAGE_SIZE = 50

const titles = (page) => page.locator('tbody th').allInnerTexts()
const heading = (page) => page.getByRole('heading', { level: 1 }).innerText()
const detail = (page, label: string) => page.locator(`dt:text-is("${label}") + dd`)
const pathOf = (page) => new URL(page.url()).pathname
const fits = (page) => page.evaluate('document.documentElement.scrollWidth <= innerWidth')

async function follow(page, target) {
  await Promise.all([page.waitForEvent('load'), target.click()])
}

/** The example's projects, issues, comments and labels, as two members work with them. */
export async function checkTracker(t, site) {
  const kim = await openProfile(t, site, { timezoneId: 'Asia/Kathmandu', locale: 'en-GB' })
  const lee = await openProfile(t, site, { timezoneId: 'Pacific/Honolulu', locale: 'en-US' })
  await signUp(kim, KIM)
  await signUp(lee, LEE)
  await send(kim, 'POST', '/api/orgs', { name: 'Umbrella', slug: 'umbrella' })
  const create = (plural: string, data) => send(kim, 'POST', `/api${ORG}/${plural}`, data)
  await create('invitations', { email: LEE, role: 'member' })
  await followMailedLink(lee, LEE)
  await press(lee, 'Accept invitation')

  const website = await create('projects', { name: 'Website' })
  const backlog = await create('projects', { name: 'Backlog' })
  const bug = await create('labels', { name: 'Bug' })
  await create('labels', { name: 'Design' })
  const issue = await create('issues', {
    project_id: website.id,
    title: 'Mend the basket',
    state: 'in_progress',
    due_on: '2030-01-31',
    assignee_id: (await send(lee, 'GET', '/api/users/me')).id,
  })
  const [projectPage, issuePage] = [`${ORG}/projects/${website.id}`, `${ORG}/issues/${issue.id}`]

  await t.test('a search, a filter and an order are kept on the next page', async (t) => {
    const wanted = Array.from({ length: PAGE_SIZE + 2 }, (_, n) => `Crash ${100 + n}`)
    for (const title of wanted) await create('issues', { project_id: backlog.id, title })
    // Each fails one condition, and would stand on the second page.
    await create('issues', { project_id: backlog.id, title: 'A wish' })
    await create('issues', { project_id: backlog.id, title: 'A crash', state: 'done' })
    wanted.reverse()

    await kim.goto(`${ORG}/projects`)
    await follow(kim, link(kim, 'All issues'))
    await kim.getByRole('searchbox').fill('cras')
    await kim.getByLabel('Filter by state').selectOption({ label: 'Open' })
    await kim.getByLabel('Order').selectOption({ label: 'Title, descending' })
    await press(kim, 'Apply')
    t.same(await titles(kim), wanted.slice(0, PAGE_SIZE))

    await follow(kim, link(kim, 'Next page'))
    t.same(await titles(kim), wanted.slice(PAGE_SIZE))
    t.equal(await kim.getByRole('searchbox').inputValue(), 'cras')
    t.equal(await kim.getByLabel('Filter by state').inputValue(), 'open')
    t.equal(await kim.getByLabel('Order').inputValue(), '-title')
    await follow(kim, link(kim, 'First page'))
    t.same(await titles(kim), wanted.slice(0, PAGE_SIZE))

    await kim.getByRole('searchbox').fill("it's 100% & (not) <here>")
    await press(kim, 'Apply')
    t.ok(await kim.getByRole('heading', { name: 'No issues match' }).isVisible())
    await follow(kim, link(kim, 'Clear'))
    await kim.getByLabel('Filter by assignee').selectOption({ label: LEE })
    await press(kim, 'Apply')
    t.same(await titles(kim), [issue.title])
  })

  await t.test("a project's list stays that project's", async (t) => {
    const list = `${ORG}/projects/${backlog.id}/issues`
    await kim.goto(`${ORG}/projects/${backlog.id}`)
    await follow(kim, link(kim, 'Show all'))
    await kim.getByLabel('Order').selectOption({ label: 'Newest first' })
    await press(kim, 'Apply')
    await follow(kim, link(kim, 'Next page'))
    t.same(await titles(kim), ['Crash 103', 'Crash 102', 'Crash 101', 'Crash 100'])
    await kim.getByRole('searchbox').fill('basket')
    await press(kim, 'Apply')
    t.same(await titles(kim), [])
    await follow(kim, link(kim, 'Clear'))
    t.equal(pathOf(kim), list)
    await follow(kim, kim.locator('.back'))
    t.equal(await heading(kim), 'Backlog')
  })

  await t.test('filters that are not yet applied survive an update', async (t) => {
    await watch(kim, `${projectPage}/issues`)
    await kim.getByRole('searchbox').fill('bask')
    await kim.getByLabel('Filter by state').selectOption('done')
    await kim.getByRole('heading', { level: 1 }).click()
    await create('issues', { project_id: website.id, title: 'Meanwhile' })
    await link(kim, 'Meanwhile').waitFor()
    t.equal(await kim.getByRole('searchbox').inputValue(), 'bask')
    t.equal(await kim.getByLabel('Filter by state').inputValue(), 'done')
  })

  await t.test('references and members are links by name, and a state is words', async (t) => {
    for (const url of [`${ORG}/issues`, issuePage]) {
      for (const [name, path] of [
        ['Website', projectPage],
        [LEE, `${ORG}/members`],
      ]) {
        await kim.goto(url)
        const place = url === issuePage ? kim.locator('dl') : kim.locator(`#row-${issue.id}`)
        t.equal(await place.locator('.badge').innerText(), 'In progress')
        await follow(kim, link(place, name))
        t.equal(pathOf(kim), path)
      }
    }
  })

  await t.test("a time is in the browser's zone, and a day is the same in any", async (t) => {
    await lee.goto(issuePage)
    t.equal(await detail(lee, 'Due on').innerText(), 'Jan 31, 2030')
    await kim.goto(issuePage)
    const there = new Date(Date.parse(issue.created_at) + (5 * 60 + 45) * 60_000)
    const clock = there.toISOString().slice(11, 16)
    t.match(
      await detail(kim, 'Created').innerText(),
      new RegExp(`^${there.getUTCDate()} .* ${clock}$`),
    )
  })

  await t.test("a new issue starts from its project's page, and its title is whole", async (t) => {
    t.equal(LONG_TITLE.length, 255)
    await lee.goto(projectPage)
    await follow(lee, link(lee, 'New issue'))
    await follow(lee, link(lee, 'Cancel'))
    t.equal(pathOf(lee), projectPage)
    await follow(lee, link(lee, 'New issue'))
    await lee.getByLabel('Title').fill(LONG_TITLE)
    await press(lee, 'Save issue')
    t.equal(await heading(lee), LONG_TITLE)
    t.equal(await detail(lee, 'Project').innerText(), 'Website')
    t.equal(await detail(lee, 'State').innerText(), 'Open')
    t.equal(await detail(lee, 'Author').innerText(), LEE)

    const url = lee.url()
    for (const width of [380, 1200]) {
      await lee.setViewportSize({ width, height: 800 })
      await lee.goto(url)
      t.ok(await fits(lee), `its page fits ${width}`)
      await follow(lee, lee.locator('.back'))
      t.same(await titles(lee), [issue.title, 'Meanwhile', LONG_TITLE])
      const isCut = (element) => element.scrollWidth > element.clientWidth
      t.notOk(await lee.locator('tbody th').last().evaluate(isCut), `its cell fits ${width}`)
      t.notOk(await lee.locator('.rows').evaluate(isCut), `its list fits ${width}`)
      t.ok(await lee.getByText('In progress').isVisible(), 'with the other columns')
    }
  })

  await t.test("a comment appears on its issue's page, for its writer and a reader", async (t) => {
    await watch(kim, issuePage)
    await lee.goto(issuePage)
    await follow(lee, link(lee, 'New comment'))
    await lee.getByLabel('Body').fill('On it.\n<b>Today</b>')
    await press(lee, 'Save comment')
    t.equal(pathOf(lee), issuePage)
    for (const page of [kim, lee]) {
      const comment = page.locator('.feed > li')
      t.equal(await comment.locator('.prose').innerText(), 'On it.\n<b>Today</b>')
      t.ok(await link(comment, LEE).isVisible())
    }
  })

  await t.test('a label is added and removed, and a reader sees both', async (t) => {
    await watch(lee, issuePage)
    await kim.goto(issuePage)
    const select = kim.getByLabel('Labels to add')
    const offered = () => select.locator('option').allInnerTexts()
    await select.selectOption({ label: 'Design' })
    await press(kim, 'Add')
    t.ok(await link(kim, 'Design').isVisible())
    t.same(await offered(), ['Bug'])
    await link(lee, 'Design').waitFor()

    await press(kim, 'Add')
    await press(kim, 'Remove Design')
    t.same(await kim.locator('.picker a').allInnerTexts(), ['Bug'])
    t.same(await offered(), ['Design'])
    await link(lee, 'Design').waitFor({ state: 'detached' })
    t.equal(await link(kim, 'Bug').getAttribute('href'), `${ORG}/labels/${bug.id}`)
  })

  await t.test('a member leaves, and their issues and comments stay', async (t) => {
    await lee.goto(`${ORG}/members`)
    await lee.getByText('Leave', { exact: true }).click()
    await press(lee, 'Yes, leave')
    t.equal((await lee.goto(issuePage)).status(), 404)

    await kim.goto(issuePage)
    t.equal(await heading(kim), issue.title)
    t.equal(await detail(kim, 'Assignee').innerText(), '')
    t.equal((await send(kim, 'GET', `/api${issuePage}`)).assignee_id, null)
    t.match(await kim.locator('.feed').innerText(), /On it.*A former member/s)
    await kim.goto(projectPage)
    await follow(kim, link(kim, LONG_TITLE))
    t.equal(await detail(kim, 'Author').innerText(), 'A former member')
  })

  await t.test('each kind of page fits a phone, and axe finds no serious fault', async (t) => {
    const [comment] = await send(kim, 'GET', `/api${issuePage}/comments`)
    const urls = [
      ...['projects', 'issues?q=nothing', 'labels'].map((path) => `${ORG}/${path}`),
      ...['', '/issues', '/issues/new'].map((end) => projectPage + end),
      ...['', '/edit', '/comments', '/comments/new'].map((end) => issuePage + end),
      `${ORG}/comments/${comment.id}`,
      `${ORG}/labels/${bug.id}`,
    ]
    for (const url of urls) {
      await kim.setViewportSize({ width: 1200, height: 800 })
      t.equal((await kim.goto(url)).status(), 200)
      t.same(await findFaults(kim), [], url)
      await kim.setViewportSize({ width: 380, height: 800 })
      t.ok(await fits(kim), 'fits')
    }
    await kim.goto(projectPage)
    t.same(await findFaults(kim), [], 'a list on a phone')
  })
}
