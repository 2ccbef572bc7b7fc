import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createTestDatabase } from '@fastify-scopes/testing'
import { EXAMPLE } from '../../saas/generate.js'

/** Serves an app as `dev` does, on loopback and a fresh database, until `t` ends. */
export async function startServer(t, folder: string = EXAMPLE, variables = {}) {
  const database = await createTestDatabase()
  const env = {
    DATABASE_URL: database.url,
    HOST: '127.0.0.1',
    PORT: '0',
    // Each profile claims an address of its own, so that none uses up another's rate limits.
    TRUST_PROXY: 'true',
    // Empty and not unset, so that a developer's .env cannot send real mail.
    SMTP_URL: '',
    BASE_URL: '',
    FASTIFY_AUTOLOAD_TYPESCRIPT: '1',
    ...variables,
  }
  const child = spawn(process.execPath, ['--import', 'tsx', 'scripts/dev.ts'], { cwd: folder, env })
  const ended = once(child, 'close')
  t.teardown(async () => {
    child.kill('SIGINT')
    await ended
    await database.drop()
  })

  let log = ''
  const origin = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        log += text
        const found = /listening at (http:[^"]+)"/.exec(log)?.[1]
        if (found) resolve(found)
      })
    }
    ended.then(() => reject(new Error(`The server ended: ${log}`)))
  })
  return { origin, databaseUrl: database.url, log: () => log }
}
