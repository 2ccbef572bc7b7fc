import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { makeFolder } from './support/folder.js'
import { changedFiles, matchTree, readTree } from './support/match-tree.js'
import { runCli } from './support/run-cli.js'
import { addHandWrittenScopes, SAMPLE_RESOURCES } from './support/sample-resources.js'

process.env.SOURCE_DATE_EPOCH = '1767225599'

async function makeApp(t) {
  const support = ['app', 'client', 'database'].map((name) => [`test/support/${name}.ts`, ''])
  const root = makeFolder(t, {
    'package.json': '{ "packageManager": "pnpm@10.0.0" }',
    'src/db/index.ts': '',
    ...Object.fromEntries(support),
  })
  addHandWrittenScopes(root)
  const read = (path) => readFileSync(join(root, path), 'utf8')
  return {
    root,
    read,
    tree: () => readTree(root),
    edit: (path, from, to) => writeFileSync(join(root, path), read(path).replace(from, to)),
    run: (line, options?) => runCli(Array.isArray(line) ? line : line.split(' '), root, options),
  }
}

t.test('the output is what is committed', async (t) => {
  const app = await makeApp(t)
  const before = app.tree()
  for (const name of ['posts', 'countries', 'comments']) await app.run(SAMPLE_RESOURCES[name])
  matchTree(t, 'resources', changedFiles(before, app.tree()))
})

t.test('the context and the plural may be left out', async (t) => {
  const cases = {
    'Post title': 'Posts Post posts title:string',
    'Post posts title': 'Posts Post posts title:string',
    'Blog Post title': 'Blog Post posts title:string',
    'Blog Post posts title:string': 'Blog Post posts title:string',
    'Blog Post articles title': 'Blog Post articles title:string',
    'Post tags': 'Posts Post posts tags:string',
    'Post status news': 'Posts Post posts status:string news:string',
    'BlogPost firstName:unique': 'BlogPosts BlogPost blog_posts firstName:string:unique',
    'APIKey a:map b:utc_datetime_usec': 'ApiKeys APIKey api_keys a:json b:datetime',
    'Person name:redact:optional': 'People Person people name:string:optional:redact',
    'News news title': 'News News news title:string',
    'Node up:references:nodes': 'Nodes Node nodes up:references:nodes:optional',
  }
  const app = await makeApp(t)
  for (const [line, meaning] of Object.entries(cases)) {
    const { stdout } = await app.run(`schema ${line} --dry-run`)
    t.equal(/Generated as: (.*) --scope session/.exec(stdout)?.[1], meaning, line)
  }
})

t.test('what cannot work is refused with its remedy, and nothing is written', async (t) => {
  const long = 'a'.repeat(64)
  const cases = {
    json: 'Name the resource',
    'Post posts': 'at least one field',
    'json post title': "as in 'Post'",
    'Blog_Post title': "as in 'BlogPost'",
    'Db Post title': 'src/db, which has another use',
    'Post a:strng': "Did you mean 'string'?",
    'Post a:int': "Did you mean 'integer'?",
    'Post a:text:uniqe': "Did you mean 'unique'?",
    'Post a:enum': 'list the values',
    'Post a:enum:b:b': 'given twice',
    'Post a:enum:b\nc': 'control character',
    'Post a:array': "name the items' type",
    'Post a:array:array:text': 'cannot nest',
    'Post a:array:references:plans': 'joins the two',
    'Post a:references': 'name the table',
    'Post a a:text': 'given twice',
    'Post sessionId': 'owner column',
    'Post id': 'every resource has',
    'Post createdAt': 'every resource has',
    'Post xmin': 'system column',
    'Post constructor': "'constructor_name'",
    'Post 1st': 'not an identifier',
    [`Post ${long}`]: 'Postgres keeps 63',
    [`Post a --table ${long}`]: 'Postgres keeps 63',
    'Post a --table a;b': 'not an identifier',
    'Post a --id bigin': "Did you mean 'bigint'?",
    'Post a --scope organisation': "Did you mean 'organization'?",
    'Post a --scope user --no-scope': 'Keep one',
    'Org a': "prefix of the scope 'organization'",
    'Post a:references:plan': "Did you mean 'plans'?",
    'Post a:references:users': /it is private.*'a:uuid'/,
    'Post a:references:drafts': /belong to 'organization'.*the scope 'session'/,
    'Post a:references:drafts --no-scope': "belong to 'organization'",
    'Post a:references:drafts --scope organization': 'unique key on (org_id, id)',
  }
  const app = await makeApp(t)
  const before = app.tree()
  for (const [line, remedy] of Object.entries(cases)) {
    t.match(await app.run(line), { code: 2, stderr: remedy }, line)
  }
  t.match(await app.run('User a'), { code: 1, stderr: "already has the table 'users'" })
  t.strictSame(app.tree(), before)
})

