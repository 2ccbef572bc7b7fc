// Packing and installing are slow, so everything that needs them shares this file's.
import t from 'tap'
import { checkAccounts } from './installed/accounts.js'
import { checkRegistry } from './installed/registry.js'
import { checkResources } from './installed/resources.js'
import { checkStored } from './installed/stored.js'
import { followTutorial } from './installed/tutorial.js'
import { installApp } from './support/installed-app.js'

const timeout = 900_000
t.setTimeout(timeout)
const app = await installApp(t)
const [resources, accounts, stored] = await Promise.all(
  ['resources', 'accounts', 'stored'].map(app.copy),
)

t.jobs = 2
t.test('the tutorial', { timeout }, (t) => followTutorial(t, app))
t.test('resources', { timeout }, (t) => checkResources(t, resources))
t.test('accounts', { timeout }, (t) => checkAccounts(t, accounts))
t.test('tables that exist', { timeout }, (t) => checkStored(t, stored))
t.test('a registry', { timeout }, (t) => checkRegistry(t, app.tarballs))
