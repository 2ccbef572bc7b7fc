// Runs the test files on its command line in turn, in this process, so that their dependencies load
// once. Each file gets a subtest for `tap`, its own copy of every TypeScript module, and the
// environment that the process began with.
import './typescript.js'
import { register } from 'node:module'
import { pathToFileURL } from 'node:url'
import t from 'tap'

register('./together-hooks.js', import.meta.url)

/** The test of each file, by the file's number. */
export const tests = []

const env = { ...process.env }
const timeout = 600_000

t.setTimeout(timeout)
for (const [number, file] of process.argv.slice(2).entries()) {
  t.test(file, { timeout }, async (t) => {
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name]
    Object.assign(process.env, env)
    tests[number] = t
    await import(`${pathToFileURL(file)}?file=${number}`)
  })
}
