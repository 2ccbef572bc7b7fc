import { addClearedReference, distributeTables } from '../../src/index.js'

const SCHEMA = `create table members (org_id int, user_id int, primary key (org_id, user_id));
  create table tasks (org_id int not null, lead_id int);
  insert into members values (1, 7), (2, 7); insert into tasks values (1, 7), (2, 7)`
const TABLES = { members: 'organization', tasks: 'organization' }
const KEY = { name: 'tasks__lead_fkey', owner: 'org_id', column: 'lead_id', to: 'members.user_id' }

/** What they do on Citus is in packages/checks/test/citus.test.ts. */
export const WITHOUT_CITUS = {
  async 'distributeTables says that it needs Citus'(t, { open }) {
    const db = await open(SCHEMA, TABLES)
    for (const dryRun of [true, false]) {
      await t.rejects(distributeTables(db, { dryRun }), {
        code: 'FST_SCOPES_CANNOT_DISTRIBUTE',
        message: /does not have the citus extension/,
      })
    }
    await t.rejects(distributeTables(db, { dry: true }), { code: 'FST_SCOPES_DATABASE_OPTION' })
  },

  async 'addClearedReference adds a key that clears its one column'(
    t,
    { open, single, sql, dump },
  ) {
    await open(SCHEMA, TABLES)
    for (const wrong of [{ to: 'members' }, { to: 'nobody.id' }, { column: undefined }]) {
      await t.rejects(addClearedReference(single, 'tasks', { ...KEY, ...wrong }), {
        code: 'FST_SCOPES_DATABASE_OPTION',
      })
    }
    await addClearedReference(single, 'tasks', KEY)
    await t.rejects(sql('insert into tasks values (3, 7)'), { constraint: KEY.name })
    await sql('delete from members where org_id = 1')
    t.same(await dump('tasks'), ['tasks(1,)', 'tasks(2,7)'])
  },
}
