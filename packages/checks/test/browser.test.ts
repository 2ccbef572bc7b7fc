import t from 'tap'
import { checkAccounts } from './browser/accounts.js'
import { findChromium, launchChromium } from './browser/chromium.js'
import { checkHosts } from './browser/hosts.js'
import { checkResources } from './browser/resources.js'
import { startServer } from './browser/server.js'
import { checkTabs } from './browser/tabs.js'
import { checkTracker } from './browser/tracker.js'
import { checkVisitors } from './browser/visitors.js'

const MISSING = 'needs Chromium: apt-get install chromium, or set CHROMIUM_PATH'

const chromium = findChromium()
if (!chromium && process.env.CI) throw new Error(`CI ${MISSING}`)

t.test('the SaaS example in a browser', { skip: !chromium && MISSING }, async (t) => {
  const server = await startServer(t)
  const site = { ...server, browser: await launchChromium(t, chromium) }

  await t.test('accounts', (t) => checkAccounts(t, site))
  await t.test('resources', (t) => checkResources(t, site))
  await t.test('the tracker', (t) => checkTracker(t, site))
  await t.test('many live tabs', (t) => checkTabs(t, site))
  await t.test('host names and other origins', (t) => checkHosts(t, site))
  await t.test('an app for visitors', (t) => checkVisitors(t, site))
})
