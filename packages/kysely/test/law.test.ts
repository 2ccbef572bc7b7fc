import { PGlite } from '@electric-sql/pglite'
import * as kysely from 'kysely'
import t from 'tap'
import {
  bothLocks,
  lockOne,
  majorVersion,
  run,
  seededDatabase,
  snapshot,
} from './support/database.js'
import { reads } from './support/lawful-reads.js'
import { refused, writes } from './support/lawful-writes.js'
import { acme, KEEP_ONLY_OWN, SCHEMA, SEED } from './support/schema.js'

const OWNER_DEFAULTS = `
  alter table posts alter org_id set default 1;
  alter table post_tags alter org_id set default 1;
  alter table drafts alter org_id set default 1, alter author_id set default 'ada'`

async function resultOf(query) {
  const rows = await query.execute().catch((error) => {
    // Before Postgres 17, MERGE has neither RETURNING nor BY SOURCE.
    if (error.code === '42601' && query.compile().sql.startsWith('merge')) return [error.code]
    throw error
  })
  return rows
    .map((row) => JSON.stringify(row, (_, it) => (typeof it === 'bigint' ? `${it}` : it)))
    .sort()
}

/** What each query does on a database that holds only the scope's rows. */
async function askOracle(oracle, execute) {
  const answers = new Map()
  await execute(`${OWNER_DEFAULTS}; ${KEEP_ONLY_OWN}`)
  for (const build of Object.values(reads)) answers.set(build, await resultOf(build(oracle)))
  for (const build of Object.values(writes)) {
    answers.set(build, { result: await resultOf(build(oracle)), own: (await snapshot(oracle)).own })
    await execute(`${SEED}; ${KEEP_ONLY_OWN}`)
  }
  return answers
}

async function checkLaw(t, { db, owner, execute, answers }) {
  const before = await snapshot(owner)
  for (const [name, build] of Object.entries(reads)) {
    t.strictSame(await resultOf(build(db.for(acme))).catch(String), answers.get(build), name)
  }
  for (const [name, build] of Object.entries(writes)) {
    const result = await resultOf(build(db.for(acme))).catch(String)
    const expected = { ...answers.get(build), foreign: before.foreign }
    t.strictSame({ result, ...(await snapshot(owner)) }, expected, name)
    await execute(SEED)
  }
  for (const [code, cases] of Object.entries(refused)) {
    for (const [name, build] of Object.entries(cases)) {
      const attempt = async () => build(db.for(acme)).execute()
      await t.rejects(attempt, { code: `FST_SCOPES_${code}` }, `${code}: ${name}`)
    }
  }

  const collision = db
    .for(acme)
    .insertInto('posts')
    .values({ id: 6, slug: 'taken' })
    .onConflict((oc) => oc.column('slug').doUpdateSet({ title: 'mine now' }))
  t.strictSame(
    await resultOf(collision.returningAll()),
    [],
    'an upsert onto a foreign row does not return it',
  )
  const smuggled = db.for(acme).updateTable('posts').set({ score: kysely.sql`1, org_id = 2` })
  await t.rejects(smuggled.execute(), { code: /^42/ }, 'a raw value cannot assign a second column')
  t.strictSame(await snapshot(owner), before, 'nothing that was refused changed a row')
}

t.test('Postgres', async (t) => {
  const { owner: oracle } = await seededDatabase(t, { protect: false })
  const answers = await askOracle(oracle, (text) => run(oracle, text))
  t.same(
    Object.keys(reads).filter((name) => answers.get(reads[name]).length === 0),
    [],
    'every read finds rows',
  )
  t.equal(
    Object.values(writes).filter((it) => answers.get(it).result.includes('"42601"')).length,
    (await majorVersion(oracle)) >= 17 ? 0 : 2,
    'every write runs, if this Postgres has its syntax',
  )

  const { owner, connect, superuserUrl } = await seededDatabase(t)
  const setUps = {
    'lock 1 on the stock dialect': lockOne(connect({ stock: true })),
    'lock 1 on our dialect': lockOne(connect()),
    'both locks': bothLocks(connect()),
    'both locks as a superuser, by SET LOCAL': bothLocks(
      connect({ url: superuserUrl, setLocal: true }),
    ),
  }
  for (const [name, db] of Object.entries(setUps)) {
    await t.test(name, (t) =>
      checkLaw(t, { db, owner, execute: (text) => run(owner, text), answers }),
    )
  }
})

t.test(
  'lock 1 on PGlite',
  { skip: !kysely.PGliteDialect && 'Kysely 0.28 has no PGlite dialect' },
  async (t) => {
    const pglite = new PGlite()
    const owner = new kysely.Kysely({ dialect: new kysely.PGliteDialect({ pglite }) })
    t.teardown(() => owner.destroy())
    const execute = (text) => pglite.exec(text)
    await execute(`${SCHEMA}; ${SEED}`)
    const answers = await askOracle(owner, execute)
    await execute(`drop schema public, archive cascade; create schema public; ${SCHEMA}; ${SEED}`)
    await checkLaw(t, { db: lockOne(owner), owner, execute, answers })
  },
)
