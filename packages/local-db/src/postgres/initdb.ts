import { once } from 'node:events'
import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { messageOf } from '../errors.js'
import { handOver, spawnIn } from './account.js'
import { type Binaries, program } from './binaries.js'

/** Knows Unicode's cases, sorts by code point, and is the same on every machine. */
const BUILT_IN = ['--locale-provider=builtin', '--builtin-locale=C.UTF-8']
const BUILT_IN_SINCE = 17
/** Older versions take the cases from the system, and systems differ in what they call them. */
const SYSTEM = ['C.UTF-8', 'en_US.UTF-8', 'en-US'].map((name) => [`--lc-ctype=${name}`])

/** Makes a data folder inside `draft`, and returns its path. */
export async function initdb(draft: string, binaries: Binaries, password: string): Promise<string> {
  await mkdir(join(draft, 'data'), { mode: 0o700 })
  await writeFile(join(draft, 'password'), password, { mode: 0o600 })
  await handOver(draft, binaries.account)
  for (const locale of binaries.major >= BUILT_IN_SINCE ? [BUILT_IN] : SYSTEM) {
    try {
      await runInitdb(draft, binaries, locale)
      return join(draft, 'data')
    } catch (error) {
      if (!messageOf(error).includes('invalid locale name')) throw error
    }
  }
  throw new Error(
    `This machine has no UTF-8 locale. Add C.UTF-8, or install Postgres ${BUILT_IN_SINCE} or later.`,
  )
}

async function runInitdb(draft: string, binaries: Binaries, locale: string[]): Promise<void> {
  const child = spawnIn(draft, binaries.account, {
    file: program(binaries.folder, 'initdb'),
    args: (path) => [
      `--pgdata=${join(path, 'data')}`,
      `--pwfile=${join(path, 'password')}`,
      '--username=postgres',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
      ...locale,
    ],
    env: { ...process.env, TZ: 'UTC' },
    output: ['ignore', 'pipe'],
  })
  const [complaint, [code, signal]] = await Promise.all([
    child.stderr && text(child.stderr),
    once(child, 'close'),
  ])
  if (code !== 0) throw new Error(`initdb ended with ${signal ?? code}.\n${complaint}`.trim())
}
