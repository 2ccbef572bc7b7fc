// Needs CITUS_URL: a superuser at the coordinator of a cluster with two workers or more, whose
// nodes trust each other. It makes a database and a role on each node, and drops them.
import t from 'tap'
import { REDIS, startRedis } from '../../live/test/support/redis.js'
import { copyExample } from './citus/app.js'
import { checkChanges } from './citus/changes.js'
import { createCitusDatabase, query } from './citus/cluster.js'
import { checkRules } from './citus/rules.js'

const { CITUS_URL } = process.env
const timeout = 1_800_000

t.setTimeout(timeout)
t.test('on Citus', { timeout, skip: !CITUS_URL && 'CITUS_URL is not set' }, async (t) => {
  if (!REDIS) throw new Error('Events on Citus need redis-server, which is not on PATH.')
  const url = await createCitusDatabase(t, CITUS_URL)
  const app = copyExample(t, { DATABASE_URL: url, REDIS_URL: await startRedis(t) })
  const placements = async () => {
    const rows = await query(
      url,
      `select string_agg(logicalrelid::text, ' ' order by logicalrelid::text) as tables
       from pg_dist_partition group by colocationid order by 1`,
    )
    return rows.map(({ tables }) => tables)
  }

  await t.test('db:distribute moves tables that have rows, once', async (t) => {
    t.match(await app.script('distribute', '--dry-run'), /^-- Pending.*create_users/)
    await app.script('migrate')
    await app.script('fill')
    const count = 'select count(*)::int from issues where assignee_id is not null'
    t.same(await query(url, count), [{ count: 1 }])

    await t.rejects(app.script('distribute', '--dry'), /does not know --dry\./)
    const planned = await app.script('distribute', '--dry-run')
    t.match(planned, `select create_distributed_table('"public"."notes"', 'user_id'`)
    t.same(await placements(), [], 'a dry run changes nothing')
    t.equal(await app.script('distribute'), planned, 'it runs what it printed')
    t.same(await placements(), [
      'comments invitations issue_labels issues labels memberships organization_keys projects',
      'notes',
      'organizations users',
      'users_tokens',
    ])
    t.same(await query(url, count), [{ count: 1 }])
    t.equal(await app.script('distribute'), '-- Nothing to distribute\n')
    const audit = await app.script('audit')
    t.match(audit, 'No findings')
    t.notMatch(audit, 'definer')
  })

  await t.test('what Citus does in another way', { timeout }, (t) =>
    app.test(t, ['test/lifecycle.ts']),
  )
  await t.test('each scoped query goes to one shard', { timeout }, (t) =>
    app.test(t, ['test/one-shard.ts'], {
      PGOPTIONS: '-c citus.multi_task_query_log_level=warning',
    }),
  )
  await t.test("the example's own tests", { timeout }, (t) =>
    app.test(
      t,
      app.testFiles().filter((file) => file !== 'test/isolation.test.ts'),
    ),
  )
  await t.test('the isolation check', { timeout }, (t) => app.test(t, ['test/isolation.test.ts']))
  await t.test('later changes', { timeout }, (t) => checkChanges(t, app, url))
  await t.test('other rules', { timeout }, async (t) =>
    checkRules(t, await createCitusDatabase(t, CITUS_URL)),
  )
})
