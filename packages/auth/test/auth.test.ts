// One process and one database serve all the suites, since each process costs seconds to start.
import t from 'tap'
import { accountsSuite } from './suites/accounts.js'
import { addressesSuite } from './suites/addresses.js'
import { apiTokensSuite } from './suites/api-tokens.js'
import { deletionSuite } from './suites/deletion.js'
import { inputSuite } from './suites/input.js'
import { limitsSuite } from './suites/limits.js'
import { logInSuite } from './suites/log-in.js'
import { lookUpsSuite } from './suites/look-ups.js'
import { mailSuite } from './suites/mail.js'
import { openApiSuite } from './suites/openapi.js'
import { originsSuite } from './suites/origins.js'
import { sessionsSuite } from './suites/sessions.js'
import { settingsSuite } from './suites/settings.js'

t.test('log-in', logInSuite)
t.test('sessions', sessionsSuite)
t.test('other origins and hosts', originsSuite)
t.test('settings', settingsSuite)
t.test('addresses', addressesSuite)
t.test('deleting an account', deletionSuite)
t.test('API tokens', apiTokensSuite)
t.test('look-ups that share a query', lookUpsSuite)
t.test('input', inputSuite)
t.test('rate limits', limitsSuite)
t.test('mail and logs', mailSuite)
t.test('OpenAPI', openApiSuite)
t.test('accounts and options', accountsSuite)
