import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { makeFolder } from './support/folder.js'
import { changedFiles, matchTree, readTree } from './support/match-tree.js'
import { runCli } from './support/run-cli.js'

process.env.SOURCE_DATE_EPOCH = '1767225600'
process.env.npm_config_user_agent = 'pnpm/10'

const ADMINS = 'auth Backoffice Admin admins'

// examples/saas is the committed tree of a first `auth` and of `organizations`.
const blank = makeFolder(t)
await runCli(['new', 'my-app', '--no-install'], blank)

async function makeApp(t, ...lines) {
  const root = makeFolder(t, readTree(join(blank, 'my-app')))
  const app = {
    root,
    run: (line) => runCli(line.split(' '), root),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    edit: (path, from, to) => writeFileSync(join(root, path), app.read(path).replace(from, to)),
  }
  for (const line of lines) {
    const { code, stdout, stderr } = await app.run(line)
    t.same([code, stderr], [0, ''], line)
    t.notMatch(stdout, /by hand|pnpm install/, 'with nothing left to do')
  }
  return app
}

t.test('a second kind of account stands apart, and repeating changes nothing', async (t) => {
  const app = await makeApp(t, 'auth', 'organizations')
  const before = readTree(app.root)
  t.match(await app.run(ADMINS), { code: 0, stdout: /Anyone can register.*--scope admin\n$/s })
  matchTree(t, 'auth-admins', changedFiles(before, readTree(app.root)))

  for (const line of ['auth', 'auth Accounts User users --no-html', 'organizations', ADMINS]) {
    for (const flag of ['', ' --force']) {
      t.match(await app.run(line + flag), { stdout: /^No file needs a change/ }, line + flag)
    }
  }
})

t.test('pages that were left out can be added later, and edits to them stay', async (t) => {
  const app = await makeApp(t, 'auth --no-html')
  t.match(await app.run('organizations'), { code: 0, stdout: /No pages were written/ })
  const isPage = (path) => /^src\/(views|assets)\/|pages\.ts$/.test(path)
  t.same(Object.keys(readTree(app.root)).filter(isPage), [])

  t.match(await app.run('auth'), { code: 0, stdout: /For the pages of organizations, run/ })
  t.match(await app.run('organizations --no-html'), { stdout: /^No file needs a change/ })
  t.match(await app.run('organizations'), { code: 0, stdout: /GET +\/orgs\/new/ })
  t.same(readTree(app.root), readTree((await makeApp(t, 'auth', 'organizations')).root))

  for (const view of ['layout', 'users/log-in', 'organizations/new']) {
    app.edit(`src/views/${view}.eta`, /^/, '<!-- Edited -->')
  }
  for (const line of ['auth', 'organizations']) {
    t.match(await app.run(line), { code: 0, stdout: /^No file needs a change/ })
  }
  await app.run('auth --force')
  t.notMatch(app.read('src/views/users/log-in.eta'), 'Edited')
  t.match(app.read('src/views/layout.eta'), 'Edited', 'what all pages share is never replaced')
})

t.test('auth and scope session share the sessions, and the first is the default', async (t) => {
  for (const [first, lines] of [
    ['user', ['auth', 'scope session']],
    ['session', ['scope session', 'auth']],
  ]) {
    const tree = readTree((await makeApp(t, ...lines)).root)
    t.equal(Object.keys(tree).filter((path) => path.endsWith('_create_sessions.ts')).length, 1)
    t.same(tree['scopes.config.ts'].match(/\w+(?=: .*\n\s+default: true)/g), [first])
  }
})

t.test("organizations keeps the app's edits to its Scope", async (t) => {
  const app = await makeApp(t, 'auth Identity User people')
  app.edit('src/identity/scope.ts', '  ip?: string\n', '  ip?: string\n  locale?: string\n')
  t.match(await app.run('auth Identity User people'), { stdout: /already defines 'user'/ })
  t.match(await app.run('organizations'), { code: 0 })
  t.match(app.read('src/identity/scope.ts'), /locale\?.*for: loadScope,.*interface MemberScope/s)
  t.match(app.read('src/identity/organizations.ts'), "usersTable: 'people'")
})

