import { auditDatabase } from '@fastify-scopes/kysely'
import { openDatabase } from '@fastify-scopes/local-db'
import pg from 'pg'
import { LOCAL_DIRECTORY } from './db/local-directory.js'
import { createDatabase } from './db/scoped.js'
import config from './scopes.config.js'

try {
  const database = await openDatabase({ directory: LOCAL_DIRECTORY })
  const pool = new pg.Pool({ connectionString: database.url })
  try {
    const report = await auditDatabase(createDatabase(pool), config.audit)
    console.log(process.argv.includes('--json') ? JSON.stringify(report, null, 2) : String(report))
    process.exitCode = report.findings.length > 0 ? 1 : 0
  } finally {
    await pool.end()
    await database.close()
  }
} catch (error) {
  console.error('Cannot audit:', error)
  process.exitCode = 2
}
