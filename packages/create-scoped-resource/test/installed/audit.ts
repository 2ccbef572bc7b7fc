import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createTestDatabase } from '@fastify-scopes/testing'

const ID = 'unscoped-unique-key:public.posts.by_title'

export async function checkAuditScript(t, app) {
  const database = await createTestDatabase()
  t.teardown(database.drop)
  const env = { DATABASE_URL: database.url }
  const query = (SQL: string) =>
    app.run(
      `node -e "const client = new (require('pg').Client)(process.env.DATABASE_URL)
        client.connect().then(() => client.query(process.env.SQL)).finally(() => client.end())"`,
      { ...env, SQL },
    )
  async function audit(flags = '', variables = env) {
    const job = app.start(`pnpm --silent db:audit ${flags} 2>audit.log`, variables)
    const code = await job.ended
    return { code, stdout: job.output, stderr: readFileSync(join(app.root, 'audit.log'), 'utf8') }
  }

  t.match(await audit(), { code: 1, stdout: /^missing-table:/, stderr: /^Run db:migrate first/ })
  await app.run('pnpm db:migrate', env)
  await query('create unique index by_title on posts (title)')
  const failed = await audit('--json')
  const { findings } = JSON.parse(failed.stdout)
  t.same([failed.code, findings.map(({ id }) => id)], [1, [ID]], '--json prints only JSON')

  const file = join(app.root, 'scopes.config.ts')
  const config = readFileSync(file, 'utf8')
  const accept = (reason: string) =>
    writeFileSync(
      file,
      config.replace('defineConfig({', `$& audit: { accept: { '${ID}': '${reason}' } },`),
    )
  accept('Titles are URLs')
  t.match(await audit(), { code: 0, stdout: /Titles are URLs\nNo findings, 1 accepted\n$/ })
  accept(' ')
  t.match(await audit(), { code: 2, stdout: /^$/, stderr: /only with a reason/ })
  writeFileSync(file, config)

  for (const step of findings[0].steps) await query(step)
  t.strictSame(await audit(), { code: 0, stdout: 'No findings\n', stderr: '' })
  t.match(await audit('--jsno'), { code: 2, stdout: /^$/, stderr: /one option is --json/ })
  const nowhere = `postgres://app@localhost/app?host=${encodeURIComponent(app.root)}`
  const away = await audit('--json', { DATABASE_URL: nowhere })
  t.match(away, { code: 2, stdout: /^$/, stderr: /out of reach/ })
}
