import { execFile } from 'node:child_process'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { createTestDatabase } from '@fastify-scopes/testing'
import pg from 'pg'
import t from 'tap'
import { contentsOf, makeFolder } from './support/folder.js'
import { runCli } from './support/run-cli.js'

const checkout = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url))
const ADOPT = 'adopt --scope user=users --scope team=teams'
const MIGRATION = 'src/data/migrations/008-protect_tables.ts'
const RULES = 'src/data/table-rules.ts'

const database = await createTestDatabase()
const client = new pg.Client(database.url)
await client.connect()
t.teardown(() => client.end().then(database.drop))
await client.query(`
  create table users (id serial primary key, email text not null);
  create table teams (id serial primary key);
  create table task_lists (id serial primary key, team_id int not null references teams, name text not null);
  create table list_items (
    item_id serial primary key, list_id int not null references task_lists, due_at timestamptz,
    api_key text, created_at timestamptz not null default now()
  );
  create table plans (id serial primary key, name text);
  create table pairs (team_id int not null, a int, b int, primary key (a, b));
  create table shapes (id serial primary key, team_id int not null, area polygon not null);
  create table sites (id serial primary key, user_id int references users, team_id int references teams, host text);
  create table odd (id serial primary key, "x
    */ throw 1 // '\${a}" int not null references task_lists);
  insert into teams values (1), (2);
  insert into task_lists (team_id, name) values (1, 'mine'), (2, 'theirs');
  insert into list_items (list_id) values (1), (2)`)

const FILES = {
  'package.json': '{ "type": "module" }\n',
  '.env': `DATABASE_URL="${database.url}"\n`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', skipLibCheck: true, noEmit: true },
    include: ['src'],
  }),
  'src/data/migrations/007-tables.ts': 'export async function up() {}\n',
  'src/data/connection.ts': `import { CamelCasePlugin, type Generated, Kysely, PostgresDialect } from 'kysely'
    import pg from 'pg'
    interface DB {
      taskLists: { id: Generated<number>; teamId: number; name: string }
      listItems: { itemId: Generated<number>; listId: number; dueAt: Date | null }
    }
    export const postgres = new Kysely<DB>({
      dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: process.env.DATABASE_URL }) }),
      plugins: [new CamelCasePlugin()],
    })`,
}

function makeApp(t, files = {}) {
  const root = makeFolder(t, { ...FILES, ...files })
  const cli = (line, env = {}) => runCli(line.split(' '), root, { env })
  const read = (file) => readFileSync(join(root, file), 'utf8')
  const replace = (file, from, to) => writeFileSync(join(root, file), read(file).replace(from, to))
  return { root, cli, read, replace }
}

async function policyCount() {
  return (await client.query('select from pg_policy')).rowCount
}

await t.test('bad input is refused, and nothing is written', async (t) => {
  const { root, cli } = makeApp(t, { '.env': '' })
  const before = contentsOf(root)
  const env = { DATABASE_URL: database.url }
  const nowhere = `postgres://app:hush@localhost/app?host=${encodeURIComponent(root)}`
  for (const [line, variables, code, stderr] of [
    ['adopt', env, 2, /Name each kind of owner/],
    ['adopt teams', env, 2, /takes no arguments/],
    ['adopt --scope teams', env, 2, /'teams' is not name=table/],
    ['adopt --scope a=teams --scope a=users', env, 2, /given twice/],
    ['adopt --scope shared=teams', env, 2, /Choose another name/],
    [
      'adopt --scope team=taems',
      env,
      1,
      /^FST_SCOPES_GEN_DATABASE: .*"taems", which does not exist/,
    ],
    [ADOPT, {}, 1, /DATABASE_URL is not set/],
    [ADOPT, { DATABASE_URL: 'localhost' }, 1, /no postgres:\/\/ URL/],
    [ADOPT, { DATABASE_URL: nowhere }, 1, /^FST_SCOPES_GEN_DATABASE: Cannot read(?!.*hush)/],
  ]) {
    t.match(await cli(line, variables), { code, stderr }, line)
  }
  t.strictSame(contentsOf(root), before)
})

