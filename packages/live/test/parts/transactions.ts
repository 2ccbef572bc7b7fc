import { scopeDatabase } from '@fastify-scopes/kysely'
import { sql } from 'kysely'
import { DECLARATIONS, insert } from '../support/world.js'

export async function testTransactions(t, { kysely, stock, queries, tenant, listen }) {
  const starters = {
    'both locks': ({ handle }) => handle,
    "lock 1 on Kysely's dialect": ({ scope }) => scopeDatabase(stock, DECLARATIONS).for(scope),
  }

  for (const [name, handleOf] of Object.entries(starters)) {
    await t.test(name, async (t) => {
      const own = tenant()
      const handle = handleOf(own)
      const drain = await listen(t, { organization: own.id })
      const create = (trx, id, title) => own.topic.write(trx, 'created', insert({ id, title }))

      let trx = await handle.startTransaction().execute()
      await create(trx, 1)
      t.strictSame(await drain(), [], 'nothing before the commit')
      await trx.commit().execute()
      t.strictSame(await drain(), ['created 1'])

      const failing = handle.transaction().execute(async (trx) => {
        await create(trx, 2)
        await own.topic.publish(trx, { type: 'updated', id: 2 })
        throw new Error('undo')
      })
      await t.rejects(failing, { message: 'undo' })
      await handle.transaction().execute((trx) => create(trx, 3))
      t.strictSame(await drain(), ['created 3'], 'nothing of a rollback, even with a later commit')

      trx = await handle.startTransaction().execute()
      await trx.savepoint('early').execute()
      await create(trx, 4)
      await trx.rollbackToSavepoint('early').execute()
      await create(trx, 5)
      await trx.savepoint('a').execute()
      await create(trx, 6)
      await trx.savepoint('a').execute()
      await create(trx, 7)
      await trx.releaseSavepoint('a').execute()
      await trx.rollbackToSavepoint('a').execute()
      await create(trx, 8)
      await sql`SAVEPOINT Raw`.execute(trx)
      await create(trx, 9)
      await t.rejects(create(trx, 9), { code: '23505' })
      await sql`rollback to savepoint "raw";`.execute(trx)
      await trx.savepoint('kept').execute()
      await create(trx, 10)
      await trx.releaseSavepoint('kept').execute()
      await trx.commit().execute()
      t.strictSame(await drain(), ['created 5', 'created 8', 'created 10'], 'savepoints')

      const swallowing = handle.transaction().execute(async (trx) => {
        await create(trx, 11)
        await create(trx, 11).catch(() => {})
      })
      // Only some versions of Kysely tell that this commit was a rollback.
      await swallowing.catch(() => {})
      t.strictSame(await drain(), [], 'nothing of a transaction that had failed')

      const refused = handle.transaction().execute(async (trx) => {
        await create(trx, 12, 'same')
        await create(trx, 13, 'same')
      })
      await t.rejects(refused, { code: '23505' })
      await create(handle, 14, 'taken')
      await t.rejects(create(handle, 15, 'taken'), { code: '23505' })
      t.strictSame(await drain(), ['created 14'], 'nothing of a commit that is refused')

      await handle.transaction().execute(async (trx) => {
        for (const type of ['created', 'deleted', 'created']) {
          await own.topic.publish(trx, { type, id: 16 })
        }
      })
      t.strictSame(await drain(), ['created 16', 'deleted 16', 'created 16'], 'none is folded')
    })
  }

  await t.test('a deferred trigger runs under the scope of the write', async (t) => {
    const [own, other] = [tenant(), tenant()]
    await insert({ id: 1, title: 'theirs' })(other.handle).execute()
    await sql`create function stamp() returns trigger language plpgsql
        as 'begin update posts set body = ''stamped''; return null; end';
      create constraint trigger stamp after insert on posts initially deferred
        for each row when (new.title = 'stamp') execute function stamp()`.execute(kysely)
    await own.handle.transaction().execute(async (trx) => {
      await own.topic.write(trx, 'created', insert({ id: 1, title: 'stamp' }))
      queries.length = 0
    })
    t.strictSame(queries, ['commit'], 'no probe comes before the commit')
    const { rows } = await sql`select org_id from posts where body = 'stamped'`.execute(kysely)
    t.strictSame(rows, [{ org_id: own.id }])
  })

  await t.test('a scoped handle inside an unscoped transaction', async (t) => {
    const { id, scope, topic } = tenant()
    const drain = await listen(t, { organization: id })
    await kysely.transaction().execute(async (trx) => {
      await topic.write(scopeDatabase(trx, DECLARATIONS).for(scope), 'created', insert({ id: 1 }))
      await topic.publish(trx, { type: 'updated', id: 1 })
      t.strictSame(await drain(), [])
    })
    t.strictSame(await drain(), ['created 1', 'updated 1'])
  })
}
