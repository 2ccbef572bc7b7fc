import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import t from 'tap'
import { changedFiles, matchTree, readTree } from './support/match-tree.js'
import { runCli } from './support/run-cli.js'

const BIN = fileURLToPath(new URL('../bin/create-scoped-resource.js', import.meta.url))
const PACKED = [
  '',
  '-auth',
  '-kysely',
  '-live',
  '-local-db',
  '-organizations',
  '-pages',
  '-resources',
  '-testing',
].map((part) => `fastify-scopes${part}`)

process.env.SOURCE_DATE_EPOCH = '1767225600'
process.env.npm_config_user_agent = 'pnpm/10'

function makeFolder(t): string {
  const folder = mkdtempSync(join(tmpdir(), 'scopes-new-'))
  t.teardown(() => rmSync(folder, { recursive: true }))
  return folder
}

async function makeApp(t): Promise<string> {
  const folder = makeFolder(t)
  await runCli(['new', 'my-app', '--no-install'], folder)
  return join(folder, 'my-app')
}

t.test('new and scope write the committed trees, and nothing when repeated', async (t) => {
  const root = join(makeFolder(t), 'my-app')
  let before = {}
  for (const [tree, argv, cwd] of [
    ['new', ['new', 'my-app', '--no-install'], join(root, '..')],
    ['scope-session', ['scope', 'session'], root],
    ['scope-blank', ['scope', 'sales-team'], root],
  ]) {
    t.match(await runCli(argv, cwd), { code: 0, stdout: /Next:\n.*create-scoped-resource .*\n$/s })
    const after = readTree(root)
    matchTree(t, tree, changedFiles(before, after))
    t.match(await runCli(argv, cwd), { code: 0, stdout: /^No file needs a change/m })
    before = after
  }
})

t.test('new --from copies the latest tarballs into the app', async (t) => {
  const cwd = makeFolder(t)
  mkdirSync(join(cwd, 'tar balls'))
  const files = [
    ...PACKED.map((name) => `${name}-0.10.0.tgz`),
    'fastify-scopes-0.9.0.tgz',
    'other-1.0.0.tgz',
  ]
  for (const file of files) writeFileSync(join(cwd, 'tar balls', file), file)

  for (const [folder, from] of [
    ['Café App', 'tar balls'],
    ['日本', join(cwd, 'tar balls')],
  ]) {
    const { stdout } = await runCli(['new', folder, '--from', from, '--no-install'], cwd)
    t.match(stdout, `cd '${folder}'\n  pnpm install\n`)
    const tree = readTree(join(cwd, folder))
    const { name, dependencies } = JSON.parse(tree['package.json'])
    t.equal(name, folder === '日本' ? 'app' : 'cafe-app')
    t.equal(dependencies['fastify-scopes'], 'file:vendor/fastify-scopes-0.10.0.tgz')
    t.same(
      readTree(join(cwd, folder, 'vendor')),
      Object.fromEntries(files.slice(0, PACKED.length).map((file) => [file, file])),
    )
  }
})

t.test('new refuses bad arguments, and writes nothing', async (t) => {
  const cwd = makeFolder(t)
  for (const [args, stderr] of [
    [[], /Name the folder/],
    [['my', 'app'], /Quote a name with spaces/],
    [['app', '--from', 'missing'], /needs a folder of tarballs.*pnpm -r pack/],
    [['app', '--from', '.'], /no tarball of fastify-scopes, .*pnpm -r pack/],
  ]) {
    t.match(await runCli(['new', ...args], cwd), { code: 2, stderr })
  }
  t.same(readTree(cwd), {})
})

t.test('an install that cannot find our packages says how to go on', async (t) => {
  const registry = createServer((_request, response) => response.writeHead(404).end('{}'))
  await once(registry.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => registry.close())
  const cwd = makeFolder(t)
  const env = {
    PATH: process.env.PATH,
    HOME: cwd,
    npm_config_user_agent: 'npm/10',
    npm_config_registry: `http://127.0.0.1:${registry.address().port}`,
  }

  const child = spawn(process.execPath, [BIN, 'new', 'app'], {
    cwd,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')])
  t.equal(code, 1)
  t.match(stderr, /FST_SCOPES_GEN_INSTALL.*`npm install`.*pnpm -r pack.*--from <folder> --force/)
  t.ok(existsSync(join(cwd, 'app/package.json')))
})

t.test('scope refuses a name that cannot work', async (t) => {
  const root = await makeApp(t)
  await runCli(['scope', 'sales-team'], root)
  const before = readTree(root)
  for (const [args, stderr] of [
    [[], /Name the scope/],
    [['a', 'b'], /one name/],
    [["o'neil"], /cannot name a scope/],
    [['shared'], /Choose another name/],
    [['a'.repeat(61)], /Postgres keeps 63/],
    [['salesTeam'], /too like the scope 'sales-team'/],
  ]) {
    t.match(await runCli(['scope', ...args], root), { code: 2, stderr })
  }
  t.same(readTree(root), before)
})

t.test('scope keeps a filled-in scope, and the default', async (t) => {
  const root = await makeApp(t)
  const config = join(root, 'scopes.config.ts')
  await runCli(['scope', 'team'], root)
  appendFileSync(join(root, 'src/scopes/team.ts'), '// Filled in\n')
  writeFileSync(config, readFileSync(config, 'utf8').replace('module:', 'default: true, module:'))

  t.match(await runCli(['scope', 'team'], root), { code: 0, stdout: /already defines 'team'/ })
  t.match(readTree(root)['src/scopes/team.ts'], 'Filled in')
  t.match(await runCli(['scope', 'session'], root), { code: 0, stdout: /--scope session\n$/ })
  t.equal(readFileSync(config, 'utf8').match(/default: true/g).length, 1)
})

t.test('scope session leaves another table of that name alone', async (t) => {
  const root = await makeApp(t)
  writeFileSync(join(root, 'src/db/tables.ts'), "export const tables = { sessions: 'shared' }\n")
  t.match(await runCli(['scope', 'session'], root), { code: 1, stderr: /TABLE_TAKEN.*Rename/ })
})

t.test('scope session tells an app that new did not make what to register', async (t) => {
  const root = await makeApp(t)
  rmSync(join(root, 'src/env.ts'))
  t.match(await runCli(['scope', 'session'], root), {
    code: 0,
    stdout: /by hand.*register\(session/s,
  })
  const tree = readTree(root)
  t.match(tree['scopes.config.ts'], 'session: sessionScope(')
  t.notOk(tree['src/plugins/sessions.ts'])
})
