import { parseEnv } from 'node:util'
import { DatabaseError, messageOf } from '../errors.js'
import type { Terminal } from '../input/terminal.js'
import type { Plan } from '../plan/plan.js'
import type { Reader } from './reader.js'

/** Reads the database of DATABASE_URL, from the environment or else the app's `.env`. */
export async function readDatabase<Result>(
  plan: Plan,
  env: Terminal['env'],
  use: (reader: Reader) => Promise<Result>,
): Promise<Result> {
  const stored: Terminal['env'] = { ...parseEnv(plan.read('.env') ?? '') }
  const url = (env.DATABASE_URL || stored.DATABASE_URL)?.trim()
  if (!url || !/^postgres(ql)?:\/\//.test(url)) {
    throw new DatabaseError(
      `DATABASE_URL is ${url ? 'no postgres:// URL' : 'not set'}. Set it, here or in .env, to the migrated database. It is only read.`,
    )
  }
  // The driver is large, and most commands need none.
  const { withReader } = await import('./reader.js')
  return withReader(url, use).catch((error) => {
    const { code = '' } = Object(error)
    if (String(code).startsWith('FST_SCOPES_GEN_')) throw error
    const isOurs = String(code).startsWith('FST_SCOPES_')
    throw new DatabaseError(
      isOurs
        ? messageOf(error)
        : `Cannot read the database: ${messageOf(error) || code}. Check DATABASE_URL, and that the server is up.`,
    )
  })
}
