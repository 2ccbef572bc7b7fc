import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { addPermissions } from '../src/change/add-permissions.js'
import { Plan } from '../src/plan/plan.js'
import { writeChanges } from '../src/plan/write-changes.js'
import { loadProject } from '../src/project/load-project.js'
import { formatCode } from '../src/render/format-code.js'
import { makeFolder } from './support/folder.js'
import { readTree } from './support/match-tree.js'
import { runCli } from './support/run-cli.js'

process.env.SOURCE_DATE_EPOCH = '1767225600'

const PROJECT = 'live Tracker Project name --scope organization'
const ISSUE = 'live Tracker Issue title assignee_id:member --parent Project'

function appAt(root) {
  const read = (path) => readFileSync(join(root, path), 'utf8')
  const run = (line) => runCli(Array.isArray(line) ? line : line.split(' '), root)
  return {
    root,
    read,
    run,
    tree: () => readTree(root),
    /** Without what must differ between two histories of one app. */
    code: () =>
      Object.fromEntries(
        Object.entries(readTree(root)).filter(([path]) => !path.includes('/migrations/')),
      ),
    write: (path, text) => writeFileSync(join(root, path), text),
    edit(path, from, to) {
      const edited = read(path).replace(from, to)
      if (edited === read(path)) throw new Error(`${path} has no ${from}`)
      writeFileSync(join(root, path), edited)
    },
    async runAll(...lines) {
      for (const line of lines) {
        const { code, stderr } = await run(line)
        if (code !== 0) throw new Error(`${line}: ${stderr}`)
      }
    },
  }
}

const first = appAt(makeFolder(t))
await first.runAll('new . --no-install', 'auth', 'organizations')
const accounts = first.tree()
await first.runAll(PROJECT, 'json Project')
const projects = first.tree()
await first.runAll(ISSUE, 'json Issue')
const tracker = first.tree()
const copyOf = (t, tree) => appAt(makeFolder(t, tree))

t.test('a field that is added gives the code of one that was always there', async (t) => {
  const fields =
    'note:text:optional:search extra:json:default={"a":1} author_id:author up_id:references:issues'
  const [later, always] = [copyOf(t, tracker), copyOf(t, projects)]
  await later.runAll(`field Issue ${fields} --unique project_id,title`)
  await always.runAll(ISSUE.replace(' --', ` ${fields} --unique project_id,title --`), 'json Issue')
  t.strictSame(later.code(), always.code())
  t.has(
    later.tree(),
    Object.fromEntries(Object.entries(tracker).filter(([path]) => path.includes('/migrations/'))),
  )
})

t.test('it keeps edits, also on the lines that it changes and in another style', async (t) => {
  const app = copyOf(t, tracker)
  app.edit(
    'src/tracker/issue.ts',
    'title: field.string(),\n    assignee',
    'title: field.string({ minLength: 3 }),\n    assignee',
  )
  app.edit(
    'src/tracker/issue.ts',
    /(assignee_id: field.optional.*\n)/,
    '$1    mine: field.optional(field.text()),\n',
  )
  app.edit(
    'src/tracker/issues.ts',
    '.values(values).returning(columns)',
    '.values(values).returning(mine)',
  )
  app.edit('src/tracker/issues.ts', /'([^'\n]*)'(?![^\n]*\*\/)/g, '"$1"')
  app.edit('src/views/issues/show.eta', '<dt>Assignee</dt>', '<dt>Who</dt>')
  await app.runAll('field Issue extra:json:optional')

  t.match(
    app.read('src/tracker/issue.ts'),
    /minLength: 3.*extra: field.optional\(field.json\(\)\),\n +mine: /s,
  )
  t.match(
    app.read('src/tracker/issues.ts'),
    /toJson,.*from "@fastify-scopes\/resources".*['"]extra['"].*extra: write\(.*returning\(mine\)/s,
  )
  t.match(app.read('src/views/issues/show.eta'), /<dt>Who<.*<dt>Extra</s)
})

