import { readBinaries } from './options.js'
import type { Postgres } from './postgres/binaries.js'
import { choosePostgres } from './postgres/choose.js'

/** The Postgres that `openDatabase()` would give to a new folder. Starts no server. */
export async function findPostgres(): Promise<Postgres> {
  return choosePostgres(readBinaries())
}
