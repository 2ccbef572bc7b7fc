import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import pg from 'pg'

export const HOLDER = fileURLToPath(new URL('holder.mjs', import.meta.url))
const ENTRY = new URL('../../dist/index.js', import.meta.url).href

/** A 0700 folder whose name needs quoting everywhere, removed when the test process exits. */
export function temporaryFolder(base = tmpdir()) {
  const folder = realpathSync(mkdtempSync(join(base, "zoë's $app ")))
  folders.push(folder)
  return folder
}
const folders: string[] = []
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true })
})

/** Runs holder.mjs in its own process group, as a terminal would, and without tap's loaders. */
export async function startHolder(t, cwd, options = {}) {
  const { mode = '', entry = ENTRY, script = HOLDER, node = process.execPath, env, user } = options
  const shell = 'unset NODE_OPTIONS NODE_PATH DATABASE_URL; exec "$@"'
  const child = spawn('/bin/sh', ['-c', shell, 'sh', node, script, entry, mode], {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['pipe', 'pipe', 'pipe'],
    ...user,
  })
  const exited = once(child, 'exit')
  const stderr = text(child.stderr)
  t.teardown(() => child.kill('SIGKILL'))
  for await (const line of createInterface({ input: child.stdout })) {
    const close = () => child.stdin.end() && exited
    return { ...JSON.parse(line), pid: child.pid, exited, stderr, close }
  }
  throw new Error(`The holder ended without opening the database\n${await stderr}`)
}

export async function query(url, sql) {
  const client = new pg.Client(url)
  await client.on('error', () => {}).connect()
  return (await client.query(sql).finally(() => client.end())).rows
}

export function postgresPid(directory) {
  return Number.parseInt(readFileSync(join(directory, 'data/postmaster.pid'), 'utf8'), 10)
}

export function processInfo(pid, column) {
  if (process.platform !== 'linux') {
    return Number(execFileSync('ps', ['-o', `${column}=`, '-p', String(pid)]))
  }
  const status = readFileSync(`/proc/${pid}/status`, 'utf8')
  return Number(new RegExp(`^${column}:\\s+(\\d+)`, 'im').exec(status)[1])
}

/** Postgres removes this file as the last step of a clean shutdown. */
export function isStopped(directory) {
  return !existsSync(join(directory, 'data/postmaster.pid'))
}

export async function eventually(condition) {
  for (let tries = 0; tries < 1200; tries++) {
    if (await condition()) return true
    await sleep(25)
  }
  return false
}
