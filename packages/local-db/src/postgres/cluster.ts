import { existsSync } from 'node:fs'
import { chmod, mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { hasCode } from '../errors.js'
import { handOver } from './account.js'
import type { Binaries } from './binaries.js'
import { initdb } from './initdb.js'

const DRAFT = '.initdb-'

/** The major version that made the folder's data, and alone can open it. */
export async function majorOfData(directory: string): Promise<number | undefined> {
  try {
    return Number(await readFile(join(directory, 'data', 'PG_VERSION'), 'utf8')) || undefined
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined
    throw error
  }
}

/** Returns the data folder. A new one gets its name only when it is complete. */
export async function ensureCluster(
  directory: string,
  binaries: Binaries,
  superuserPassword: string,
): Promise<string> {
  const data = join(directory, 'data')
  await removeDrafts(directory)
  if (!existsSync(data)) {
    const draft = await mkdtemp(join(directory, DRAFT))
    try {
      await rename(await initdb(draft, binaries, superuserPassword), data)
    } finally {
      await removeDrafts(directory)
    }
  }
  // Copying a project can change both, and Postgres insists on them.
  await chmod(data, 0o700)
  await handOver(data, binaries.account)
  return data
}

async function removeDrafts(directory: string): Promise<void> {
  for (const entry of await readdir(directory)) {
    if (!entry.startsWith(DRAFT)) continue
    // The initdb of a killed keeper may still be writing; a later start gets what is left.
    await rm(join(directory, entry), { recursive: true, force: true }).catch(() => {})
  }
}
