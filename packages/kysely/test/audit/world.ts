import { auditDatabase, protectTable, scopeDatabase } from '../../src/index.js'
import { emptyDatabase, run } from '../support/database.js'

export const A = '00000000-0000-4000-8000-00000000000a'
export const B = '00000000-0000-4000-8000-00000000000b'

export const scopes = {
  organization: { accessPath: ['organization', 'id'], schemaKey: 'org_id', schemaType: 'uuid' },
  user: { accessPath: ['user', 'id'], schemaKey: 'user_id', schemaType: 'bigint' },
}

const TABLES = {
  organizations: 'private',
  plans: 'shared',
  posts: { organization: 'org_id' },
  comments: { organization: 'org_id' },
}

const SCHEMA = `
  create table organizations (id uuid primary key);
  create table plans (id serial primary key, name text unique);
  create table posts (
    org_id uuid not null references organizations, id serial, slug text, primary key (org_id, id)
  );
  create table comments (org_id uuid not null, id serial primary key, post_id integer);
  create index comments_org on comments (org_id);
  insert into organizations values ('${A}'), ('${B}');
  insert into plans (name) values ('free');
  insert into posts (org_id, slug) values ('${A}', 'a'), ('${B}', 'b');
  insert into comments (org_id, post_id) values ('${A}', 1), ('${B}', 2)`

async function countRows(trx) {
  const rows = await run(
    trx,
    `select oid::regclass::text as name,
      query_to_xml(format('select count(*) from only %s', oid::regclass), false, true, '')::text as count
    from pg_class where relkind = 'r' and relowner = current_user::regrole and not row_security_active(oid)`,
  )
  return Object.fromEntries(rows.map(({ name, count }) => [name, count]))
}

/** A sound database. Each case changes it in a transaction that is rolled back. */
export async function createWorld(t) {
  const database = await emptyDatabase(t)
  const owner = database.connect()
  await run(owner, SCHEMA)
  for (const [table, access] of Object.entries(TABLES)) await protectTable(owner, table, access)
  const [{ name }] = await run(owner, 'select current_user::text as name')
  const superuser = database.connect({ url: database.superuserUrl })

  /** In SQL, `SCOPED` and `OWNER` stand for the roles. `admin` is run by a superuser. */
  async function within(
    { admin, sql = '', protect = {}, after = '', tables = {}, ...options },
    use,
  ) {
    const { plugins = [], only = { ...TABLES, ...protect, ...tables }, ...declared } = options
    const trx = await superuser.startTransaction().execute()
    const execute = (text) =>
      run(trx, text.replaceAll('SCOPED', `${name}_scoped`).replaceAll('OWNER', name))
    const asAdmin = (text) =>
      execute(
        `set local session authorization default; ${text}; set local session authorization OWNER`,
      )
    try {
      await asAdmin(admin ?? '')
      await execute(sql)
      for (const [table, access] of Object.entries(protect)) await protectTable(trx, table, access)
      await execute(after)
      const db = scopeDatabase(
        plugins.reduce((kysely, plugin) => kysely.withPlugin(plugin), trx),
        { scopes, tables: only, rowLevelSecurity: true, ...declared },
      )
      const audit = async () => (await auditDatabase(db)).findings
      await use({ db, trx, execute, asAdmin, audit })
    } finally {
      await trx.rollback().execute()
    }
  }

  /**
   * Applies each finding's SQL by itself, and then all of it in order. `next` is what that leaves to
   * do, and `meanwhile` what one finding's SQL leaves and another's does.
   */
  function mends(t, title, { finds, next = [], meanwhile = [], proof, byAdmin, ...change }) {
    return t.test(title, (t) =>
      within(change, async (world) => {
        const { db, trx, audit } = world
        // The case is a transaction, in which no index can be built concurrently.
        const apply = async ({ id, message, sql, steps = sql ? [sql] : [] }, rounds = 3) => {
          for (const step of steps.map((it) => it.replace(' concurrently', ''))) {
            await (byAdmin ? world.asAdmin(step) : run(trx, step))
          }
          if (rounds === 1 || !message.endsWith('Then audit again.')) return
          const again = (await audit()).find((it) => it.id === id)
          if (again) await apply(again, rounds - 1)
        }
        const found = await audit()
        const ids = found.map(({ id }) => id)
        t.strictSame(ids, finds)
        for (const finding of found) {
          await run(trx, 'savepoint alone')
          await apply(finding)
          const left = (await audit()).map(({ id }) => id)
          const isOld = (id) =>
            [...next, ...meanwhile].includes(id) || (id !== finding.id && ids.includes(id))
          t.strictSame(
            left.filter((id) => !isOld(id)),
            [],
            `${finding.id} goes, and none comes`,
          )
          await run(trx, 'rollback to alone')
        }
        const before = await countRows(trx)
        for (const finding of found) await apply(finding)
        const left = await audit()
        t.strictSame(
          left.map(({ id }) => id),
          next,
        )
        for (const finding of left) await apply(finding)
        t.strictSame(await audit(), [], 'all of it leaves nothing')
        t.hasStrict(await countRows(trx), before, 'no row is lost')
        await db.verify()
        await proof?.(t, world)
      }),
    )
  }

  const passes = (t, title, change) =>
    t.test(title, (t) => within(change, async ({ audit }) => t.strictSame(await audit(), [])))

  return { ...database, owner, tables: TABLES, within, mends, passes }
}

export const BY_ORG = { organization: 'org_id' }

/** Ids in the `public` schema. */
export const ids = (kind, ...objects) => objects.map((object) => `${kind}:public.${object}`)

export async function definitionOf({ execute }, constraint) {
  const [row] = await execute(
    `select pg_get_constraintdef(oid) as text from pg_constraint where conname = '${constraint}'`,
  )
  return row?.text
}