t.test('an edit that meets the change stops all of it, unless it is forced', async (t) => {
  const app = copyOf(t, tracker)
  app.edit('src/tracker/issues.ts', '.values(values)', '.values(checked)')
  const before = app.tree()
  t.match(await app.run('field Issue extra:json:optional'), {
    code: 1,
    stderr: /UNMERGED.*\n {2}src\/tracker\/issues.ts\n/,
  })
  t.strictSame(app.tree(), before)

  t.match(await app.run('field Issue extra:json:optional --force'), {
    code: 0,
    stdout: /by hand in src\/tracker\/issues.ts:.*\+.*extra: write/s,
  })
  t.equal(app.read('src/tracker/issues.ts'), before['src/tracker/issues.ts'])
  t.match(app.read('src/tracker/issue.ts'), /^\/\/ Generated as: .* extra:json:optional --scope/)
})

t.test('destroy leaves the code as it was, and a migration that drops the tables', async (t) => {
  const app = copyOf(t, projects)
  const before = app.code()
  await app.runAll('Label name --scope organization')
  const labels = app.code()
  await app.runAll(ISSUE, 'json Issue')
  const issues = app.code()
  await app.runAll('join Issue Label', 'join Issue Label')
  t.match(await app.run('destroy Label'), { code: 1, stderr: 'destroy Issue Label' })
  t.match(await app.run('destroy Project'), { code: 1, stderr: 'Issue has project_id' })
  await app.runAll('destroy Issue Label')
  t.strictSame(app.code(), issues)

  await app.runAll('html Tracker Comment body:text --parent Issue', 'destroy Comment')
  t.strictSame(app.code(), issues)

  await app.runAll('join Issue Label', 'field Issue due:date:optional')
  t.match(await app.run('destroy Issue'), {
    code: 0,
    stdout: /drops issue_labels and issues with every row/,
  })
  t.strictSame(app.code(), labels)
  await app.runAll('destroy Label')
  t.strictSame(app.code(), before)
  t.equal((await app.run(ISSUE)).code, 0, 'the name is free again')
})

t.test('it refuses to lose an edit, or to break code that uses the resource', async (t) => {
  const app = copyOf(t, tracker)
  app.write('src/job.ts', "import * as tracker from './tracker/index.js'\ntracker.listIssues\n")
  app.edit('src/views/issues/new.eta', 'editor', 'mine')
  const before = app.tree()
  t.match(await app.run('destroy Issue --force'), { code: 1, stderr: 'src/job.ts uses its code' })
  app.edit('src/job.ts', 'listIssues', 'listProjects')
  t.match(await app.run('destroy Issue'), {
    code: 1,
    stderr: /CONFLICT.*:\n {2}src\/views\/issues\/new.eta\nSee/,
  })
  t.strictSame(Object.keys(app.tree()), Object.keys(before))
  t.match(await app.run('destroy Issue --force'), {
    code: 0,
    stdout: /discard +src\/views\/issues\/new.eta/,
  })
})

t.test('what cannot work is refused with its remedy, and nothing is written', async (t) => {
  const cases = {
    'field Issue': 'Name the resource and a field',
    'field Isue a:optional': "Did you mean 'Issue'?",
    'field Issue points:integer': 'points:integer:optional or points:integer:default=VALUE',
    'field Issue other_id:references:projects': /Write other_id:references:projects:optional\./,
    'field Issue title:optional': 'given twice',
    'field Issue code:default=a:unique': 'cannot be unique',
    'field Issue --unique title,nothing': "'nothing', which is no field",
    'join Issue': 'Name two resources',
    'join Issue Issue': 'one name',
    'join Project Issue': '/projects/:id/issues lists those that are nested',
    'destroy Issue Project': 'No join has',
    'migration ../up': 'ASCII letters',
    'Task state:enum:open,closed': "'enum:open:closed'",
    'Task state:enum:open:done:required': "Write 'state:enum:open:done'",
    'Task title:nullable': "Write 'title:optional'",
    'json Tracker issue issues': 'Write: Tracker Issue issues',
    'Task a:integer:default=1.5': 'a whole number',
    'Task a:enum:b:c:default=d': 'one of b, c',
    'Task a:date:default=2030-02-30': 'a date',
    'Task a:binary:default=AA==': 'can have no default',
    'Task a:integer:search': 'only a string or text',
    'Task a:text:index': "Use 'search'",
    'Task a:cascade': 'only a reference',
    'Task a:member': '--scope organization',
    'Task a:author': 'a field that a caller can set',
    'Task a:references:memberships --scope organization': "'a:member'",
    'Task a:references:users --scope organization': "'a:author'",
    'Task a --parent Project --scope user': "its parent's scope",
    'Task project_id:text --parent Project': 'Leave that field out',
    'Task a a_b b_c c --unique a_b,c --unique a,b_c': 'another order',
    'json Key name --scope organization': '/api/orgs/:org/keys, which is for organizations',
    'html Setting name --scope organization': '/orgs/:org/settings, which is for organizations',
    'Task a --public': '--no-scope',
  }
  const app = copyOf(t, tracker)
  for (const [line, remedy] of Object.entries(cases))
    t.match(await app.run(line), { code: 2, stderr: remedy }, line)
  t.strictSame(app.tree(), tracker)
})

