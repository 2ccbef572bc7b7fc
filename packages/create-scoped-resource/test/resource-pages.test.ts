import { appendFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { makeFolder } from './support/folder.js'
import { changedFiles, matchTree, readTree } from './support/match-tree.js'
import { runCli } from './support/run-cli.js'
import { SAMPLE_PAGES } from './support/sample-resources.js'

process.env.SOURCE_DATE_EPOCH = '1767225599'

const POST = 'Blog Post title --scope organization'
const INDEX = 'src/views/posts/index.eta'

const home = makeFolder(t)
const original = join(home, 'shop')
await runCli(['new', 'shop', '--no-install'], home)
for (const command of ['auth', 'organizations']) await runCli([command], original)

function makeApp(t) {
  const root = makeFolder(t)
  cpSync(original, root, { recursive: true })
  return {
    root,
    tree: () => readTree(root),
    run: (line) => runCli(Array.isArray(line) ? line : line.split(' '), root),
  }
}

t.test('the output is what is committed', async (t) => {
  // examples/saas holds the output for resources that have a scope.
  const app = makeApp(t)
  await app.run(['context', ...SAMPLE_PAGES.countries.slice(1)])
  const before = app.tree()
  await app.run(SAMPLE_PAGES.countries)
  const files = Object.entries(changedFiles(before, app.tree()))
  matchTree(t, 'pages', Object.fromEntries(files.filter(([path]) => path.includes('countries'))))
})

t.test('json, html and live give the same files in any order, and again', async (t) => {
  const trees = []
  for (const order of ['json html live', 'html live json', 'live json html']) {
    const app = makeApp(t)
    for (const command of order.split(' ')) t.equal((await app.run(`${command} ${POST}`)).code, 0)
    trees.push(app.tree())
    for (const command of order.split(' ')) {
      t.match(await app.run(`${command} ${POST}`), { code: 0, stdout: /^No file needs a change/ })
    }
  }
  for (const tree of trees.slice(1)) t.strictSame(tree, trees[0])
})

t.test('pages that are not live load no script', async (t) => {
  const app = makeApp(t)
  const before = app.tree()
  await app.run(`html ${POST}`)
  const written = changedFiles(before, app.tree())
  t.hasProp(written, INDEX)
  t.notMatch(JSON.stringify(written), /htmx|<script|partials\/live/)
})

t.test('pages add no plumbing to an app', async (t) => {
  const app = makeApp(t)
  await app.run(`live ${POST}`)
  const paths = Object.keys(app.tree())
  t.same(
    paths.filter((path) => /^src\/(lib\/|assets\/.*js$|routes\/(htmx|page-scripts))/.test(path)),
    [],
  )
  t.match(app.tree()['src/routes/posts.ts'], "usePages } from '@fastify-scopes/pages'")
})

t.test('an app with its own pages plugin keeps it, and gets forms from the package', async (t) => {
  const app = makeApp(t)
  const own = {
    'src/lib/pages.ts': 'export function usePages() {}\n',
    'src/lib/forms.ts': 'export function fieldErrors() {}\n',
    'src/lib/resource-form.ts': 'export class ResourceForm {}\n',
    'src/plugins/pages.ts': "app.decorate('navigation', {})\n",
  }
  mkdirSync(join(app.root, 'src/lib'), { recursive: true })
  for (const [path, text] of Object.entries(own)) writeFileSync(join(app.root, path), text)
  t.equal((await app.run(`live ${POST}`)).code, 0)
  const tree = app.tree()
  t.has(tree, own)
  t.match(tree['src/routes/posts.ts'], "import { usePages } from '../lib/pages.js'")
  t.match(tree['src/views/posts/form.ts'], "from '@fastify-scopes/pages/forms'")
  t.match(tree['src/routes/page-scripts.ts'], "from '@fastify-scopes/pages/scripts'")

  rmSync(join(app.root, 'src/routes/page-scripts.ts'))
  writeFileSync(join(app.root, 'src/views/partials/live.eta'), '<script src="/assets/live.js">')
  await app.run('live Blog Tag name')
  t.notOk(app.tree()['src/routes/page-scripts.ts'], 'one that has its own script needs none')
})

t.test('live keeps edits', async (t) => {
  const app = makeApp(t)
  await app.run(`html ${POST}`)
  const edited = [INDEX, 'src/views/posts/form.eta', 'src/routes/posts.ts']
  for (const path of edited) appendFileSync(join(app.root, path), '// Mine\n')
  const before = app.tree()

  t.equal((await app.run(`live ${POST}`)).code, 0)
  const after = app.tree()
  for (const path of edited) t.match(after[path], '// Mine', path)
  t.equal(after[INDEX], `<% layout('/partials/live') %>\n${before[INDEX]}`)
  t.match(after['src/views/posts/show.eta'], '/partials/live')
})

t.test('pages that would clash with others are refused, even under --force', async (t) => {
  const cases = {
    'Shop User a --table customers': "/users, which is for the accounts of 'user'",
    'Shop Org a': "/orgs, which is for the scope 'organization'",
    'Shop Member a --scope organization': '/orgs/:org/members',
    'Shop Invitation a --table cards': '/invitations, which is for organizations',
    'Shop Organization a --table firms': "other pages' files",
    'Shop Membership a --table passes': "other pages' files",
    'Shop Partial a': "other pages' files",
    'Shop Doc a': 'the API documentation',
    'Shop Asset a': 'the stylesheet',
    'Asset a --scope organization': 'src/assets, which has another use',
  }
  const app = makeApp(t)
  const before = app.tree()
  for (const [line, message] of Object.entries(cases)) {
    t.match(await app.run(`html ${line} --force`), { code: 2, stderr: message }, line)
  }
  t.strictSame(app.tree(), before)
  t.equal((await app.run('html Shop Doc a --scope organization')).code, 0)
})

t.test('JSON routes that would clash with others are refused too', async (t) => {
  const app = makeApp(t)
  for (const [line, path] of Object.entries({
    'Shop User a --table customers': '/api/users,',
    'Shop Member a --scope organization': '/api/orgs/:org/members,',
    'Shop Invitation a --scope organization --table cards': '/api/orgs/:org/invitations,',
  })) {
    t.match(await app.run(`json ${line} --force`), { code: 2, stderr: path }, line)
  }
  t.equal((await app.run('json Shop Doc a')).code, 0)
})
