import { Kysely, Transaction } from 'kysely'
import { bothLocks, lockOne, seededDatabase, snapshot } from '../support/database.js'
import { acme, rival } from '../support/schema.js'

// Code that was written before there were scopes.
const list = async (from) =>
  (await from.selectFrom('posts').select('id').orderBy('id').execute()).map(({ id }) => id)
const clear = (trx) => trx.deleteFrom('comments').execute()

export async function checkAsKysely(t) {
  const { owner, connect } = await seededDatabase(t)
  const { foreign } = await snapshot(owner)
  for (const db of [lockOne(connect()), bothLocks(connect())]) {
    const plain = db.asKysely(acme)
    t.ok(plain instanceof Kysely)
    t.strictSame(await list(plain), [1, 2, 3])
    t.strictSame(await list(db.asKysely(rival, { rowLevelSecurity: false })), [4, 5])
    t.strictSame(await plain.transaction().execute(list), [1, 2, 3])
    await db.transaction(async (tx) => {
      t.ok(tx.asKysely(acme) instanceof Transaction)
      t.strictSame(await list(tx.asKysely(rival)), [4, 5])
      await clear(tx.asKysely(acme))
    })

    // What its type lets through is refused when it runs.
    for (const [query, code] of [
      [plain.selectFrom('tokens').selectAll(), 'PRIVATE_TABLE'],
      [plain.deleteFrom('plans'), 'SHARED_TABLE_WRITE'],
      [plain.insertInto('posts').values({ org_id: 2 }), 'FOREIGN_OWNER'],
    ]) {
      await t.rejects(query.execute(), { code: `FST_SCOPES_${code}` })
    }
    t.throws(() => db.asKysely(), { code: 'FST_SCOPES_MISSING_SCOPE' })
  }
  const after = await snapshot(owner)
  t.strictSame(after.foreign, foreign)
  t.notOk(after.own.some((row) => row.startsWith('comments')))
}
