// The two promises of CONTRIBUTING.md, on an app and a database that the release itself made.
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import t from 'tap'
import { CHECKOUT, PUBLIC_PACKAGES } from '../api/public-packages.js'
import { run } from '../test/install/run.js'

const RELEASE = '9746a66'
/** What the released packages have come to need. An upgrade names these tarballs too. */
const NEW_PEERS = ['@fastify-scopes/resources']
const COMMANDS = [
  'auth',
  'organizations',
  'Notebook Note notes title',
  'html Notebook Note notes title',
  'Blog Post posts title body:text --scope organization',
  'live Blog Post posts title body:text --scope organization',
]

const timeout = 900_000
t.setTimeout(timeout)
delete process.env.DATABASE_URL
process.env.npm_config_prefer_offline = 'true'
// Under CI, pnpm would refuse to change the app's lock file.
process.env.npm_config_frozen_lockfile = 'false'

const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'scopes-released-')))
const [release, tarballs, app] = ['release', 'tarballs', 'app'].map((name) => join(home, name))
t.teardown(() => fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 }))

const pnpm = (...args: string[]): Promise<string> => run(app, ['pnpm', ...args])
const pack = (checkout: string, into: string): Promise<string> =>
  run(checkout, ['pnpm', '-r', 'pack', '--pack-destination', into], {
    npm_config_ignore_scripts: 'true',
  })

async function buildRelease(): Promise<void> {
  const archive = join(home, 'release.tar')
  await run(CHECKOUT, ['git', 'archive', '--prefix=release/', '-o', archive, RELEASE]).catch(
    (cause) => {
      const remedy = 'In a shallow clone, run `git fetch --unshallow`.'
      throw new Error(`Commit ${RELEASE} cannot be read. ${remedy}`, { cause })
    },
  )
  await run(home, ['tar', '-xf', archive])
  await run(release, ['pnpm', 'install', '--frozen-lockfile'])
  await run(release, ['pnpm', 'build'])
  await pack(release, tarballs)
}

async function makeApp(): Promise<void> {
  const generator = join(release, 'packages/create-scoped-resource/bin/create-scoped-resource.js')
  await run(home, [process.execPath, generator, 'new', app, '--from', tarballs], {
    npm_config_user_agent: 'pnpm/10',
  })
  for (const command of COMMANDS)
    await pnpm('exec', 'create-scoped-resource', ...command.split(' '))
  fs.cpSync(new URL('app', import.meta.url), join(app, 'upgrade'), { recursive: true })
  await pnpm('db:migrate')
  await pnpm('exec', 'tsx', 'upgrade/store.ts')
}

/** The text of each built script of a package. */
function builtFiles(folder: string): string[] {
  const dist = join(folder, 'dist')
  const files = fs.readdirSync(dist, { recursive: true, encoding: 'utf8' })
  return files
    .filter((file) => file.endsWith('.js'))
    .sort()
    .map((file) => fs.readFileSync(join(dist, file), 'utf8'))
}

await buildRelease()
await makeApp()
// Reopening uses up links and writes rows, so the second time needs the data as it is now.
await run(home, ['cp', '-a', 'app/.local-db', 'stored'])
const { dependencies, devDependencies } = JSON.parse(
  fs.readFileSync(join(app, 'package.json'), 'utf8'),
)
const had = PUBLIC_PACKAGES.filter(({ name }) => name in { ...dependencies, ...devDependencies })
const ours = [...had, ...PUBLIC_PACKAGES.filter(({ name }) => NEW_PEERS.includes(name))]
await pack(CHECKOUT, join(app, 'vendor'))
await pnpm('add', ...ours.map(({ tarball }) => `./vendor/${tarball}`))

t.test("the app has today's packages", async (t) => {
  t.equal(had.length, fs.readdirSync(tarballs).length, 'each that the release had')
  for (const { name, folder } of ours) {
    t.ok(builtFiles(join(app, 'node_modules', name)).join() === builtFiles(folder).join(), name)
  }
})

t.test('stored data opens, with no migration', { timeout }, async (t) => {
  t.equal(await pnpm('exec', 'tsx', 'upgrade/reopen.ts'), 'Reopened acme\nReopened globex\n')
  t.strictSame(JSON.parse(await pnpm('--silent', 'db:audit', '--json')).findings, [])
})