t.test('a scope is never assumed, and an option that it lacks is named', async (t) => {
  const app = await makeApp(t)
  app.edit('scopes.config.ts', 'default: true,', '')
  t.match(await app.run('Post a'), { code: 2, stderr: /no default scope.*--scope.*--no-scope/ })
  const asked = await app.run('schema --dry-run', { answers: ['Blog Post', 'a b:text', 'user'] })
  t.match(asked.stdout, 'Blog Post posts a:string b:text --scope user')

  const needed = [
    ['json', 'testLoginHelper', 'logInUser'],
    ['context', 'testDataFixture', './test/support/accounts.ts'],
    ['schema', 'schemaTable', 'users'],
    ['schema', 'schemaType', 'uuid'],
    ['schema', 'schemaKey', 'user_id'],
  ]
  for (const [command, option, value] of needed) {
    app.edit('scopes.config.ts', `${option}: '${value}',`, '')
    t.match(await app.run(`${command} Post a --scope user`), { code: 1, stderr: `${option}: ` })
  }
})

t.test('layers add up, and keep edits', async (t) => {
  const [app, atOnce] = [await makeApp(t), await makeApp(t)]
  await atOnce.run('Blog Post title')
  const expected = atOnce.tree()
  const edits = { schema: 'src/blog/post.ts', context: 'src/blog/posts.ts' }
  for (const [command, path] of Object.entries(edits)) {
    t.equal((await app.run(`${command} Blog Post posts title:string`)).code, 0)
    appendFileSync(join(app.root, path), '// Mine\n')
    expected[path] += '// Mine\n'
  }
  for (const round of ['first', 'second']) {
    t.equal((await app.run('json Blog Post title')).code, 0)
    t.strictSame(app.tree(), expected, round)
  }

  for (const other of ['title body', 'title --scope user', 'title --id bigint']) {
    t.match(await app.run(`Blog Post ${other}`), { code: 1, stderr: 'src/blog/post.ts' }, other)
  }
  t.match(await app.run('Shop Post title'), { code: 1, stderr: '--table' })
  t.strictSame(app.tree(), expected)

  t.match(await app.run('Blog Post title body --force'), { code: 0, stdout: 'roll it back' })
  t.strictSame(Object.keys(app.tree()), Object.keys(expected))
  t.match(app.read('src/db/migrations/20251231235959_create_posts.ts'), "addColumn('body'")
})

t.test('a second resource joins an edited context, with its line endings', async (t) => {
  const app = await makeApp(t)
  await app.run('Blog Post title')
  const index = "export * from './posts.js'\r\n\r\nexport const mine = 1\r\n"
  writeFileSync(join(app.root, 'src/blog/index.ts'), index)
  await app.run('Blog Tag name')
  t.equal(app.read('src/blog/index.ts'), index.replace('\r\n', "\r\nexport * from './tags.js'\r\n"))
})

t.test('a reference has the type of the id that it refers to', async (t) => {
  const app = await makeApp(t)
  await app.run('schema Post title --id bigint --no-migration')
  t.notMatch(Object.keys(app.tree()).join(), 'create_posts')
  t.match((await app.run('schema Tag a:references:posts --dry-run')).stdout, "('a', 'bigint'")

  rmSync(join(app.root, 'src/db/migrations'), { recursive: true })
  t.match(await app.run('Tag a:references:plans'), { code: 2, stderr: 'a:references:plans:uuid' })
  t.match((await app.run('Tag a:references:plans:text --dry-run')).stdout, "('a', 'text'")
})

t.test('another layout gets its paths, its templates and the edits to make', async (t) => {
  const root = makeFolder(t, {
    'package.json': '{ "packageManager": "pnpm@10.0.0" }',
    'scopes.config.ts': `export default { scopes: {}, paths: {
      contexts: 'app/domain', routes: 'app/web', lib: 'app/shared', database: 'app/store/db.ts' } }`,
    'templates/scoped-resource/resource/fixture.ts.eta': '// Ours: {%= it.names.table %}\n',
  })
  const { code, stdout } = await runCli(['Post', 'title', '--no-scope'], root)
  const tree = readTree(root)
  t.equal(code, 0)
  t.match(tree['app/domain/posts/posts.ts'], "from '../../store/db.js'")
  t.match(tree['app/domain/posts/posts.ts'], "from '../../store/live.js'")
  t.match(tree['app/store/live.ts'], 'createLive')
  t.match(tree['package.json'], '@fastify-scopes/live')
  t.match(
    tree['app/web/api/posts.ts'],
    /ClientError\(403.*app.post\(.*\.\.\.writing/s,
    'no scope can write',
  )
  t.match(tree['package.json'], '@fastify-scopes/resources')
  t.equal(tree['test/support/fixtures/posts.ts'], '// Ours: posts\n')
  for (const advice of [
    "posts: 'shared'",
    'Register the default export',
    'app.register(live.plugin',
    'is left out',
    'pnpm add',
  ]) {
    t.match(stdout, advice)
  }
})