t.test('a Scope that cannot be edited gets its additions by hand', async (t) => {
  const app = await makeApp(t, 'auth')
  app.edit('src/accounts/scope.ts', 'const Scope =', 'const Scopes =')
  const { stdout } = await app.run('organizations')
  t.match(stdout, /by hand in src\/accounts\/scope.ts:.*resolveOrganizationScope.*for: loadScope/s)
})

t.test('what cannot work is refused with the remedy, and nothing is written', async (t) => {
  for (const [setUp, refusals] of [
    [
      ['scope session', 'Team Membership memberships name', 'Shop Member members name'],
      {
        organizations: /GEN_NO_ACCOUNTS.*Run this first: pnpm exec create-scoped-resource auth\n$/,
        'auth Admin': /a context, a name and its plural/,
        'auth Accounts User users name': /a context, a name and its plural/,
        'auth accounts user users': /must be a capital/,
        "auth Accounts User user's": /not an identifier/,
        [`auth Accounts User ${'u'.repeat(50)}`]: /Postgres keeps 63/,
        'auth Routes User users': /has another use/,
        'auth Accounts Private privates': /Choose another name/,
        'auth Accounts Session visits': /already has another scope 'session'/,
        'auth Accounts User members': /TABLE_TAKEN.*'members'. Give another plural/,
        'auth Accounts User sessions': /TABLE_TAKEN.*'sessions'/,
      },
    ],
    [
      ['auth', 'Team Membership memberships name'],
      {
        organizations: /TABLE_TAKEN.*'memberships'. Rename that table/,
        'organizations Teams': /takes no names/,
        'auth Identity User people': /already has another scope 'user'/,
        'auth Accounts Admin admins': /src\/accounts\/scope.ts belongs to the scope 'user'/,
        'auth Backoffice Admin users': /TABLE_TAKEN.*'users'/,
      },
    ],
    [['scope user'], { auth: /another scope 'user'/, organizations: /set up .* by hand/ }],
    [['auth', 'scope organization'], { organizations: /Rename or remove it/ }],
    [['auth', 'Shop Org name'], { organizations: /api\/orgs.ts has routes at \/orgs/ }],
  ]) {
    const app = await makeApp(t, ...setUp)
    const before = readTree(app.root)
    for (const [line, message] of Object.entries(refusals)) {
      const { code, stderr } = await app.run(line)
      t.match(stderr, message, line)
      t.not(code, 0)
    }
    t.same(readTree(app.root), before)
  }
})

t.test('an app that lacks the packages gets them, from its tarballs if it has any', async (t) => {
  const files = { ...readTree(join(blank, 'my-app')), 'vendor/fastify-scopes-auth-0.1.0.tgz': '' }
  files['package.json'] = files['package.json'].replace(
    /.*scopes\/(auth|organizations|resources).*\n/g,
    '',
  )
  const root = makeFolder(t, files)
  for (const command of ['auth', 'organizations']) {
    t.match(await runCli([command], root), { code: 0, stdout: /Next:\n {2}pnpm install\n.*\n$/ })
  }
  t.hasStrict(JSON.parse(readTree(root)['package.json']).dependencies, {
    '@fastify-scopes/auth': 'file:vendor/fastify-scopes-auth-0.1.0.tgz',
    '@fastify-scopes/organizations': '^0.1.0',
    '@fastify-scopes/resources': '^0.1.0',
  })
})

t.test('an app that new did not make is told what to register', async (t) => {
  const app = await makeApp(t)
  rmSync(join(app.root, 'src/env.ts'))
  const { stdout } = await app.run('auth')
  t.match(stdout, /register\(sessions.*register\(rateLimits.*register\(mailer.*prefix: '\/api'/s)
  t.match(stdout, /Register the default export of src\/plugins\/pages.ts/)
  t.match(await app.run('organizations'), { code: 0, stdout: /prefix: '\/api'/ })
  t.notMatch(app.read('scopes.config.ts'), 'testDataFixture')
})
