import { exec, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { createTestDatabase } from '@fastify-scopes/testing'
import pg from 'pg'
import t from 'tap'
import { EXAMPLE } from '../saas/generate.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const read = (path) => fs.readFileSync(here(`../../../${path}`), 'utf8')

// A copy, so that its .local-db is not the developer's. The folder above lends it our packages.
const home = fs.mkdtempSync(join(tmpdir(), 'scopes-saas-'))
const app = join(home, 'examples/saas')
const filter = (path) => !/^(node_modules|dist|test|\.)/.test(relative(EXAMPLE, path))
fs.cpSync(EXAMPLE, app, { recursive: true, filter })
fs.symlinkSync(join(EXAMPLE, 'node_modules'), join(app, 'node_modules'))
fs.symlinkSync(here('../node_modules'), join(home, 'node_modules'))
t.teardown(() => fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 }))

// Nothing else is inherited: no DATABASE_URL, no proxy for curl, none of tap's loaders.
const baseEnv = { PATH: `${join(EXAMPLE, 'node_modules/.bin')}:${process.env.PATH}` }
const sh = async (line, env = {}) =>
  (await promisify(exec)(line, { cwd: app, env: { ...baseEnv, ...env } })).stdout

/** What the root's `start` script does once it has built the packages. */
async function start(t, env = {}) {
  const script = JSON.parse(read('package.json')).scripts.start.replace('tsc --build && ', '')
  const child = spawn('sh', ['-c', script], {
    cwd: home,
    env: { ...baseEnv, PORT: '0', ...env },
    detached: true,
  })
  let output = ''
  let isRunning = true
  const ended = once(child, 'close').then(() => {
    isRunning = false
  })
  const stop = () => {
    if (isRunning) process.kill(-child.pid, 'SIGINT')
    return ended
  }
  t.teardown(stop)
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        if (output.includes('Ctrl-C')) resolve(null)
      })
    }
    ended.then(() => reject(new Error(`The server ended: ${output}`)))
  })
  const steps = [...output.matchAll(/\((\d{3})\):\n +(curl .*)/g)]
  return { output, stop, steps: steps.map(([, status, command]) => ({ status, command })) }
}

/** Writes the first sample of each file that a part of the docs shows. */
function writeSamples(text) {
  const samples = [...text.matchAll(/^```\w+\n(?:\/\/|<!--) (src\/\S+)(?: -->)?\n(.*?)^```$/gms)]
  for (const [, path, code] of samples.reverse()) {
    fs.mkdirSync(dirname(join(app, path)), { recursive: true })
    fs.writeFileSync(join(app, path), code)
  }
}

t.test('start prints links and curl lines that do what they say, and seeds once', async (t) => {
  writeSamples(read('docs/reference/pages.md').split('### A page by hand')[1])
  const first = await start(t)
  t.equal(first.steps.length, 5)
  for (const { status, command } of first.steps) {
    const answer = await sh(command)
    t.match(answer, new RegExp(` ${status}\n$`), command.replace(/.*\/api/, ''))
    if (!command.includes('/acme/') && !command.endsWith('/notes')) t.notMatch(answer, 'Acme')
  }

  const links = [...first.output.matchAll(/(Ada|Bob), of \w+: (\S+\/users\/log-in\/(\S+))/g)]
  t.equal(links.length, 2)
  for (const [, name, link, token] of links) {
    t.match(await (await fetch(link)).text(), 'Finish logging in')
    const response = await fetch(new URL('/api/users/log-in', link), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ token }),
    })
    const headers = { cookie: response.headers.getSetCookie()[0].split(';')[0] }
    const page = await fetch(new URL('/welcome', link), { headers })
    t.match(await page.text(), `see you, ${name.toLowerCase()}@example.com`, "the docs' page")
  }

  // While the first holds the database, which saves starting it again.
  const second = await start(t)
  t.equal((await sh(second.steps[3].command)).match(/Launch the Globex home page/g).length, 1)
  t.match(await sh(first.steps[3].command), / 401\n$/, 'the earlier token is revoked')

  const [, lines] = read('docs/guides/jobs-and-console.md').match(/^```js\n(.*?)^```$/ms)
  const printed = await sh(`tsx scripts/console.ts <<'END'\n${lines}END`)
  t.match(
    printed,
    /Launch the Acme.*grace@example.com.*role: 'owner'/s,
    "the docs' console session",
  )
  t.notMatch(printed, /Globex|Uncaught/)
  await Promise.all([first.stop(), second.stop()])
})

t.test("on someone's own database", async (t) => {
  const database = await createTestDatabase()
  t.teardown(database.drop)
  const env = { DATABASE_URL: database.url }

  await t.test('start seeds nothing', async (t) => {
    const { output, steps, stop } = await start(t, env)
    await stop()
    t.match(output, 'nothing was seeded')
    t.same(steps, [])
    const client = new pg.Client(database.url)
    await client.connect()
    t.teardown(() => client.end())
    t.same((await client.query('select email from users')).rows, [])
  })

  await t.test("the docs' job rebuilds its scope, on a real queue", async (t) => {
    writeSamples(read('docs/guides/jobs-and-console.md'))
    fs.copyFileSync(here('saas/run-jobs.ts'), join(app, 'scripts/run-jobs.ts'))
    const printed = await sh('tsx scripts/run-jobs.ts', env)
    const { before, after, failures } = JSON.parse(printed.trim().split('\n').at(-1))
    t.same(after, { ...before, acme: [...before.acme, 'Launch the Acme home page'] })
    t.match(failures, [/^Not found$/, /is not a member of/])
    t.equal(failures.length, 2)
  })
})
