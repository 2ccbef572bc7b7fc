import { run } from '../support/database.js'
import { ada, eve, failure, idsIn } from './tracker.js'

const add = (db, scope, id) => db.for(scope).insertInto('projects').values({ id }).execute()

export async function checkTransactions(t, { db, reset, open }) {
  t.afterEach(reset)
  const everything = () => idsIn(db.unscoped('test'), 'projects')

  await t.test('hold several scopes and unscoped work', async (t) => {
    const seen = await db.transaction(async (tx) => {
      await add(tx, ada, 7)
      await tx.for(ada).insertInto('issues').values({ id: 7, project_id: 7 }).execute()
      await add(tx, eve, 8)
      await tx.verify()
      t.strictSame(await everything(), [1, 2, 3], 'nothing shows before the commit')
      const handles = [tx.for(ada), tx.unscoped('test'), tx.for(eve), tx.across([eve])]
      return Promise.all(handles.map((handle) => idsIn(handle, 'projects')))
    })
    t.strictSame(seen, [
      [1, 2, 7],
      [1, 2, 3, 7, 8],
      [3, 8],
      [3, 8],
    ])
    t.strictSame(await everything(), [1, 2, 3, 7, 8])
  })

  await t.test('nest, and undo only what failed', async (t) => {
    await db.transaction(async (tx) => {
      await add(tx, ada, 7)
      const failing = tx.transaction(async (inner) => {
        await inner.transaction((deepest) => add(deepest, eve, 8))
        await inner.for(ada).insertInto('issues').values({ id: 7, project_id: 3 }).execute()
      })
      await t.rejects(failing, failure('FOREIGN_OWNER'))
      await t.rejects(
        tx.transaction((inner) => add(inner, ada, 7).catch(() => {})),
        { code: '25P02' },
      )
      await tx.transaction((inner) => add(inner, eve, 9))
      t.strictSame(await idsIn(tx.for(ada), 'projects'), [1, 2, 7])
    })
    await t.rejects(
      db.transaction((tx) => add(tx, ada, 10).then(() => add(tx, ada, 10))),
      { code: '23505' },
    )
    t.strictSame(await everything(), [1, 2, 3, 7, 9])
  })

  await t.test("are savepoints on a caller's transaction", async (t) => {
    const trx = await db.unscoped('test').startTransaction().execute()
    await open({}, trx).transaction((tx) => add(tx, ada, 7))
    t.equal((await run(trx, 'select from projects')).length, 4)
    await trx.rollback().execute()
    t.strictSame(await everything(), [1, 2, 3])
  })

  await t.test('refuse work that overlaps or comes late', async (t) => {
    const kept = await db.transaction(async (tx) => {
      const inner = await tx.transaction(async (inner) => {
        await t.rejects(add(tx, ada, 7), failure('TRANSACTION_OVERLAP'))
        await t.rejects(
          tx.transaction(() => {}),
          failure('TRANSACTION_OVERLAP'),
        )
        return inner
      })
      await t.rejects(add(inner, ada, 7), failure('TRANSACTION_ENDED'))
      return tx
    })
    // Kysely 0.29 refuses these before we do.
    const ended = { message: /has ended|already committed/ }
    await t.rejects(add(kept, ada, 7), ended)
    await t.rejects(run(kept.unscoped('test'), 'select'), ended)
    await t.rejects(
      kept.transaction(() => {}),
      failure('TRANSACTION_ENDED'),
    )
    await t.rejects(db.transaction(), failure('DATABASE_OPTION'))
    t.strictSame(await everything(), [1, 2, 3])
  })
}
