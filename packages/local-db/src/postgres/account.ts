import {
  type ChildProcess,
  execFile,
  type IOType,
  type StdioOptions,
  spawn,
} from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { lchown, readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'

export const run = promisify(execFile)

export interface Account {
  uid: number
  gid: number
}

/** Postgres refuses to run as root, so root lends it `nobody`. Anyone else runs it themselves. */
export async function findAccount(): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined
  // macOS prints nobody's -2 as an unsigned number, and spawn() wants it signed.
  const id = async (flag: string): Promise<number> =>
    Number((await run('id', [flag, 'nobody'])).stdout) | 0
  return { uid: await id('-u'), gid: await id('-g') }
}

/** Hands a folder that this package made, and all in it, to the account. */
export async function handOver(folder: string, account: Account | undefined): Promise<void> {
  if (!account || ((await stat(folder)).uid | 0) === account.uid) return
  for (const entry of [...(await readdir(folder, { recursive: true })), '.']) {
    await lchown(join(folder, entry), account.uid >>> 0, account.gid >>> 0)
  }
}

interface Command {
  file: string
  /** Gets the name by which the program can reach the folder. */
  args: (path: string) => string[]
  env?: NodeJS.ProcessEnv
  output: [stdout: IOType | number, stderr: IOType | number]
}

/**
 * Starts a program that works in `folder`. The folders above may be closed to the account, so on
 * Linux it inherits an open descriptor and goes in by that. Its working directory would not do:
 * Postgres 15 leaves it while it looks for its own program, and cannot come back.
 */
export function spawnIn(
  folder: string,
  account: Account | undefined,
  { file, args, env, output }: Command,
): ChildProcess {
  const options = { ...account, env, windowsHide: true }
  if (!account || process.platform !== 'linux') {
    return spawn(file, args(folder), { ...options, cwd: folder, stdio: ['ignore', ...output] })
  }
  const descriptor = openSync(folder, 'r')
  try {
    const stdio: StdioOptions = ['ignore', ...output, descriptor]
    return spawn(file, args('/proc/self/fd/3'), { ...options, cwd: '/', stdio })
  } finally {
    closeSync(descriptor)
  }
}
