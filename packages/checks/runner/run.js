// Runs the test files on its command line, or else all, from the root of the checkout.
// tap's own runner would put its module hooks into every test, and each process that one starts.
import { join } from 'node:path'
import t from 'tap'
import { findTestFiles, planProcesses } from './plan.js'

/** For a test that hangs. A busy machine takes several times as long as an idle one. */
const TIMEOUT_SECONDS = 900

const named = process.argv.slice(2)

// One more than two cores can run, since tests also wait.
t.jobs = 3
t.setTimeout(0)
for (const [name, files] of planProcesses(named.length > 0 ? named : findTestFiles())) {
  const entry =
    files.length > 1
      ? [join(import.meta.dirname, 'together.js')]
      : ['--import', import.meta.resolve('./typescript.js')]
  // `t.spawn` adds a hook to NODE_OPTIONS, which `env` takes out again.
  const options = `NODE_OPTIONS=${process.env.NODE_OPTIONS ?? ''}`
  const ended = t.spawn(
    'env',
    [options, process.execPath, ...process.execArgv, ...entry, ...files],
    {
      name,
      at: null,
      stack: '',
      buffered: true,
      timeout: TIMEOUT_SECONDS * 1000,
      env: { ...process.env, TAP_TIMEOUT: `${TIMEOUT_SECONDS}` },
    },
  )
  ended.then((results) => {
    // At the end, where it is not lost among thousands of passing lines.
    if (!results?.ok) process.once('exit', () => console.error(`Failed: ${name}`))
  })
}
