import { exec, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cp, mkdtemp, rm, symlink } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { createTestDatabase } from '@fastify-scopes/testing'
import pg from 'pg'
import t from 'tap'

// The built server runs from a copy, so that its .local-db is not the developer's.
const example = fileURLToPath(new URL('..', import.meta.url))
const copy = await mkdtemp(join(tmpdir(), 'retrofit-'))
await cp(join(example, 'dist'), join(copy, 'dist'), { recursive: true })
await cp(join(example, 'package.json'), join(copy, 'package.json'))
await symlink(join(example, 'node_modules'), join(copy, 'node_modules'), 'junction')
t.teardown(() => rm(copy, { recursive: true, force: true }))

// Nothing else is inherited: no DATABASE_URL, no proxy for curl, none of tap's loaders.
const baseEnv = { PATH: process.env.PATH }

function launch(t, env, script = 'server.js') {
  const child = spawn(process.execPath, [join(copy, 'dist', script)], {
    env: { ...baseEnv, PORT: '0', ...env },
  })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (chunk) => {
      output[stream] += chunk
    })
  }
  const ended = once(child, 'close').then(([code]) => ({ code, stderr: output.stderr }))
  const stop = () => {
    child.kill('SIGINT')
    return ended
  }
  t.teardown(stop)
  return { child, output, ended, stop }
}

async function start(t, env = {}) {
  const { child, output, ended, stop } = launch(t, env)
  await new Promise((resolve, reject) => {
    child.stdout.on('data', () => output.stdout.includes('Ctrl-C') && resolve(null))
    ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)))
  })
  const origin = /^Listening on (http:\/\/127\.0\.0\.1:\d+)$/m.exec(output.stdout)[1]
  const steps = [...output.stdout.matchAll(/\((\d{3})\):\n +(curl .*)/g)]
  return { origin, stop, steps: steps.map(([, status, command]) => ({ status, command })) }
}

async function checkTour(t, steps) {
  const bodies = []
  for (const { status, command } of steps) {
    const { stdout } = await promisify(exec)(command, { env: baseEnv })
    t.equal(stdout.slice(-4), `${status}\n`, `curl gets the promised ${status}`)
    bodies.push(JSON.parse(stdout.slice(0, -4)))
  }
  t.equal(bodies.length, 4)
  t.has(bodies, [
    { data: { title: 'Plans of acme' } },
    { statusCode: 404, code: 'FST_SCOPES_NOT_FOUND' },
    { statusCode: 404, code: 'NOT_FOUND' },
  ])
  t.same(
    bodies[3].data.map((post) => post.title),
    ['Plans of globex'],
  )
}

t.test('the printed curl lines do what they say, also after a restart', async (t) => {
  const first = await start(t)
  await checkTour(t, first.steps)
  const added = await fetch(`${first.origin}/api/cart`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ product: 'tea', quantity: 2 }),
  })
  const cookie = added.headers.get('set-cookie').split(';')[0]
  const { data: item } = await added.json()
  t.same(await first.stop(), { code: 0, stderr: '' }, 'Ctrl-C is a clean exit')

  const second = await start(t)
  t.same(
    second.steps.map(({ command }) => command.replace(second.origin, '')),
    first.steps.map(({ command }) => command.replace(first.origin, '')),
  )
  await checkTour(t, second.steps)
  const cart = await fetch(`${second.origin}/api/cart`, { headers: { cookie } })
  t.same((await cart.json()).data, [item], 'the session and its cart are kept')
})

t.test('with DATABASE_URL', async (t) => {
  const { url, drop } = await createTestDatabase()
  t.teardown(drop)

  await t.test('the tokens are random', async (t) => {
    const { origin, steps } = await start(t, { DATABASE_URL: url })
    await checkTour(t, steps)
    const headers = { authorization: 'Bearer ada-local-token' }
    t.equal((await fetch(`${origin}/api/notes`, { headers })).status, 401)
  })

  await t.test('the audit passes, until a key crosses scopes', async (t) => {
    const passing = launch(t, { DATABASE_URL: url }, 'audit.js')
    t.same(await passing.ended, { code: 0, stderr: '' })
    t.match(passing.output.stdout, /^No findings\n$/)

    const client = new pg.Client(url)
    await client.connect()
    await client.query('alter table cart_items add unique (product)').finally(() => client.end())
    const failing = launch(t, { DATABASE_URL: url }, 'audit.js')
    t.same(await failing.ended, { code: 1, stderr: '' })
    t.match(failing.output.stdout, /^unscoped-unique-key:public.cart_items.cart_items_product_key/)
  })

  await t.test('a taken port is one line of error', async (t) => {
    const holder = createServer().listen(0, '127.0.0.1')
    await once(holder, 'listening')
    t.teardown(() => holder.close())
    const { port } = holder.address()
    t.same(await launch(t, { DATABASE_URL: url, PORT: port }).ended, {
      code: 1,
      stderr: `Cannot start: port ${port} is in use. Set PORT to another, or to 0 for any free one.\n`,
    })
  })
})

t.test('a bad setting is one line of error', async (t) => {
  for (const env of [{ PORT: '80a' }, { PORT: '65536' }, { SESSION_SECRET: 'short' }]) {
    const stderr = new RegExp(`^Cannot start: ${Object.keys(env)[0]} .*\n$`)
    t.match(await launch(t, env).ended, { code: 1, stderr })
  }
})
