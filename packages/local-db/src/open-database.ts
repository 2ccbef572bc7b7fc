import type { Database } from './database.js'
import { type DatabaseOptions, readOptions } from './options.js'

/**
 * Starts the folder's Postgres, or joins it if it is running. With `DATABASE_URL` set, hands that
 * out and starts nothing.
 *
 * @example
 * const database = await openDatabase()
 * const pool = new pg.Pool({ connectionString: database.url })
 * // …
 * await pool.end()
 * await database.close()
 */
export async function openDatabase(options: DatabaseOptions = {}): Promise<Database> {
  const { url, ...local } = readOptions(options)
  if (url !== false) {
    return Object.freeze({ url, local: false, superuserUrl: undefined, close: async () => {} })
  }
  const { openLocalDatabase } = await import('./open-local-database.js')
  return openLocalDatabase(local)
}
