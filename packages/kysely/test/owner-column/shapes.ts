import { CamelCasePlugin } from 'kysely'
import {
  addOwnerColumn,
  auditDatabase,
  protectTables,
  scopeDatabase,
  through,
} from '../../src/index.js'
import { acme, scopes } from '../support/schema.js'
import { FROM, ORG } from './world.js'

const quiet = { onProgress() {} }

export const SHAPES = {
  async 'two parents deep, by a column that the nearer has been given'(t, { add, sql, wrong }) {
    await add('issues')
    await add('comments', { from: through({ issue_id: 'issues.id' }) })
    await sql(`update projects set org_id = 7 where id = 1;
      update issues set project_id = 1 where id = 2; insert into comments (issue_id) values (2)`)
    t.same([await wrong('issues'), await wrong('comments')], [0, 0])
  },

  async 'a second run by another parent replaces the first'(t, { add, sql, value }) {
    await sql(`create table teams (key int primary key, org_id int); insert into teams values (1, 1);
      alter table issues add team int default 1`)
    await add('issues')
    await add('issues', { from: through({ team: 'teams.key' }) })
    await sql('update teams set org_id = 5; update projects set org_id = 6')
    t.same(await value('select array_agg(distinct org_id) from issues'), [5])
  },

  async 'uuids, a key of two columns, and no key of its own'(t, { tool, sql }) {
    const [one, two] = [crypto.randomUUID(), crypto.randomUUID()]
    await sql(`create table shelves (site text, number int, owner_id uuid, primary key (site, number));
      create table books (site text, shelf int, foreign key (site, shelf) references shelves on update cascade);
      insert into shelves values ('a', 1, '${one}'), ('b', 1, '${two}'), ('a', 2, '${two}');
      insert into books values ('a', 1), ('b', 1)`)
    const from = through(
      { site: 'shelves.site', shelf: 'shelves.number' },
      { organization: 'owner_id' },
    )
    t.match(await addOwnerColumn(tool, 'books', ORG, { from, ...quiet }), { filled: 2 })
    await sql("insert into books values ('a', 2); update shelves set number = 3 where site = 'b'")
    t.same(await sql('select shelf, org_id, pg_typeof(org_id) as type from books order by 1'), [
      { shelf: 1, org_id: one, type: 'uuid' },
      { shelf: 2, org_id: two, type: 'uuid' },
      { shelf: 3, org_id: two, type: 'uuid' },
    ])
  },

  async 'odd names'(t, { tool, sql, value }) {
    const [parent, child] = ['app."new"', `app."It's ""$$"" \\ %s"`]
    await sql(`create schema app; create table ${parent} ("select" int primary key, "o'wn $1" varchar(3));
      create table ${child} ("old" int, owner_id int, child int, found int);
      insert into ${parent} values (1, 'abc'); insert into ${child} values (1)`)
    const options = { from: through({ old: 'app.new.select' }), ...quiet }
    await addOwnerColumn(tool, `app.It's "$$" \\ %s`, { organization: "o'wn $1" }, options)
    await sql(`insert into ${child} values (1); update ${parent} set "o'wn $1" = 'xyz'`)
    t.same(await value(`select array_agg("o'wn $1"::text) from ${child}`), ['xyz', 'xyz'])
  },

  async 'names as CamelCasePlugin spells them'(t, { connect, sql, value }) {
    await sql('alter table issues rename to open_issues')
    const kysely = connect({ plugins: [new CamelCasePlugin()] })
    const options = { from: through({ projectId: 'projects.id' }), ...quiet }
    await addOwnerColumn(kysely, 'openIssues', { organization: 'orgId' }, options)
    t.equal(await value('select count(org_id)::int from open_issues'), 1000)
  },

  async partitions(t, { add, sql, value, wrong, isRequired }) {
    await sql(`drop table comments; create table comments (id int, issue_id int) partition by range (id);
      create table early partition of comments for values from (0) to (500);
      create table late partition of comments default;
      insert into comments select id, id from issues`)
    t.same(await add('comments'), { filled: 1000, ownerless: 0 })
    await sql(`update comments set id = 2000, issue_id = 2 where id = 1;
      insert into early values (1, 1); update projects set org_id = 9 where id = 3`)
    t.equal(await wrong('comments'), 0)
    t.equal(await isRequired('late'), true)
    const indexes = `select count(*)::int from pg_index
      where indisvalid and indrelid in (select relid from pg_partition_tree('comments'))`
    t.equal(await value(indexes), 3)
  },

  async "the app's own trigger chooses the parent"(t, { add, sql, wrong }) {
    await sql(`create function choose() returns trigger language plpgsql
        as 'begin new.project_id := 2; return new; end';
      create trigger set_project before insert on issues for each row execute function choose()`)
    await add('issues')
    await sql('insert into issues (project_id) values (1), (null)')
    t.equal(await wrong('issues'), 0)
  },

  async 'under row security, and on to the new rule'(t, { add, app, tool, sql, wrong }) {
    const before = { projects: 'organization', issues: FROM.issues }
    const tables = { ...before, comments: through({ issue_id: 'issues.id' }) }
    await protectTables(tool, { scopes, tables })
    const open = (tables) => scopeDatabase(app, { scopes, tables, rowLevelSecurity: true })
    const mine = open(tables).for(acme)
    const write = async () => {
      await mine.insertInto('comments').values({ issue_id: 1 }).returningAll().execute()
      await mine.updateTable('issues').set({ project_id: 3 }).where('id', '=', 1).execute()
    }
    for (let round = 0; round < 8; round++) await write()
    await add('comments', { from: tables.comments, onProgress: write })
    await write()
    await open(tables).verify()
    t.equal(await wrong('comments'), 0, 'the policies say who owns an issue')

    const after = { ...before, comments: 'organization' }
    await protectTables(tool, { scopes, tables: after })
    const db = open(after)
    const insert = (issue_id) => db.for(acme).insertInto('comments').values({ issue_id }).execute()
    await insert(1)
    await t.rejects(insert(2), { code: '23514' }, 'a foreign parent')
    const { findings } = await auditDatabase(db)
    const left = findings.filter(({ message }) => message.includes('addOwnerColumn'))
    t.equal(left.length, 1)
    const steal = db.for(acme).updateTable('comments').set({ issue_id: 2 })
    await t.rejects(steal.execute(), { code: 'FST_SCOPES_OWNER_UPDATE' })
    await sql([left[0].sql].flat().join(';'))
    t.same(await sql("select from pg_trigger where tgname like '%scopes_owner%'"), [])
    await insert(1)
  },
}
