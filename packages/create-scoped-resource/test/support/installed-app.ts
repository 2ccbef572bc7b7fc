import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'

const CHECKOUT = fileURLToPath(new URL('../../../..', import.meta.url))
const TOGETHER = join(CHECKOUT, 'packages/checks/runner/together.js')

// What tap and the checkout's scripts set, and the app's own variables.
const NOT_INHERITED =
  /^(_?TAP|FASTIFY_AUTOLOAD|NODE_(OPTIONS|ENV|PATH|V8_COVERAGE)$|npm_(package|lifecycle|command)|(PORT|HOST|DATABASE_URL|SESSION_SECRET|TRUST_PROXY|TRUSTED_ORIGINS|BASE_URL|SMTP_URL|MAIL_FROM|REDIS_URL)$)/

export const LISTENING = /listening at (http:[^"]+)/

/**
 * Follows docs/getting-started/tutorial.md as far as an installed app: packs our packages and runs `new`, with a
 * temporary folder for `~`. The app and its processes last until `t` ends.
 */
export async function installApp(t) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'scopes-app-')))
  const root = join(home, 'my-app')
  const running = new Set<{ stop: () => Promise<unknown> }>()
  t.teardown(async () => {
    await Promise.all([...running].map(({ stop }) => stop()))
    rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  })

  /** Starts a shell script in a process group of its own, as a terminal does. */
  function start(script: string, env = {}, cwd = root) {
    const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))
    const child = spawn('bash', ['-ec', script], {
      cwd,
      env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    })
    const job = {
      output: '',
      ended: once(child, 'close').then(([code]) => {
        running.delete(job)
        return code
      }),
      /** Like Ctrl-C. */
      stop() {
        if (running.has(job)) process.kill(-child.pid, 'SIGINT')
        return job.ended
      },
      waitFor: (pattern: RegExp) =>
        until(() => {
          const match = pattern.exec(job.output)
          // `dev` outlives a failed start, to wait for a change.
          if (match || (running.has(job) && !job.output.includes('Cannot start.'))) return match
          throw new Error(`${script} failed before it printed ${pattern}:\n${job.output}`)
        }),
    }
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        job.output += text
      })
    }
    running.add(job)
    return job
  }

  /** Returns what a script prints, and throws it if the script fails. */
  async function run(script: string, env = {}, cwd = root): Promise<string> {
    const job = start(script, env, cwd)
    if ((await job.ended) !== 0) throw new Error(`${script} failed:\n${job.output}`)
    return job.output
  }

  const unread = readTutorial(home)

  /** The shell blocks under a heading of the tutorial, which must be the next that has any. */
  function tutorial(heading: string): string[] {
    const section = unread.shift()
    if (section?.heading === heading) return section.blocks
    throw new Error(`The tutorial goes on with "${section?.heading}", not "${heading}"`)
  }

  /** Another app in the state of this one, with no install: its packages are hard links. */
  async function copy(name: string) {
    const folder = join(home, name)
    cpSync(root, folder, { recursive: true, filter: (path) => basename(path) !== 'node_modules' })
    await run(`cp -al node_modules ../${name}/`)
    return {
      root: folder,
      start: (script: string, env = {}) => start(script, env, folder),
      run: (script: string, env = {}) => run(script, env, folder),
      runTests: (files: string[]) =>
        run(`node "${TOGETHER}" ${files.map((file) => `test/${file}`).join(' ')}`, {}, folder),
    }
  }

  // The packages are built already, and other tests are running from their dist folders.
  await run(tutorial('Pack').join('\n'), { npm_config_ignore_scripts: 'true' }, CHECKOUT)
  await run(tutorial('Make the app').join('\n'), { npm_config_prefer_offline: 'true' }, home)
  return { root, tarballs: join(home, 'scopes-tarballs'), start, run, copy, tutorial, unread }
}

/** Runs test files of an app, each of which must assert something, skip nothing and pass. */
export async function checkTestsPass(t, app, files: string[]) {
  const printed = await app.runTests(files)
  t.match(printed, /^# \{ total: (\d+), pass: \1 }$/m, 'every assertion passes')
  for (const file of files) {
    t.match(printed, new RegExp(`^ +1\\.\\.[1-9]\\d*\\nok \\d+ - test/${file} # time=`, 'm'), file)
  }
}

/** The first truthy result. It gives up before tap does, so that teardown stops the processes. */
export async function until(condition) {
  for (const deadline = Date.now() + 240_000; Date.now() < deadline; ) {
    const result = await condition()
    if (result) return result
    await setTimeout(50)
  }
  throw new Error(`Gave up waiting for ${condition}`)
}

function readTutorial(home: string) {
  const page = join(CHECKOUT, 'docs/getting-started/tutorial.md')
  const text = readFileSync(page, 'utf8').replaceAll('~/', `${home}/`)
  return text
    .split(/^## /m)
    .map((section) => ({
      heading: section.slice(0, section.indexOf('\n')),
      blocks: [...section.matchAll(/^```sh\n(.*?)\n```$/gms)].map(([, block]) => block),
    }))
    .filter(({ blocks }) => blocks.length > 0)
}
