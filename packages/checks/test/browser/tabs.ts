import { makeApp } from './make-app.js'
import { followMailedLink, openProfile, press, signUp } from './profile.js'
import { link, send, watch } from './resources.js'
import { startServer } from './server.js'

const RESOURCES = ['Post title body:text', 'Comment body'].flatMap((resource) =>
  ['json', 'live'].map((command) => `${command} ${resource} --scope organization`),
)

/** More live pages than a browser has connections, of several resources and organizations. */
export async function checkTabs(t, { browser }) {
  const app = makeApp(t, 'tabs', ['auth', 'organizations', ...RESOURCES])
  const site = { browser, ...(await startServer(t, app)) }
  const [ida, max] = await Promise.all([1, 2].map(() => openProfile(t, site)))
  await signUp(ida, 'ida@tabs.example')
  await signUp(max, 'max@tabs.example')
  const slugs = ['one', 'two', 'three', 'four', 'five', 'six'].map((name) => `tabs-${name}`)
  for (const slug of slugs) await send(ida, 'POST', '/api/orgs', { name: slug, slug })
  await send(max, 'POST', '/api/orgs', { name: 'Guest', slug: 'guest' })
  await send(max, 'POST', '/api/orgs/guest/invitations', {
    email: 'ida@tabs.example',
    role: 'member',
  })
  await followMailedLink(ida, 'ida@tabs.example')
  await press(ida, 'Accept invitation')

  const streams = new Set()
  const context = ida.context()
  context.on('request', (it) => it.resourceType() === 'eventsource' && streams.add(it))
  for (const end of ['requestfailed', 'requestfinished'])
    context.on(end, (it) => streams.delete(it))

  const tabs = new Map()
  for (const path of [...slugs, 'guest'].map((slug) => `/orgs/${slug}/posts`)) {
    tabs.set(path, await context.newPage())
    await watch(tabs.get(path), path)
  }
  const comments = await context.newPage()
  await watch(comments, '/orgs/tabs-one/comments')

  async function expectAllToFollow(title) {
    for (const [path, tab] of tabs) {
      await send(ida, 'POST', `/api${path}`, { title, body: 'Text' })
      await link(tab, title).waitFor()
    }
  }

  await t.test('they share one stream, and each follows its own resource', async (t) => {
    await expectAllToFollow('First')
    await send(ida, 'POST', '/api/orgs/tabs-one/comments', { body: 'Agreed' })
    await link(comments, 'Agreed').waitFor()
    t.equal(streams.size, 1)
    t.equal((await ida.goto('/orgs')).status(), 200)
  })

  await t.test('one loses its access, and the others go on', async (t) => {
    const guest = tabs.get('/orgs/guest/posts')
    tabs.delete('/orgs/guest/posts')
    const { id } = await send(ida, 'GET', '/api/users/me')
    await send(max, 'DELETE', `/api/orgs/guest/members/${id}`)
    await guest.getByRole('heading', { name: 'You no longer have access' }).waitFor()
    await t.resolves(expectAllToFollow('Second'))
  })

  await t.test('when the tab that holds the stream closes, another takes over', async (t) => {
    const [[path, first]] = tabs
    t.equal([...streams][0].frame().page(), first)
    tabs.delete(path)
    await first.close()
    await t.resolves(expectAllToFollow('Third'))
  })

  await t.test('logging out empties them all', async (t) => {
    await send(ida, 'DELETE', '/api/users/log-out')
    for (const tab of tabs.values()) {
      await tab.getByRole('heading', { name: 'You no longer have access' }).waitFor()
      t.notMatch(await tab.content(), 'Third')
    }
  })
}
