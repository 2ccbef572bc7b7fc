import t from 'tap'
import { testCookies } from './parts/cookies.js'
import { testForms } from './parts/forms.js'
import { testMultipart } from './parts/multipart.js'
import { testPlugin } from './parts/plugin.js'
import { testSharedStream } from './parts/shared-stream.js'

t.setTimeout(120_000)

t.test('the plugin', testPlugin)
t.test('cookies and hosts', testCookies)
t.test('forms', testForms)
t.test('multipart forms', testMultipart)
t.test('the shared stream', { timeout: 120_000 }, testSharedStream)