t.test('a default or a value with spaces and colons survives in the signature', async (t) => {
  const fields = [
    'at:time:default=14:30:optional',
    "kind:enum:to do:it's:search:default=to do",
    'note:default=a --id b',
    'format:enum:plain text:json:short text:date',
  ]
  const [later, always] = [copyOf(t, accounts), copyOf(t, accounts)]
  await later.runAll(['schema', 'Task', ...fields], 'field Task done:boolean')
  await always.runAll(['schema', 'Task', ...fields, 'done:boolean'])
  t.strictSame(later.code(), always.code())
  t.match(later.read('src/tasks/task.ts'), /'14:30:00'.*\['to do', "it's", 'search'\]/s)
})

t.test('the output names the scope, and a migration is empty and last', async (t) => {
  const app = copyOf(t, accounts)
  t.match(
    (await app.run('schema Task title')).stdout,
    "The tasks belong to the scope 'user'. For another, pass --scope.",
  )
  await app.runAll('migration fill states')
  t.match(
    Object.keys(app.tree())
      .filter((path) => path.includes('/migrations/'))
      .sort()
      .at(-1),
    /\d_fill_states\.ts$/,
  )
})

t.test('upgrade has nothing to do in a new app', async (t) => {
  t.match(await copyOf(t, tracker).run('upgrade'), {
    code: 0,
    stdout: /^No file needs a change\.\n$/,
  })
})

t.test('a key that is given twice is made once', async (t) => {
  const [twice, once] = [copyOf(t, accounts), copyOf(t, accounts)]
  await twice.runAll('schema Task a b --unique a,b --unique a,b', [
    'field',
    'Task',
    '--unique=a, b',
  ])
  await once.runAll('schema Task a b --unique a,b')
  t.strictSame(twice.tree(), once.tree())
})

t.test("a page has no filter under the name of a list's own parameter", async (t) => {
  const app = copyOf(t, accounts)
  await app.runAll(
    'html Report sort:enum:up:down q:boolean limit:boolean cursor:boolean on:boolean',
  )
  t.match(app.read('src/routes/reports.ts'), "const filters = ['on']\n")
})

t.test('a migration that later ones build on is not rewritten', async (t) => {
  const app = copyOf(t, accounts)
  await app.runAll('schema Task title', 'field Task due:date:optional')
  const before = app.tree()
  t.match(await app.run('schema Task title due:date:optional more --force'), {
    code: 2,
    stderr: 'add_due_to_tasks.ts builds on its table',
  })
  t.strictSame(app.tree(), before)
})

t.test('destroy refuses while a query or a rule needs the table', async (t) => {
  const app = copyOf(t, tracker)
  app.write('src/job.ts', "handle.selectFrom('projects').innerJoin('issues as i', 'a', 'b')\n")
  app.edit('src/db/tables.ts', "  issues: 'org", "  votes: through({ issue_id: 'issues.id' }),\n$&")
  const { code, stderr } = await app.run('destroy Issue --force')
  t.equal(code, 1)
  t.match(stderr, 'src/job.ts uses the table issues')
  t.match(stderr, 'src/db/tables.ts uses the table issues')
})

t.test('the list of redacted columns follows each command, and keeps what you add', async (t) => {
  const app = copyOf(t, accounts)
  rmSync(join(app.root, 'src/db/redacted.ts'), { force: true })
  const listed = () => app.read('src/db/redacted.ts').split('redacted: Columns = ')[1]
  await app.runAll('schema Note title')
  t.throws(listed, /ENOENT/, 'it waits for the first such field')

  await app.runAll('schema Task title pin:redact', 'field Note code:optional:redact')
  t.equal(listed(), "{\n  tasks: ['pin'],\n  notes: ['code'],\n}\n")
  app.edit('src/db/redacted.ts', "'pin'", "'pin', 'title'")
  await app.runAll('schema Task title key:redact --force', 'destroy Note')
  t.equal(listed(), "{\n  tasks: ['title', 'key'],\n}\n")

  app.edit('src/db/redacted.ts', "'title'", '...mine')
  t.match((await app.run('field Task more:optional:redact')).stdout, /by hand in src.db.redacted/)
  t.match(listed(), '...mine')
})