t.test('the released program keeps working', { timeout }, async (t) => {
  await t.resolves(pnpm('typecheck'), 'it type-checks')
  t.match(await pnpm('test'), /^# \{ total: (\d+), pass: \1 }$/m, 'it passes its own tests')
})

const generate = (line: string): Promise<string> =>
  pnpm('exec', 'create-scoped-resource', ...line.split(' '))
const edit = (file: string, from: string, to: string): void =>
  fs.writeFileSync(join(app, file), fs.readFileSync(join(app, file), 'utf8').replace(from, to))
const passesItsChecks = async (t, ...files: string[]): Promise<void> => {
  await t.resolves(pnpm('typecheck'), 'it type-checks')
  await t.resolves(pnpm('exec', 'biome', 'check', '--error-on-warnings', 'src', 'test'), 'it lints')
  const printed = await run(app, [
    process.execPath,
    join(CHECKOUT, 'packages/checks/runner/together.js'),
    ...files,
  ])
  t.match(printed, /^# \{ total: (\d+), pass: \1 }$/m, 'it passes its tests')
}
const testFiles = (pattern = /./): string[] =>
  fs
    .readdirSync(join(app, 'test'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts') && pattern.test(file))
    .map((file) => `test/${file}`)

t.test("today's generator works in it as it is", { timeout }, async (t) => {
  for (const line of [
    'live Blog Reply replies body:text assignee_id:member author_id:author --parent Post',
    'json Reply',
    'Blog Tag tags name --scope organization',
    'join Post Tag',
    'field Note extra:json:optional rank:integer:default=1',
    'live Note',
  ]) {
    t.notMatch(await generate(line), 'by hand', line)
  }
  await pnpm('install')
  await passesItsChecks(t, ...testFiles(/audit|isolation|notes|posts|repl|tags/))
})

t.test('upgrade keeps edited plumbing, and moves the rest', { timeout }, async (t) => {
  const lib = () => fs.readdirSync(join(app, 'src/lib'), { recursive: true }).sort()
  edit('src/lib/paging.ts', 'PAGE_SIZE = 50', 'PAGE_SIZE = 60')
  edit('src/routes/api/notes.ts', 'const tags', '// Mine\nconst tags')
  edit('src/accounts/scope.ts', '  ip?: string\n', '  ip?: string\n  locale?: string\n')
  edit('src/accounts/organizations-api.ts', 'mails })', "mails, path: '/orgs' })")
  const said = await generate('upgrade')
  t.match(said, /^Added: TRUSTED_ORIGINS\.\n\nAdded: fairness.*\n\nAdded: deleting an account/m)
  t.match(said, /^Not added: roles, keys.* your edits in src\/accounts\/organizations-api.ts\./m)
  t.notOk(fs.existsSync(join(app, 'src/accounts/roles.ts')), 'a feature comes whole or not at all')
  t.match(said, /These stay.*:\n {2}src\/lib\/paging.ts: edited\nSee/)
  t.strictSame(lib(), ['paging.ts'])
  await t.resolves(pnpm('typecheck'), 'it type-checks')
  t.match(await generate('upgrade'), /^No file needs a change/)

  edit('src/accounts/organizations-api.ts', ", path: '/orgs'", '')
  edit('src/db/tables.ts', '} as const', "  ledgers: 'organization',\n} as const")
  t.match(await generate('upgrade --force --dry-run'), /permission in .*the code of ledgers/)
  edit('src/db/tables.ts', "  ledgers: 'organization',\n", '')
  const forced = await generate('upgrade --force')
  t.match(forced, /^Added: roles, keys/m)
  t.notMatch(forced, 'by hand')
  await t.rejects(pnpm('db:distribute', '--dry-run'), /Run db:migrate first|Citus/)
  t.match(fs.readFileSync(join(app, 'src/accounts/scope.ts'), 'utf8'), 'locale?: string')
  t.match(
    fs.readFileSync(join(app, 'src/blog/posts.ts'), 'utf8'),
    "authorize(scope, 'posts:delete')",
  )
  t.notOk(fs.existsSync(join(app, 'src/lib')), 'no plumbing is left')
  t.match(fs.readFileSync(join(app, 'src/routes/api/notes.ts'), 'utf8'), '// Mine')
  for (const layer of ['schema', 'context', 'json', 'html', 'live'])
    await generate(`${layer} Note --force`)
  await passesItsChecks(t, ...testFiles())
  await run(home, ['sh', '-c', 'rm -rf app/.local-db && mv stored app/.local-db'])
  await pnpm('db:migrate')
  const reopened = await pnpm('exec', 'tsx', 'upgrade/reopen.ts', '{"extra": null, "rank": 1}')
  t.equal(reopened, 'Reopened acme\nReopened globex\n')
  edit('src/accounts/roles.ts', '} as const', "  viewer: ['*:read'],\n} as const")
  t.equal(await pnpm('exec', 'tsx', 'upgrade/teams.ts'), 'Closed acme\n')
})
