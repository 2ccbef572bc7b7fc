import { execFile } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { promisify } from 'node:util'
import { EXAMPLE, GENERATOR } from '../../saas/generate.js'
import { query } from './postgres.js'

/** Long enough for Postgres to shorten the name of a partition's key. */
const LONG = 'a_code_whose_name_is_far_too_long_to_fit_in_with_the_rest'

const RESOURCES = [
  'Folder folders name:unique short_name:unique parent_id:references:folders --id bigint',
  `Item items ${LONG}:text:unique folder_id:references:folders parent_id:references:items`,
  'Mention mentions issue_id:references:issues',
]

/** In this order a table that is already partitioned, and one that is not, refers to the next. */
const TABLES = ['issues', 'items', 'folders']

const run = promisify(execFile)

export async function checkPartitions(t, postgres) {
  const { url, superuserUrl } = await postgres.createDatabase('partitioned')
  const app = await makeApp(t)
  const use = async (step) => {
    const args = ['--import', 'tsx', 'scripts/use-partitions.ts', step]
    const { stdout } = await run(process.execPath, args, { cwd: app, env: { DATABASE_URL: url } })
    return JSON.parse(stdout)
  }
  const describe = () =>
    query(
      url,
      `select conname, pg_get_constraintdef(oid) from pg_constraint
       where conrelid = any('{${TABLES},comments,issue_labels,mentions}'::regclass[]) and conparentid = 0 and contype <> 'n'
       union all select indexname, split_part(indexdef, 'USING', 2) from pg_indexes
       where tablename = any('{${TABLES}}')
       union all select 'issues', issues::text from issues
       union all select 'items', items::text from items
       union all select 'folders', folders::text from folders
       order by 1, 2`,
    )

  await use('fill')
  const before = await describe()
  followDocs(app)
  await use('migrate')
  t.same(await describe(), before, 'rows, keys and indexes are kept')

  // Postgres then sends the client the EXPLAIN ANALYZE of each statement, as it was really run.
  await query(
    superuserUrl,
    [
      'session_preload_libraries = auto_explain',
      ...['min_duration = 0', 'analyze = on', 'format = json', 'level = notice'].map(
        (setting) => `auto_explain.log_${setting}`,
      ),
    ]
      .map((setting) => `alter database partitioned set ${setting}`)
      .join(';'),
  )

  await t.test('under both locks', async (t) => {
    const seen = await use('use')
    checkUse(t, seen)
    t.same(seen.raw, { parent: [{ owners: 1 }], partition: '42501' }, 'raw SQL is confined')
  })

  await t.test('under lock 1 alone', async (t) => {
    const file = join(app, 'src/db/index.ts')
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(', rowLevelSecurity: true', ''))
    const seen = await use('use')
    checkUse(t, seen)
    t.same(seen.raw, { parent: 'FST_SCOPES_RAW_SQL', partition: 'FST_SCOPES_RAW_SQL' })
  })
}

function checkUse(t, { refusals, plans, afterCascade }) {
  const [taken, missing] = [['is already taken'], ['does not exist']]
  t.same(refusals, {
    takenName: { name: taken },
    takenShortName: { short_name: taken },
    takenInUpdate: { name: taken },
    takenLongName: { [LONG]: taken },
    tooLong: { [LONG]: ['is too long for a unique value'] },
    foreignFolder: { folder_id: missing },
    foreignParentFolder: { parent_id: missing },
    foreignParentItem: { parent_id: missing },
    foreignIssue: { issue_id: missing },
    deleteParentFolder: 'STILL_REFERENCED',
    deleteFullFolder: 'STILL_REFERENCED',
    deleteParentItem: 'STILL_REFERENCED',
    deleteIssue: 'STILL_REFERENCED',
    getForeign: 'NOT_FOUND',
    updateForeign: 'NOT_FOUND',
    deleteForeign: 'NOT_FOUND',
  })
  t.same(afterCascade, [], 'deleting the owner deletes its rows')

  for (const mode of ['custom', 'generic']) {
    const { unscoped, ...calls } = plans[mode]
    t.equal(partitionsRead(unscoped).length, 8, 'a query without a scope reads them all')
    t.equal(Object.keys(calls).length, 16)
    for (const [call, plan] of Object.entries(calls)) {
      const isInsert = call.startsWith('create')
      t.equal(partitionsRead(plan).length, isInsert ? 0 : 1, `${call}, ${mode} plan`)
      // Only a generic plan holds every partition, and drops the others when it starts.
      const isGeneric = nodesOf(plan).some((node) => node['Subplans Removed'] === 7)
      t.equal(isGeneric, mode === 'generic' && !isInsert)
    }
  }
}

function nodesOf(plan) {
  return [plan, ...(plan.Plans ?? []).flatMap(nodesOf)]
}

function partitionsRead(plan): string[] {
  const scans = nodesOf(plan).filter((node) => node['Node Type'].endsWith('Scan'))
  return [...new Set(scans.flatMap((node) => node['Relation Name'] ?? []))]
}

/** The SaaS example, with three more resources. */
async function makeApp(t): Promise<string> {
  const app = fs.mkdtempSync(join(tmpdir(), 'scopes-partitions-'))
  t.teardown(() => fs.rmSync(app, { recursive: true, force: true }))
  const filter = (path) => !/^(node_modules|dist|test|\.)/.test(relative(EXAMPLE, path))
  fs.cpSync(EXAMPLE, app, { recursive: true, filter })
  fs.symlinkSync(join(EXAMPLE, 'node_modules'), join(app, 'node_modules'))
  const script = new URL('use-partitions.ts', import.meta.url)
  fs.copyFileSync(script, join(app, 'scripts/use-partitions.ts'))
  for (const resource of RESOURCES) {
    const args = `html Shop ${resource} --scope organization`.split(' ')
    await run(process.execPath, [GENERATOR, ...args], { cwd: app, env: {} })
  }
  return app
}

function followDocs(app: string) {
  const docs = fs.readFileSync(
    new URL('../../../../docs/operations/scaling.md', import.meta.url),
    'utf8',
  )
  const [[, path, code], [, migrationPath, migration]] = docs.matchAll(
    /^```ts\n\/\/ (src\/\S+)\n(.*?)^```$/gms,
  )
  fs.writeFileSync(join(app, path), code)
  for (const [order, table] of TABLES.entries()) {
    const file = join(app, migrationPath.replace('issues', `${order}_${table}`))
    fs.writeFileSync(file, migration.replaceAll('issues', table))
  }
}
