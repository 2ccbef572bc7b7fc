import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { findPostgres } from '@fastify-scopes/local-db'

/** The Postgres that the suites get. Ends the run unless that is an installed one. */
export async function describePostgres(): Promise<string> {
  const { binaries, embedded } = await findPostgres()
  if (embedded) {
    console.error(
      'The benchmarks need an installed Postgres 15 or later. Install one, or name its bin folder in POSTGRES_BIN.',
    )
    process.exit(2)
  }
  const version = execFileSync(join(binaries, 'postgres'), ['--version'], { encoding: 'utf8' })
  return version.trim().replace('postgres (PostgreSQL)', 'Postgres')
}
