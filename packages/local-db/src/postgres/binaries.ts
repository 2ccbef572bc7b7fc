import { join } from 'node:path'
import { type Account, run } from './account.js'

/** A Postgres on this machine. */
export interface Postgres {
  /** The folder that holds `postgres` and `initdb`. */
  readonly binaries: string
  readonly major: number
  /** True for the copy from npm, which serves when no installed one does. */
  readonly embedded: boolean
}

/** A Postgres that is ready to run, and who runs it. */
export interface Binaries {
  folder: string
  major: number
  account: Account | undefined
}

export function program(folder: string, name: 'initdb' | 'pg_ctl' | 'postgres'): string {
  return join(folder, process.platform === 'win32' ? `${name}.exe` : name)
}

/** Rejects with the reason unless the account can run the server and `initdb` in `folder`. */
export async function tryBinaries(folder: string, account: Account | undefined): Promise<Binaries> {
  // initdb starts postgres through a shell, with its path in double quotes.
  if (process.platform !== 'win32' && /["$`\\]/.test(folder)) {
    throw new Error(`Postgres cannot run from ${folder}, whose name a shell would misread`)
  }
  const options = { ...account, timeout: 30_000, windowsHide: true }
  const [{ stdout }] = await Promise.all([
    run(program(folder, 'postgres'), ['--version'], options),
    run(program(folder, 'initdb'), ['--version'], options),
  ])
  const major = Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1])
  if (!major) throw new Error('its `postgres --version` names no version')
  return { folder, major, account }
}