await t.test('--from-table refuses what it cannot make safe', async (t) => {
  const { root, cli, replace } = makeApp(t)
  await cli(ADOPT)
  replace(RULES, "users: { user: 'id' }", "users: 'shared'")
  const before = contentsOf(root)
  for (const [line, stderr] of [
    ['--from-table nothing', /has no table 'nothing'/],
    ['--from-table plans', /lets no scope write it/],
    ['--from-table users', /It is shared.*--no-scope/],
    ['--from-table teams', /need a key of its own/],
    ['--from-table pairs', /need a key of its own/],
    ['--from-table shapes', /needs 'area', but no field has the type polygon/],
    ['--from-table odd', /its name cannot be a field's/],
    ['--from-table sites', /several owners. Pass --scope with one of user, team/],
    ['--from-table list_items --scope user', /'user' cannot write 'list_items'/],
    ['--from-table list_items --no-scope', /have an owner/],
    ['--from-table list_items --id bigint', /Leave --id out/],
    ['--from-table list_items dueAt', /needs 'listId', but it is not among the fields/],
    ['--from-table list_items dueat', /no column 'dueat'/],
    ['--from-table list_items dueAt:date', /gives each field its type/],
  ]) {
    t.match(await cli(`json ${line}`), { stderr }, line)
  }
  t.strictSame(contentsOf(root), before)

  replace('src/data/scoped.ts', 'tables })', 'tables, observe: { onFinding() {} } })')
  t.match(await cli('json --from-table list_items'), { code: 2, stderr: /has `observe`/ })
})

await t.test('an app is adopted, corrected, protected and extended', async (t) => {
  const { root, cli, read, replace } = makeApp(t)
  t.match(await cli(ADOPT), { code: 0, stdout: /8 of 9 new tables have an owner.*: plans\./ })
  t.match(
    read(RULES),
    "  // list_id (to task_lists) leads to its owner.\n  listItems: through({ list_id: 'task_lists.id' }),",
  )
  t.match(JSON.parse(read('package.json')).dependencies, { 'fastify-scopes': /^\^/, pg: /^\^8/ })
  t.equal(await policyCount(), 0, 'the database is as it was')
  t.match(await cli(ADOPT), { code: 0, stdout: /^No file needs a change/ })

  replace(RULES, "plans: 'private'", "plans: 'shared'")
  t.match(await cli('adopt'), { code: 1, stderr: /Overwrite it if it has run nowhere/ })
  t.equal((await cli('adopt --force')).code, 0)
  t.match(read(MIGRATION), "plans: 'shared'")

  t.match(await cli('json Task Item --from-table list_items'), {
    code: 0,
    stdout: /'apiKey' is left out/,
  })
  t.equal((await cli('context --from-table task_lists')).code, 0)
  t.equal((await cli('context --from-table plans --no-scope')).code, 0)
  t.equal((await cli('context --from-table sites --scope user')).code, 0)
  symlinkSync(checkout('examples/saas/node_modules'), join(root, 'node_modules'))
  const node = (...args) =>
    promisify(execFile)(process.execPath, args, {
      cwd: root,
      env: { PATH: process.env.PATH, DATABASE_URL: database.url },
    }).then(
      ({ stdout }) => stdout,
      (error) => error.stdout + error.stderr,
    )
  t.equal(await node(checkout('node_modules/typescript/bin/tsc')), '', 'it compiles')

  const script = (code) =>
    node(
      ...['--import', 'tsx', '--input-type=module', '-e'],
      `import { postgres } from './src/data/connection.ts'
      import { live } from './src/data/live.ts'
      import { up, down } from './${MIGRATION}'
      import * as task from './src/task/index.ts'
      import * as plans from './src/plans/index.ts'
      import * as sites from './src/sites/index.ts'
      ${code}
      await Promise.all([postgres.destroy(), live.close()])`,
    )
  const printed = await script(`await up(postgres)
    const scope = { user: { id: 1 }, team: { id: 1 } }
    await postgres.insertInto('users').values({ email: 'a' }).execute()
    await task.createItem(scope, { listId: '1', dueAt: '2030-01-31T00:00:00Z' })
    const { errors } = await task.createItem(scope, { listId: '2' }).catch((error) => error)
    const items = (await task.listItems(scope)).data.map(({ id, dueAt }) => [id, dueAt])
    const [plan, site] = [await plans.createPlan({}), await sites.createSite(scope, {})]
    console.log(JSON.stringify({ items, errors, plan, site }))`)
  t.strictSame(JSON.parse(printed), {
    items: [
      ['1', null],
      ['3', '2030-01-31T00:00:00.000Z'],
    ],
    errors: { listId: ['does not exist'] },
    plan: { id: '1', name: null },
    site: { id: '1', host: null },
  })
  t.same((await client.query('select user_id, team_id from sites')).rows, [
    { user_id: 1, team_id: null },
  ])

  await client.query('create table item_tags (item_id int not null references list_items)')
  const first = read(MIGRATION)
  t.match(await cli('adopt'), {
    code: 0,
    stdout: /create +src\/data\/migrations\/009-protect_tables/,
  })
  t.match(
    read(RULES),
    /'shared',.*owner\.\n {2}itemTags: through\(\{ item_id: 'list_items.item_id' }\),\n}/s,
  )
  t.equal(read(MIGRATION), first, 'a migration that has run stays')

  const protectedOnce = await policyCount()
  const later =
    await script(`const later = await import('./src/data/migrations/009-protect_tables.ts')
    await later.up(postgres)
    await later.down(postgres)`)
  t.same([later, await policyCount()], ['', protectedOnce], 'a rollback leaves what was protected')
  t.same([await script('await down(postgres)'), await policyCount()], ['', 0])
})

t.test('a secret that a resource leaves out is listed as redacted', async (t) => {
  await client.query('create table hooks (id serial primary key, url text, signing_secret text)')
  const root = makeFolder(t)
  const env = { DATABASE_URL: database.url }
  for (const line of ['new . --no-install', 'context --from-table hooks --no-scope']) {
    t.match(await runCli(line.split(' '), root, { env }), { code: 0 }, line)
  }
  const read = (file) => readFileSync(join(root, file), 'utf8')
  t.match(read('src/db/redacted.ts'), "hooks: ['signing_secret']")
  t.match(read('src/hooks/hook.ts'), /interface HooksTable {[^}]*signing_secret: never/)
})
