import { spawnSync } from 'node:child_process'
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { makeApp } from './browser/make-app.js'

t.setTimeout(300_000)

const app = makeApp(t, 'roles', [
  'auth',
  'organizations',
  'live Tracker Project name --scope organization',
  'live Tracker Issue title pin:redact:optional assignee_id:member author_id:author --parent Project',
  'live Tracker Comment body:text --parent Issue',
  'html Tracker Label name --scope organization',
  ...['json Project', 'json Issue', 'join Issue Label'],
])
const roles = join(app, 'src/accounts/roles.ts')
const MORE = `
  triager: ['issues:read', 'issues:update'],
  reporter: ['issues:create'],
  editor: ['issues:update'],
  planner: ['projects:*', 'issues:read', 'issues:delete', 'labels:read'],
  janitor: ['issues:read', 'issues:delete'],`
writeFileSync(roles, readFileSync(roles, 'utf8').replace(/^ {2}viewer: .*/m, `$&${MORE}`))
copyFileSync(new URL('permissions/roles.ts', import.meta.url), join(app, 'test/each-role.ts'))

function run(...args: string[]): { status: number | null; output: string } {
  const { PATH, POSTGRES_BIN } = process.env
  const env = { PATH, POSTGRES_BIN, FASTIFY_AUTOLOAD_TYPESCRIPT: '1' }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: app, env })
  return { status, output: `${stdout}${stderr}` }
}

t.test('it compiles, and a misspelt permission or column does not', async (t) => {
  t.strictSame(run('node_modules/typescript/bin/tsc', '--noEmit'), { status: 0, output: '' })
})

for (const file of ['each-role', 'tracker/issues.test', 'tracker/issue-labels.test']) {
  t.test(file, async (t) => {
    const { status, output } = run('--import', 'tsx', `test/${file}.ts`)
    t.equal(status, 0, 'its tests pass', { output })
  })
}
