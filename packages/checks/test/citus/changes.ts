import { query } from './cluster.js'

const LONG = 'a_name_that_leaves_no_room_for_a_shard_id'

const COMMANDS = [
  `Tracker Milestone milestones ${LONG}_at_all:unique days:array:date prices:array:decimal lead_id:member author_id:author --parent Project --id bigint`,
  'join Milestone Label',
  'field Label keeper_id:member project_id:references:projects:optional code:optional:unique',
  'Billing Plan plans name:unique --no-scope',
  'field Project plan_id:references:plans:optional',
]

const TESTS = [
  'test/tracker/milestones.test.ts',
  'test/tracker/milestone-labels.test.ts',
  'test/tracker/labels.test.ts',
  'test/tracker/projects.test.ts',
  'test/billing/plans.test.ts',
  'test/audit.test.ts',
]

/** New resources and fields on a database that is distributed already, and their rollback. */
export async function checkChanges(t, app, url: string): Promise<void> {
  const distributed = async () =>
    (await query(url, 'select logicalrelid::text as name from pg_dist_partition order by 1')).map(
      ({ name }) => name,
    )
  const before = await distributed()
  for (const command of COMMANDS) {
    app.generate(command)
    await app.script('distribute')
  }
  t.same(await distributed(), [...before, 'milestone_labels', 'milestones', 'plans'].sort())
  t.equal(await app.script('distribute'), '-- Nothing to distribute\n')
  await app.test(t, [...TESTS, 'test/later-members.ts'])

  for (const _ of COMMANDS) await app.script('rollback')
  t.same(await distributed(), before)
  await query(url, 'delete from memberships')
  t.pass('a member can leave once the keys that named them are gone')

  // One of these refers to a table that the one before it makes.
  t.match(await app.script('distribute'), /create_reference_table.*Applied \w+_add_plan_id/s)
  await app.test(t, ['test/later-members.ts', 'test/audit.test.ts'])

  while ((await app.script('rollback')).startsWith('Rolled back'));
  t.same(await distributed(), [], 'every migration rolls back')
}
