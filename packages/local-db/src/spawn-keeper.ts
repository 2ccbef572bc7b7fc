import { spawn } from 'node:child_process'
import { parse } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import type { Postgres } from './postgres/binaries.js'

// The built file, also when this module runs from source: the keeper has no TypeScript loader.
const KEEPER = fileURLToPath(new URL('../dist/keeper/main.js', import.meta.url))

/** Settings for the app's own Node, database and language, which must not reach the server. */
const WITHHELD = /^(NODE_|PG|LC_|LANG|DATABASE_URL$)/

/** Resolves once the new keeper is in charge, or has found that another one is. */
export async function spawnKeeper(directory: string, postgres: Postgres): Promise<void> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !WITHHELD.test(key)))
  const args = [KEEPER, directory, JSON.stringify(postgres)]
  // Test runners patch spawn() to put their loaders back in NODE_OPTIONS; a shell has the last word.
  const unset = ['-c', 'unset NODE_OPTIONS NODE_V8_COVERAGE; exec "$@"', 'sh', process.execPath]
  const windows = process.platform === 'win32'
  const child = spawn(
    windows ? process.execPath : '/bin/sh',
    windows ? args : [...unset, ...args],
    {
      cwd: parse(directory).root,
      env,
      // Out of reach of the terminal's Ctrl-C, so the app can still query while it shuts down.
      detached: true,
      windowsHide: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  )
  const complaint = text(child.stderr).catch(() => '')
  await new Promise<void>((resolve, reject) => {
    child.stdout.once('data', () => resolve())
    child.once('error', reject)
    child.once('close', async (code, signal) => {
      reject(new Error((await complaint).trim() || `Its keeper ended with ${signal ?? code}.`))
    })
  })
  child.stdout.destroy()
  child.stderr.destroy()
  child.unref()
}