const USER_SCOPE = 'export interface Scope {'
const CAN = 'can(permission: string): boolean'

t.test('a resource has checks if its scope is sure to have a `can` of one argument', async (t) => {
  const cases = {
    [`${USER_SCOPE} ${CAN};`]: true,
    [`${USER_SCOPE} can: (permission: string) => boolean;`]: true,
    [`type Asks = { ${CAN} }\nexport interface Scope extends Asks {`]: true,
    [`type Asks = { ${CAN} }\nexport interface Scope extends Partial<Asks> {`]: false,
    [`${USER_SCOPE} can?(permission: string): boolean;`]: false,
    [`${USER_SCOPE} can(action: string, row: object): boolean;`]: false,
    [`${USER_SCOPE} /* ${CAN} */`]: false,
  }
  for (const [code, isChecked] of Object.entries(cases)) {
    const app = copyOf(t, accounts)
    app.edit('src/accounts/scope.ts', USER_SCOPE, code)
    await app.runAll('context Task title')
    t.equal(app.read('src/tasks/tasks.ts').includes('authorize('), isChecked, code)
  }
})

t.test('resources whose scope gains `can` get their checks', async (t) => {
  const commands = [
    'live Desk Board name pin:redact',
    'live Desk Card title --parent Board',
    'json Card',
    'html Desk Tag name',
    'join Card Tag',
  ]
  const giveCan = (app) => app.edit('src/accounts/scope.ts', USER_SCOPE, `$&\n  ${CAN}`)
  async function addTo({ root }) {
    const work = { project: await loadProject(root), plan: new Plan(root) }
    const unfinished = await addPermissions(work)
    writeChanges(root, work.plan.changes())
    return { unfinished, notes: work.plan.notes, byHand: work.plan.manualEdits }
  }
  const [later, always] = [copyOf(t, accounts), copyOf(t, accounts)]
  giveCan(always)
  for (const app of [later, always]) await app.runAll(...commands)
  giveCan(later)
  rmSync(join(later.root, 'src/db/redacted.ts'))
  const edited = copyOf(t, later.tree())
  // Earlier releases made addresses that suit no host name.
  for (const [file, text] of Object.entries(later.code())) {
    if (!/routes.*\/(boards|cards|tags|card-tags)(\.test)?\.ts$/.test(file)) continue
    const former = text
      .replaceAll(
        'path = request.scopePath',
        file.includes('api') ? 'path = app.scopePath' : 'path = request.server.scopePath',
      )
      .replaceAll('request.scopePath', 'app.scopePath')
      .replace(/path: (app.scopePath\(.*), { prefix: '.api' }\)/, 'path: `/api$${$1)}`')
      .replaceAll(", { prefix: '/api' }", '')
      .replaceAll("'location', path", "'location', `/api$${path}`")
    later.write(file, await formatCode(former))
  }

  for (const round of ['as if they always had them', 'once']) {
    t.strictSame(await addTo(later), { unfinished: [], notes: [], byHand: [] })
    t.strictSame(later.code(), always.code(), round)
  }

  edited.edit(
    'src/desk/boards.ts',
    'validate(BoardInput, input)',
    'validate(BoardInput, tidy(input))',
  )
  edited.edit('src/desk/cards.ts', /$/, 'export const mine = (scope: Scope) => db.for(scope)\n')
  edited.edit('src/views/tags/show.eta', /^.*>Edit<.*\n/m, '')
  // The first release had the rows in the list's own view.
  edited.edit('src/views/boards/index.eta', /$/, edited.read('src/views/boards/rows.eta'))
  rmSync(join(edited.root, 'src/views/boards/rows.eta'))
  t.match(await addTo(edited), {
    unfinished: { length: 2, 0: 'Card', 1: 'Tag' },
    notes: ['In src/desk/cards.ts, call authorize in mine.'],
    byHand: [{ path: 'src/views/tags/show.eta' }],
  })
  t.match(edited.read('src/desk/boards.ts'), /'boards:create'\)\n.*tidy\(input\)/)
  t.match(edited.read('src/views/boards/index.eta'), /:create'.*New board.*:update'.*\/edit"/s)
})
